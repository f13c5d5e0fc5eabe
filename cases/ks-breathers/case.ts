/** Unstable time-periodic solutions of the Kuramoto-Sivashinsky equation on [0, 2π) (Yang 2015, section 3). */
import { defineCase } from "../../src/harness/case/define.ts";
import { type Figure, modelTraces, type View } from "../../src/harness/case/figure.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { duration, readGrid, requirePeriodicGrid } from "../../src/measure/grid_table.ts";
import { historyError, recordHistory } from "../../src/measure/history.ts";
import { mean } from "../../src/measure/statistics.ts";
import { RealFft } from "../../src/numerics/fft.ts";
import { difference, norm } from "../../src/numerics/vectors.ts";
import { kuramotoStepper } from "../../src/solvers/newton_cg/mod.ts";
import { newtonCg, type Problem } from "./model.ts";

/** The first profile's spectrum, and what steps it through one of `parts` of the period, in `rate`/γ steps a time unit. */
function audit(m: Measurement<Problem>, parts: number, rate: number): { state: Float64Array; advance(): void } {
  requirePeriodicGrid(m.column("start", "x"));
  const u = m.column("start", "u");
  const state = new Float64Array(u.length + 2);
  new RealFft(u.length).forward(state, u);
  const interval = m.get("period") / parts;
  const steps = Math.ceil(interval * rate / m.problem.gamma);
  const step = kuramotoStepper(m.problem.gamma, u.length, interval / steps);
  const advance = (): void => {
    for (let n = 0; n < steps; n++) step(state);
  };
  return { state, advance };
}

function measure(m: Measurement<Problem>): void {
  m.put("period", () => duration(m.column("history", "t"), 10));
  m.put("mean", () => mean(m.column("start", "u")));
  m.putAll(["closure", "excursion"], () => {
    const { state, advance } = audit(m, 12, 500);
    const start = state.slice();
    const distances = Array.from({ length: 12 }, () => {
      advance();
      return norm(difference(state, start)) / norm(start);
    });
    return [distances[11], Math.min(distances[3], distances[5])];
  });
  m.put("history/error", () => {
    const { state, advance } = audit(m, 256, 25);
    const u = m.column("start", "u");
    const scale = norm(u) / Math.sqrt(u.length) / norm(state);
    const sizes = recordHistory(256, advance, () => scale * norm(state));
    return historyError(m.column("history", "t"), m.column("history", "rms"), sizes);
  });
}

function figures({ runs }: View<Problem>): Figure[] {
  const maps = runs.filter((run) => run.table("field")).map((run, i): Figure => {
    const { outer, inner, values } = readGrid(run.table("field")!);
    return {
      kind: "map",
      id: `field-${i + 1}`,
      title: `One period at γ = ${run.parameters.gamma}`,
      caption: "The top edge joins the bottom one. The solution is odd about x = 0 and x = π.",
      x: { title: "x (dimensionless)", values: inner },
      y: { title: "Time (dimensionless)", values: outer },
      colour: { title: "u", diverging: true },
      frames: [{ values }],
    };
  });
  const byGamma = runs.map((run) => ({ ...run, label: `γ = ${run.parameters.gamma}, ${run.label}` }));
  return [...maps.reverse(), {
    kind: "lines",
    id: "newton",
    title: "Convergence of Newton's method",
    caption: "One point for each Newton step. The residual jumps where the grid is doubled.",
    x: { title: "Conjugate-gradient iterations", log: true },
    y: { title: "Relative residual", log: true },
    traces: modelTraces(byGamma, "newton", "residual").map((trace) => ({ ...trace, marks: "both" })),
  }, {
    kind: "lines",
    id: "size",
    title: "Size of the solution through one period",
    caption: "Each curve ends at the height where it begins.",
    x: { title: "Time (dimensionless)" },
    y: { title: "Root mean square of u" },
    traces: modelTraces(byGamma, "history", "rms"),
  }];
}

export default defineCase<Problem>({
  id: "ks-breathers",
  title: "Kuramoto-Sivashinsky breathers",
  summary: "Two unstable time-periodic solutions of a chaotic equation, with periods printed to ten decimals.",
  theme: "Core benchmarks",
  parameters: {
    gamma: { default: 0.054, description: "Coefficient of the fourth derivative", min: 0.01, max: 0.07 },
  },
  conditions: {
    "gamma-0.054": { title: "γ = 0.054, from a trial formula", profile: "quick" },
    "gamma-0.015": { title: "γ = 0.015, from a near recurrence", parameters: { gamma: 0.015 } },
  },
  models: { "newton-cg": newtonCg },
  tables: () => ({
    history: {
      description: "Root mean square of u over exactly one period",
      kind: "data",
      columns: { t: "", rms: "" },
    },
    start: { description: "The solution at the first time, on an even grid", kind: "data", columns: { x: "", u: "" } },
    field: { description: "The solution over one period", kind: "diagnostic", columns: { t: "", x: "", u: "" } },
    newton: {
      description: "The relative residual at each Newton step",
      kind: "diagnostic",
      columns: { iterations: "", residual: "" },
    },
  }),
  quantities: {
    period: { description: "The span of the time column" },
    mean: {
      description: "The mean of u. Any other value than 0 is the solution seen from a moving frame",
      noise: 1e-12,
    },
    closure: { description: "Relative distance of a time stepper from its start after one period", noise: 2e-7 },
    excursion: {
      description:
        "The lesser such distance after a half and a third of the period; 0 for an equilibrium or a loop run twice",
      noise: 3e-4,
    },
    "history/error": {
      description: "Largest difference of the history of the size from that of a time stepper, over its range",
      noise: 1e-5,
    },
  },
  measure,
  setup: ({ gamma }) => ({
    instructions:
      `Find the time-periodic solution of u_t + u u_x + u_xx + ${gamma} u_xxxx = 0 with period 2π in x and ` +
      "zero mean; the case's page gives the first guesses. Give `history` over exactly one period, and `start` on 64, " +
      "128 or 256 even points without the end point, with all digits.",
  }),
  figures,
});
