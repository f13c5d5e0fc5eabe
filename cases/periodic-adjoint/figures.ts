import { type Figure, modelTraces, type Trace, type View } from "../../src/harness/case/figure.ts";
import { readGrid } from "../../src/measure/grid_table.ts";
import { linspace } from "../../src/measure/series.ts";
import type { Problem } from "./problem.ts";

const TIME = { title: "Time (dimensionless)" };
const NAMES = {
  "newton": "Newton-GMRES",
  "fixed-point": "Fixed point",
  "lbfgs": "L-BFGS",
  "descent": "Steepest descent",
};

export function figures({ runs }: View<Problem>): Figure[] {
  const named = (table: string, column: string, label: string): Trace[] =>
    modelTraces(runs, table, column).map((trace) => ({ ...trace, label, marks: "both" }));
  const motions = runs.filter((run) => run.role !== "control" && ["gradient", "optimum"].includes(run.condition))
    .map((run) => ({ ...run, label: `${run.condition === "optimum" ? "Optimal" : "Nominal"}, ${run.label}` }));
  const field = motions[0]?.table("field"), multipliers = runs.map((run) => run.table("multipliers")).find(Boolean);
  const turn = linspace(0, 2 * Math.PI, 121);
  return [
    {
      kind: "lines",
      id: "differences",
      title: "The adjoint against finite differences",
      caption:
        "For an exact gradient the gap falls as the square of the step until round-off takes over. An open adjoint stays wrong.",
      x: { title: "Step in A₁ (dimensionless)", log: true },
      y: { title: "Relative gap in dW/dA₁", log: true },
      traces: modelTraces(runs, "differences", "gap").map((trace) => ({ ...trace, marks: "both" })),
    },
    {
      kind: "lines",
      id: "solvers",
      title: "Four ways to the periodic state",
      caption:
        "All start from the same state, a few periods after rest. A tangent or adjoint sweep counts as half a period, as in the paper.",
      x: { title: "Work (periods)" },
      y: { title: "Distance from periodicity", log: true },
      traces: Object.entries(NAMES).flatMap(([table, label]) => named(table, "residual", label)),
    },
    ...(field ? [readGrid(field)] : []).map(({ outer, inner, values }): Figure => ({
      kind: "map",
      id: "field",
      title: "The periodic state",
      caption: "The piston is at the left and the closed end at the right.",
      x: { title: "Mass coordinate q", values: inner },
      y: { ...TIME, values: outer },
      colour: { title: "Compressive stress", diverging: true },
      frames: [{ values }],
    })),
    {
      kind: "lines",
      id: "multipliers",
      title: "Floquet multipliers",
      caption: "All lie inside the unit circle, so the periodic state is stable.",
      x: { title: "Real part" },
      y: { title: "Imaginary part" },
      aspect: 1,
      traces: multipliers
        ? [
          { label: "Multipliers", marks: "points", x: multipliers.re, y: multipliers.im },
          { label: "Unit circle", kind: "reference", marks: "line", x: turn.map(Math.cos), y: turn.map(Math.sin) },
        ]
        : [],
    },
    {
      kind: "lines",
      id: "optimisation",
      title: "Convergence of the optimisation",
      caption: "Each step takes one periodic solve, and one periodic adjoint for each output.",
      x: { title: "Step" },
      y: { title: "Residual", log: true },
      traces: [...named("iterates", "optimality", "Reduced gradient"), ...named("iterates", "violation", "Constraint")],
    },
    {
      kind: "lines",
      id: "motion",
      title: "Nominal and optimal motion",
      caption: "The optimum nearly drops the second harmonic, which costs work and adds little impulse.",
      x: TIME,
      y: { title: "Dimensionless" },
      independentPanels: true,
      traces: [["piston", "Piston"], ["force", "Force on the far wall"]]
        .flatMap(([column, panel]) => modelTraces(motions, "history", column, { panel })),
    },
  ];
}
