/** Surface profiles, and how far each model is from potential flow over the slide. */
import {
  byCondition,
  type Figure,
  modelTraces,
  type RunView,
  type Trace,
  type View,
} from "../../src/harness/case/figure.ts";
import { linspace } from "../../src/measure/series.ts";
import { linearUplift } from "./measure.ts";
import { channel, flankRatio, type Problem } from "./setup.ts";

type Runs = RunView<Problem>[];

function uplift(condition: string, runs: Runs): Figure {
  const problem = runs[0].parameters, { left, right, times } = channel(problem, condition);
  const x = linspace(left, right, 600), small = condition === "uplift";
  return {
    kind: "lines",
    id: condition,
    title: `Waves from an uplift of ${problem.uplift} m`,
    caption: small
      ? "A small uplift must give the linear solution: a leading wave with a dispersive tail."
      : "The nonlinear leading wave is taller and farther ahead than the linear one.",
    x: { title: "Distance (m)" },
    y: { title: "Elevation (mm)" },
    traces: Object.entries(times).flatMap(([name, t]): Trace[] => {
      const panel = `t = ${t.toFixed(1)} s`, y = linearUplift(problem, x, t).map((eta) => 1000 * eta);
      const exact: Trace = { label: "Linear solution", kind: "reference", panel, x, y };
      return [...modelTraces(runs, "profiles", name, { panel, scale: 1000 }), exact];
    }),
  };
}

function slide(runs: Runs): Figure[] {
  const problem = runs[0].parameters, times = Object.entries(channel(problem, "slide").times);
  const profiles: Figure = {
    kind: "lines",
    id: "slide",
    title: "Waves over the slide",
    caption: "A trough follows the slide into deeper water, where the slide grows short beside the depth.",
    x: { title: "Distance from the shoreline (m)", domain: [1, 16] },
    y: { title: "Elevation (mm)" },
    traces: times.flatMap(([name, t]) => {
      const panel = `t = ${t.toFixed(2)} s, Ls/hc = ${flankRatio(problem, t).toFixed(1)}`;
      return modelTraces(runs, "profiles", name, { panel, scale: 1000 });
    }),
  };
  const x = times.map(([, t]) => flankRatio(problem, t));
  const traces = runs.map((run): Trace => (
    { label: run.label, x, y: times.map(([name]) => run.quantities[`departure/${name}`] ?? NaN), marks: "both" }
  ));
  const departure: Figure = {
    kind: "lines",
    id: "departure",
    title: "Departure from potential flow",
    caption: "The slide moves from right to left here. Lynett and Liu trust one layer to the right of the dashed line.",
    x: { title: "Flank length over depth, Ls/hc" },
    y: { title: "Relative L2 difference", log: true },
    traces: [...traces, { label: "Printed limit", kind: "reference", marks: "line", x: [3.5, 3.5], y: [1e-3, 1] }],
  };
  return [profiles, departure];
}

export function figures(view: View<Problem>): Figure[] {
  const conditions = byCondition(view).sort(([a], [b]) => Number(b === "slide") - Number(a === "slide"));
  return conditions.flatMap(([condition, runs]) => condition === "slide" ? slide(runs) : [uplift(condition, runs)]);
}
