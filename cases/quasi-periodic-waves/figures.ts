import { type Figure, modelTraces, type RunView, type Trace, type View } from "../../src/harness/case/figure.ts";
import { readGrid } from "../../src/measure/grid_table.ts";
import type { Problem } from "./torus.ts";

const X = { title: "x (dimensionless)" };
const ETA = { title: "Elevation (dimensionless)" };

function surfaces(run: RunView<Problem> | undefined): Trace[] {
  const table = run?.table("surface");
  if (!table) return [];
  const [x, eta] = ["x", "eta"].map((name) => readGrid({ t: table.t, x: table.x, value: table[name] }));
  return x.rows.map((row, j) => ({ label: `t = ${x.outer[j]}`, x: row, y: eta.rows[j] }));
}

export function figures({ runs }: View<Problem>): Figure[] {
  const find = (...conditions: string[]): RunView<Problem> | undefined =>
    conditions.flatMap((condition) => runs.filter((run) => run.condition === condition && run.table("surface")))[0];
  const torus = surfaces(find("overturning-fine", "overturning")), field = find("travelling")?.table("field");
  const near = (trace: Trace): Trace => ({
    ...trace,
    x: Array.from(trace.x).slice(0, 512),
    y: Array.from(trace.y).slice(0, 512),
  });
  const maps = (field ? [readGrid(field)] : []).map(({ outer, inner, values }): Figure => ({
    kind: "map",
    id: "torus",
    title: "The travelling wave on its torus",
    caption: "The surface is this field read along a line of slope k, which never closes.",
    x: { title: "α₁ (rad)", values: inner },
    y: { title: "α₂ (rad)", values: outer },
    colour: { title: "Elevation", diverging: true },
    frames: [{ values }],
  }));
  return [
    {
      kind: "lines",
      id: "overturning",
      title: "The first crest overturns",
      caption: "The face that starts vertical leans over. Conformal variables follow it without a change of method.",
      x: X,
      y: ETA,
      traces: torus.map(near),
    },
    {
      kind: "lines",
      id: "crests",
      title: "No two crests do the same",
      caption: "All start with one shape, but each with another phase of the potential. The sixth flattens.",
      x: X,
      y: ETA,
      traces: torus,
    },
    {
      kind: "lines",
      id: "travelling",
      title: "The quasi-periodic travelling wave",
      caption: "It moves without a change of shape, and never repeats in x.",
      x: X,
      y: ETA,
      traces: surfaces(find("travelling")),
    },
    ...maps,
    {
      kind: "lines",
      id: "branch",
      title: "The branch of travelling waves",
      caption: "Speed and surface tension both fall from their linear values as the square of the amplitude.",
      x: { title: "Coefficient of the two leading modes" },
      y: { title: "Dimensionless" },
      independentPanels: true,
      traces: [["speed", "Speed"], ["tension", "Surface tension"]]
        .flatMap(([column, panel]) => modelTraces(runs, "branch", column, { panel }))
        .map((trace) => ({ ...trace, marks: "both" })),
    },
    {
      kind: "lines",
      id: "steppers",
      title: "Errors of the time steppers",
      caption: "The exponential scheme treats linear waves exactly, so it is stable and accurate at longer steps.",
      x: { title: "Steps", log: true },
      y: { title: "Relative error at t = 3", log: true },
      traces: ["rk4", "dopri5", "etd4"].flatMap((name) =>
        modelTraces(runs, "convergence", name).map((trace) => ({ ...trace, label: name, marks: "both" as const }))
      ),
    },
  ];
}
