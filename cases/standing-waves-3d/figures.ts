import { type Figure, modelTraces, type View } from "../../src/harness/case/figure.ts";
import { readGrid } from "../../src/measure/grid_table.ts";
import { linearFrequency, type Problem } from "./problem.ts";

export function figures({ runs }: View<Problem>): Figure[] {
  const shown = ["deep", "shallow", "harmonic-doubled"].flatMap((name) => runs.filter((run) => run.condition === name))
    .map((run) => ({ ...run, label: `(${run.parameters.r}, ${run.parameters.s}), ${run.label}` }));
  const maps = shown.filter((run) => run.table("surface")).map((run, i): Figure => {
    const { outer, inner, values } = readGrid(run.table("surface")!), { r, s, depth } = run.parameters;
    return {
      kind: "map",
      id: `surface-${i + 1}`,
      title: `The (${r}, ${s}) wave at rest, in depth ${depth.toFixed(3)}`,
      caption: "Half a period later crests and troughs have changed places.",
      x: { title: "x (dimensionless)", values: inner },
      y: { title: "y (dimensionless)", values: outer },
      colour: { title: "Elevation", diverging: true },
      frames: [{ values }],
      aspect: 1,
    };
  });
  return [...maps, {
    kind: "lines",
    id: "branch",
    title: "Period along each branch",
    caption: "In shallow water the (0, 1) wave speeds up with amplitude, and the (2, 4) wave slows down.",
    x: { title: "Amplitude α (dimensionless)" },
    y: { title: "Period over the linear period" },
    traces: shown.flatMap((run) =>
      modelTraces([run], "branch", "period", { scale: linearFrequency(run.parameters) / (2 * Math.PI) })
    ).map((trace) => ({ ...trace, marks: "both" })),
  }, {
    kind: "lines",
    id: "corner",
    title: "Elevation at the corner, from rest to rest",
    caption: "Each curve ends level, at a trough that is shallower than the crest was high.",
    x: { title: "Time (dimensionless)" },
    y: { title: "Elevation (dimensionless)" },
    traces: modelTraces(shown, "corner", "eta"),
  }, {
    kind: "lines",
    id: "operator",
    title: "Error of the Dirichlet-Neumann operator",
    caption:
      "Finite elements gain a fixed factor at each doubling. The series gains more, down to the error of its order.",
    x: { title: "Points along a side", log: true },
    y: { title: "Relative error", log: true },
    traces: modelTraces(runs, "convergence", "error").map((trace) => ({ ...trace, marks: "both" })),
  }];
}
