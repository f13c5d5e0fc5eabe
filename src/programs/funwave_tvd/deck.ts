/** A deck for FUNWAVE-TVD: `input.txt`, and the tables that it reads. Its grid starts at (0, 0) and has no negative side. */
import { linspace } from "../../measure/series.ts";
import { peak } from "../../measure/statistics.ts";
import { GRAVITY } from "../../solvers/gravity.ts";
import { linearWavenumber } from "../../solvers/spectral/linear.ts";
import { centres, describeGrid, evenFaces, fieldRows, inletAt, lines, numberRows } from "../deck_parts.ts";
import { axisWeights } from "../fields/mesh.ts";
import type { Inlet } from "../inlet.ts";
import type { Deck } from "../program.ts";
import type { Tank } from "../tank.ts";

/** The depth below which a cell is dry, over the tank's: a millimetre in a usual flume. Much less is unstable. */
const DRY = 1 / 300;
/** Its drag coefficient is constant. It is Manning's law at this share of the depth, since friction acts in the shallows. */
const FRICTION_DEPTH = 0.1;
/** A paddle's pulse is laid on the water where it is above this share of its crest. */
const PULSE_TAIL = 0.002;

type Setting = [key: string, value: number | string | boolean];

/** How the wave is made, for a program whose sides are all walls. */
interface Source {
  /** The room that it needs before the left side. */
  room: number;
  delay?: number;
  initial?: Tank["initial"];
  /** @param side Where the left side lies on the grid. */
  settings?(side: number): Setting[];
  files?: Record<string, string>;
  departure: string;
}

/** FUNWAVE-TVD tells a real from an integer by its point. */
const real = (value: number): string => value.toFixed(9).replace(/0+$/, "0");

/** A source of mass on the left side, which sends waves both ways. */
function periodicSource(inlet: Inlet, { depth }: Tank): Source {
  const { parts, ramp } = inlet.cosines!();
  const longest = Math.max(...parts.map(({ period }) => period));
  const shared = (side: number): Setting[] => [
    ["Xc_WK", real(side)],
    ["Yc_WK", real(0)],
    ["DEP_WK", real(depth)],
    ["Time_ramp", real(ramp / longest)],
    ["Delta_WK", real(1)],
  ];
  const regular: Setting[] = [["WAVEMAKER", "WK_REG"], ["Tperiod", real(parts[0].period)], [
    "AMP_WK",
    real(parts[0].amplitude),
  ]];
  const series: Setting[] = [["WAVEMAKER", "WK_TIME_SERIES"], ["NumWaveComp", parts.length], [
    "PeakPeriod",
    real(longest),
  ], ["WaveCompFile", "wave.txt"]];
  return {
    room: Math.PI / linearWavenumber(2 * Math.PI / longest, depth, GRAVITY),
    settings: (side) => [...inlet.kind === "regular" ? regular : series, ...shared(side)],
    files: inlet.kind === "regular"
      ? {}
      : { "wave.txt": numberRows(parts.map(({ amplitude, period, phase }) => [period, amplitude, -phase])) },
    departure: "The waves come from a linear source inside the grid, with an absorber behind it.",
  };
}

/** A paddle's pulse, laid on the water as it is when its crest leaves the paddle. */
function pulseSource(inlet: Inlet, tank: Tank): Source {
  const times = linspace(0, tank.end, 4001);
  const levels = times.map((t) => inlet.at(t).eta);
  const crest = peak({ x: times, y: levels });
  const speed = Math.sqrt(GRAVITY * (tank.depth + crest.y));
  const last = times[levels.findLastIndex((level) => Math.abs(level) > PULSE_TAIL * crest.y)];
  const [from, to] = inlet.span ?? [-Infinity, Infinity];
  return {
    room: speed * (last - crest.x),
    delay: crest.x,
    initial(x, y) {
      const t = crest.x - (x - tank.x[0]) / speed;
      const { eta, u } = t > 0 && y >= from && y <= to ? inlet.at(t) : { eta: 0, u: 0 };
      return tank.bed(x, y) < 0 ? { eta, level: eta, u } : tank.initial(x, y);
    },
    departure:
      "The plain build has no paddle, so the run starts from the paddle's wave with its crest on the left side.",
  };
}

export function funwaveDeck(tank: Tank): Deck {
  const { sides, spacing, sponge, interval } = tank;
  const inlet = inletAt(sides.left);
  const source = inlet && (inlet.cosines ? periodicSource : pulseSource)(inlet, tank);
  const absorber = (name: keyof Tank["sides"]): number => sides[name] === "wall" ? 0 : sponge;
  const x = centres(evenFaces(tank.x, spacing, absorber("left") + (source?.room ?? 0), absorber("right")));
  const dx = x[1] - x[0];
  const y = tank.y ? centres(evenFaces(tank.y, spacing, absorber("bottom"), absorber("top"))) : [-dx, 0, dx];
  const field = (value: (x: number, y: number) => number): string =>
    fieldRows(x, y, (x, y) => value(x, tank.y ? y : 0));
  const initial = source?.initial ?? (tank.still ? undefined : tank.initial);
  const delay = source?.delay ?? 0;
  // It does not interpolate, so each gauge gets a station on every point round it.
  const stations = new Set(
    tank.gauges.flatMap(([atX, atY]) =>
      axisWeights(y, atY).flatMap(([j, b]) =>
        axisWeights(x, atX).flatMap(([i, a]) => a * b > 1e-6 ? `${i + 1} ${j + 1}` : [])
      )
    ),
  );
  const total = tank.end - delay;
  const sections: [string, (Setting | false)[]][] = [
    ["The grid. A flume is three equal rows, and the tables have the south row first.", [
      ["Mglob", x.length],
      ["Nglob", y.length],
      ["DX", real(dx)],
      ["DY", real(y[1] - y[0])],
      ["PX", 1],
      ["PY", 1],
      ["DEPTH_TYPE", "DATA"],
      ["DEPTH_FILE", "depth.txt"],
    ]],
    ["The wave", [
      ...initial
        ? [["INI_UVZ", true], ["ETA_FILE", "level.txt"], ["U_FILE", "u.txt"], ["V_FILE", "v.txt"]] as Setting[]
        : [],
      ...source?.settings?.(tank.x[0] - x[0]) ?? [],
    ]],
    ["The sides are walls, with absorbers before the open ones.", [
      ["DIRECT_SPONGE", Object.values(sides).some((side) => side !== "wall")],
      ...Object.entries({ west: "left", east: "right", south: "bottom", north: "top" } as const)
        .map(([word, name]): Setting => [`Sponge_${word}_width`, real(absorber(name))]),
    ]],
    ["Physics. The default least depths are made for coasts, and are too large for a flume.", [
      ["DISPERSION", !tank.hydrostatic],
      ["VISCOSITY_BREAKING", false],
      ["SWE_ETA_DEP", real(0.8)],
      ["Cd", real(GRAVITY * tank.manning ** 2 / Math.cbrt(FRICTION_DEPTH * tank.depth))],
      ["MinDepth", real(DRY * tank.depth)],
      ["MinDepthFrc", real(DRY * tank.depth)],
      ["CFL", real(0.5)],
    ]],
    ["Output. A full buffer would lose a sample of each station.", [
      ["TOTAL_TIME", real(total)],
      ["SCREEN_INTV", real(total / 10)],
      ["RESULT_FOLDER", "output/"],
      ["DEPTH_OUT", true],
      ["ETA", tank.fields === "snapshots"],
      ["Hmax", tank.fields === "highest"],
      tank.firstOutput > 0 && ["PLOT_START_TIME", real(tank.firstOutput)],
      ["PLOT_INTV", real(tank.fields === "snapshots" ? interval : total - 2 * interval)],
      ["NumberStations", stations.size],
      stations.size > 0 && ["STATIONS_FILE", "stations.txt"],
      ["PLOT_INTV_STATION", real(interval)],
      ["StationOutputBuffer", Math.ceil(total / interval) + 10],
    ]],
  ];
  const line = ([key, value]: Setting): string => `${key} = ${typeof value === "boolean" ? value ? "T" : "F" : value}`;
  return {
    files: {
      "input.txt": lines([
        `! ${tank.title}`,
        "! Run it with: funwave",
        "! Metres and seconds. Depths are positive down.",
        ...sections.flatMap((
          [comment, settings],
        ) => ["", `! ${comment}`, ...settings.map((setting) => setting && line(setting))]),
      ]),
      "depth.txt": field((x, y) => -tank.bed(x, y)),
      ...initial && {
        "level.txt": field((x, y) => initial(x, y).level),
        "u.txt": field((x, y) => initial(x, y).u),
        "v.txt": field(() => 0),
      },
      ...source?.files,
      ...stations.size > 0 && { "stations.txt": lines([...stations]) },
    },
    origin: [x[0], y[0]],
    delay,
    grid: describeGrid(tank.y ? [x.length, y.length] : [x.length], "cells", tank),
    departures: source ? [source.departure] : [],
  };
}
