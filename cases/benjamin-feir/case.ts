/** The Benjamin-Feir instability and its recurrence: Xu and Guyenne (2009), section 4.2.3. */
import { Unmeasurable } from "../../src/errors.ts";
import { defineCase } from "../../src/harness/case/define.ts";
import { type Figure, modelTraces, type View } from "../../src/harness/case/figure.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { readGrid } from "../../src/measure/grid_table.ts";
import { cut, interpolate, type Series } from "../../src/measure/series.ts";
import { maximum } from "../../src/measure/statistics.ts";
import { models, MODES, type Problem } from "./models.ts";

/** A modulation is under way while the carrier is below this share of its first amplitude. */
const MODULATED = 0.8;

/** The time of the carrier's lowest point in the first modulation, and that of its highest before the next. */
function firstCycle({ x, y }: Series): { minimum: number; recovery: number } {
  const values = Array.from(y), below = (value: number): boolean => value < MODULATED * y[0];
  const after = (from: number, wanted: boolean): number => values.findIndex((v, i) => i >= from && below(v) === wanted);
  const start = after(0, true), end = after(start, false), next = after(end, true);
  if (start < 0 || end < 0) throw new Unmeasurable("the carrier does not fall by a fifth and rise again");
  let low = start, high = end;
  for (let i = start; i < end; i++) if (y[i] < y[low]) low = i;
  for (let i = end; i < (next < 0 ? y.length : next); i++) if (y[i] > y[high]) high = i;
  return { minimum: x[low], recovery: x[high] };
}

function measure(m: Measurement<Problem>): void {
  const history = (column: string): Series => cut(m.series("history", column));
  const share = (mode: string, t: number): number => interpolate(history(mode), t) / history("carrier").y[0];
  const cycle = (): ReturnType<typeof firstCycle> => firstCycle(history("carrier"));
  m.put("minimum/time", () => cycle().minimum - history("carrier").x[0]);
  for (const mode of Object.keys(MODES)) m.put(`minimum/${mode}`, () => share(mode, cycle().minimum));
  m.put("recovery/carrier", () => share("carrier", cycle().recovery));
  const { steepness, perturbation } = m.problem;
  const amplitude = steepness / MODES.carrier;
  m.put("start/carrier", () => history("carrier").y[0] / amplitude - 1);
  for (const mode of ["lower", "upper"]) {
    m.put(`start/${mode}`, () => history(mode).y[0] / (perturbation * amplitude) - 1);
  }
  m.put("start/energy", () => history("energy").y[0] / (amplitude ** 2 / 2 * (1 + 2 * perturbation ** 2)) - 1);
  m.put("energy", () => {
    const { y } = history("energy");
    return maximum(Array.from(y, (energy) => Math.abs(energy / y[0] - 1)));
  });
}

function figures({ runs }: View<Problem>): Figure[] {
  const modes: Figure = {
    kind: "lines",
    id: "modes",
    title: "The carrier and its sidebands",
    caption: "The sidebands draw the carrier's energy and give it back. At the peak the lower one is the largest wave.",
    x: { title: "Time (periods)" },
    y: { title: "Amplitude over the carrier's first" },
    traces: (["carrier", "lower", "upper"] as const).flatMap((mode) =>
      runs.flatMap((run) =>
        modelTraces([run], "history", mode, {
          panel: `${mode === "carrier" ? "Carrier" : "Sideband"}, k = ${MODES[mode]}`,
          scale: 1 / (run.series("history", "carrier")?.y[0] ?? NaN),
        })
      )
    ),
  };
  const [run] = runs, table = run?.table("surface"), time = run?.quantities["minimum/time"];
  if (!table || time === undefined) return [modes];
  const { outer, inner, rows } = readGrid(table);
  const nearest = (t: number): number => outer.findIndex((at) => at >= t - (outer[1] - outer[0]) / 2);
  const shown = [0, time, 2 * time].map(nearest).filter((j) => j >= 0);
  return [modes, {
    kind: "lines",
    id: "surface",
    title: "The surface through one cycle",
    caption: "A nearly even train gathers into two steep groups, and evens out again.",
    x: { title: "Distance (dimensionless)" },
    y: { title: "Elevation (dimensionless)" },
    traces: shown.map((j) => ({ label: run.label, panel: `${outer[j]} periods`, x: inner, y: rows[j] })),
  }];
}

export default defineCase<Problem>({
  id: "benjamin-feir",
  title: "Benjamin-Feir recurrence",
  summary: "A Stokes wave loses its energy to two sidebands in 60 periods, and gets it back.",
  theme: "Steady waves and instabilities",
  parameters: {
    steepness: { default: 0.13, description: "ka of the carrier", min: 0.01, max: 0.15 },
    perturbation: { default: 0.1, description: "Each sideband's amplitude over the carrier's", min: 0, max: 0.2 },
    periods: {
      default: 260,
      description: "Length of the run, in the carrier's periods",
      min: 10,
      max: 2000,
      integer: true,
    },
  },
  conditions: { recurrence: { title: "ka = 0.13, modes 7, 9 and 11" } },
  models,
  tables: () => ({
    history: {
      description:
        "Amplitudes of modes 7, 9 and 11, and the energy per unit length, against time in the carrier's periods",
      kind: "profile",
      levels: [],
      columns: { t: "", lower: "", carrier: "", upper: "", energy: "" },
      maxStep: 2,
    },
    surface: { description: "The surface, for plots", kind: "diagnostic", columns: { t: "", x: "", eta: "" } },
  }),
  quantities: {
    "minimum/time": { description: "When the carrier is first at its lowest", unit: "periods" },
    "minimum/*": { description: "Amplitude then, over the carrier's first", noise: 1e-6 },
    "recovery/carrier": { description: "Highest amplitude before the next modulation, over the first", noise: 1e-6 },
    "energy": { description: "Largest relative change of the energy", noise: 1e-7 },
    "start/*": {
      description: "Relative difference of the first value from linear theory's for the waves asked for",
      noise: 1e-9,
    },
  },
  measure,
  figures,
});
