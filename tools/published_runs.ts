/** The runs that others have published, as tables of our cases. `docs/leaderboard.md` says where each comes from. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PROFILE_TIMES } from "../cases/synolakis-runup/beach.ts";
import type { Credit } from "../src/harness/results/leaderboard.ts";
import type { Table, Tables } from "../src/measure/series.ts";
import { readRows } from "../src/programs/files.ts";

export interface Published {
  target: string;
  credit: Credit;
  /** Its output, or else the figures that its author gives. */
  tables?: Tables;
  quantities?: Record<string, number>;
}

/** The spherical version was run at this many times life size. */
const ENLARGED = 100;
/** The run of the Monai valley is unstable after 26 s. */
const MONAI_END = 24;

const UNSTATED = "not stated";

function funwave(model: string, source: string, setUp: string): Credit {
  return {
    model,
    kind: "published",
    ranBy: "its authors",
    version: "2016 or earlier",
    grid: UNSTATED,
    setUp: `${setUp} From ${source}.`,
  };
}

export function publishedRuns(folder: string): Published[] {
  const table = (path: string, names: readonly string[], factor: number = 1): Table => {
    const rows = readRows(join(folder, path));
    return Object.fromEntries(names.map((name, i) => [name, rows.map((row) => i > 0 ? factor * row[i] : row[i])]));
  };
  const stations = (path: string, first: number, names: readonly string[], end: number = Infinity): Table => {
    const files = names.map((_, i) =>
      readRows(join(folder, path, `sta_000${first + i}`)).filter(([t]) => t / Math.sqrt(ENLARGED) <= end)
    );
    return {
      t: files[0].map(([t]) => t / Math.sqrt(ENLARGED)),
      ...Object.fromEntries(names.map((name, i) => [name, files[i].map(([, level]) => level / ENLARGED)])),
    };
  };
  const ring = (path: string): Table => {
    const rows = readFileSync(join(folder, path), "utf8").trim().split("\n").slice(1).map((line) =>
      line.split(",").map(Number)
    );
    const distinct = [...new Map(rows.map(([angle, runup]) => [angle, runup]))].sort((a, b) => a[0] - b[0]);
    return { angle: distinct.map(([angle]) => angle), runup: distinct.map(([, runup]) => runup) };
  };
  const spherical = funwave("FUNWAVE-TVD, spherical", "stevenrbrandt/funwave at 13f8da4", "Their own set-up.");
  const flume = (model: string): Credit =>
    funwave(model, "fengyanshi/BENCHMARK_FUNWAVE at 86ef91c", "Their own set-up.");
  const celeris = JSON.parse(readFileSync(join(folder, "celeris", "report_metrics.json"), "utf8"));
  return [
    ...["A", "B", "C"].flatMap((wave): Published[] => [
      {
        target: `conical-island/${wave}`,
        credit: funwave("FUNWAVE-TVD, gauges", "JimKirby/NHWAVE at 1483007", "Their own wave and set-up."),
        tables: {
          gauges: table(`conical-island/FUNWAVE_BP6_GAUGE_${wave}.dat`, ["t", "g6", "g9", "g16", "g22"], 0.01),
        },
      },
      ...["dispersive", "hydrostatic"].map((kind): Published => ({
        target: `conical-island/${wave}`,
        credit: {
          model: `FUNWAVE-TVD, ${kind} run-up`,
          kind: "published",
          ranBy: "Geoscience Australia",
          version: UNSTATED,
          grid: "0.025 m",
          setUp: "Their own wave and wet depth. From GeoscienceAustralia/ptha at 81de103.",
        },
        tables: { runup: ring(`conical-island/funwave-runup-${kind}-${wave}.csv`) },
      })),
      {
        target: `composite-beach/${wave}`,
        credit: { ...spherical, setUp: `Sampled every 0.1 s, which clips sharp crests. ${spherical.setUp}` },
        tables: { gauges: stations(`composite-beach/${wave}`, 2, ["g5", "g6", "g7", "g8", "g9", "g10"]) },
      },
    ]),
    {
      target: "monai-valley/laboratory",
      credit: spherical,
      tables: { gauges: stations("monai-valley", 2, ["g5", "g7", "g9"], MONAI_END) },
    },
    ...[["non-breaking", "BP1"], ["breaking", "BP1B"]].map(([condition, name]) => ({
      target: `synolakis-runup/${condition}`,
      credit: spherical,
      tables: {
        profiles: table(`simple-beach/FUNWAVE_${name}_SHAPE.txt`, [
          "x",
          ...PROFILE_TIMES[condition].map((time) => `t${time}`),
        ]),
      },
    })),
    ...[["plunging", "eddy_vis", "eddy viscosity"], ["plunging", "shock_cap", "shock capturing"], [
      "spilling",
      "spilling_shock",
      "shock capturing",
    ]]
      .map(([condition, name, breaking]) => ({
        target: `hansen-svendsen/${condition}`,
        credit: flume(`FUNWAVE-TVD, ${breaking}`),
        tables: { profile: table(`hansen-svendsen/${name}_case.txt`, ["x", "height", "level"]) },
      })),
    {
      target: "synolakis-runup/analytic",
      credit: {
        model: "Celeris-WebGPU, run-up",
        kind: "published",
        ranBy: "its author",
        version: UNSTATED,
        grid: UNSTATED,
        setUp: "The author's own figure, not recomputed. From plynett/plynett.github.io at ebca435.",
      },
      quantities: { runup: Number(celeris.bp01.runup["Celeris R/d"]) },
    },
  ];
}
