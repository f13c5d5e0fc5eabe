/** A breathing pulse of the cubic-quintic Ginzburg-Landau equation on [−50, 50) (Yang 2015, section 3). */
import { Unmeasurable } from "../../src/errors.ts";
import { defineCase } from "../../src/harness/case/define.ts";
import { type Figure, modelTraces, type View } from "../../src/harness/case/figure.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { duration, readGrid, requirePeriodicGrid } from "../../src/measure/grid_table.ts";
import { historyError, recordHistory } from "../../src/measure/history.ts";
import { ComplexFft } from "../../src/numerics/fft.ts";
import { difference, norm } from "../../src/numerics/vectors.ts";
import { ginzburgLandauFlow } from "../../src/solvers/newton_cg/mod.ts";
import { equation, leadingMultiplier, LENGTH, newtonCg, type Problem, spectrumOf } from "./model.ts";

function startField(m: Measurement<Problem>): Float64Array {
  requirePeriodicGrid(m.column("start", "x"), LENGTH);
  const parts = [m.column("start", "re"), m.column("start", "im")];
  return Float64Array.from({ length: 2 * parts[0].length }, (_, i) => parts[i % 2][i >> 1]);
}

/** Holds the beat of the phase at x = 0, which is what is left without its steady turn μt, against a time stepper's. */
function centreError(m: Measurement<Problem>): number {
  const start = startField(m);
  const centre = m.column("start", "x").findIndex((x) => Math.abs(x) < 1e-6);
  if (centre < 0) throw new Unmeasurable("the start has no point at x = 0");
  const cells = start.length / 2;
  const state = spectrumOf(start);
  const flow = ginzburgLandauFlow(equation(m.problem.gamma, cells), m.get("mu"), m.get("period") / 128, 4);
  const fft = new ComplexFft(cells);
  const field = new Float64Array(start.length);
  const [re0, im0] = start.subarray(2 * centre);
  const beat = recordHistory(128, () => flow(state), () => {
    fft.inverse(field, state);
    const [re, im] = field.subarray(2 * centre);
    return Math.atan2(im * re0 - re * im0, re * re0 + im * im0);
  });
  const t = m.column("centre", "t");
  const phase = m.column("centre", "phase");
  return historyError(t, phase.map((value, row) => value - phase[0] - m.get("mu") * (t[row] - t[0])), beat);
}

function measure(m: Measurement<Problem>): void {
  const { gamma } = m.problem;
  m.put("period", () => duration(m.column("centre", "t"), 30));
  m.put("mu", () => (m.column("centre", "phase").at(-1)! - m.column("centre", "phase")[0]) / m.get("period"));
  m.put("history/error", () => centreError(m));
  m.put("closure", () => {
    const start = spectrumOf(startField(m)), end = start.slice();
    ginzburgLandauFlow(equation(gamma, start.length / 2), m.get("mu"), m.get("period"), 4000)(end);
    return norm(difference(end, start)) / norm(start);
  });
  m.put("multiplier", () => leadingMultiplier(gamma, startField(m), m.get("period"), m.get("mu")));
  m.put("stable", () => Number(m.get("multiplier") < 1));
  if (m.condition !== "stability") return;
  m.put("threshold", () => {
    const at = m.column("branch", "gamma"), size = m.column("branch", "multiplier");
    const i = size.findLastIndex((value, k) => value > 1 && size[k + 1] <= 1);
    if (i < 0) throw new Unmeasurable("the branch does not change its stability");
    return at[i] + (at[i + 1] - at[i]) * (size[i] - 1) / (size[i] - size[i + 1]);
  });
}

function figures({ runs }: View<Problem>): Figure[] {
  const shown = runs.filter((run) => run.table("field") && run.condition !== "stability");
  const maps = shown.map((run, i): Figure => {
    const { outer, inner, values } = readGrid(run.table("field")!);
    return {
      kind: "map",
      id: `field-${i + 1}`,
      title: `One period at Re γ = ${run.parameters.gamma}`,
      caption: "The core of the pulse hardly moves, while its two flanks beat.",
      x: { title: "x (dimensionless)", values: inner },
      y: { title: "Time (dimensionless)", values: outer },
      colour: { title: "|A|" },
      frames: [{ values }],
    };
  });
  const branches = runs.filter((run) => run.condition === "branch"), x = { title: "Re γ" };
  return [...maps, {
    kind: "lines",
    id: "branch",
    title: "The branch in Re γ",
    caption: "Continuation passes the loss of stability without noticing it.",
    x,
    y: { title: "Dimensionless" },
    independentPanels: true,
    traces: [
      ...modelTraces(branches, "branch", "period", { panel: "Period T" }),
      ...modelTraces(branches, "branch", "mu", { panel: "Propagation constant μ" }),
    ].map((trace) => ({ ...trace, marks: "both" })),
  }, {
    kind: "lines",
    id: "stability",
    title: "Loss of stability",
    caption: "A complex pair of multipliers leaves the unit circle as Re γ falls.",
    x,
    y: { title: "Modulus of the leading multiplier" },
    traces: modelTraces(runs, "branch", "multiplier").flatMap((trace) => [
      { ...trace, marks: "both" },
      { label: "Unit circle", kind: "reference", marks: "line", x: trace.x, y: Array.from(trace.x, () => 1) },
    ]),
  }];
}

export default defineCase<Problem>({
  id: "cqgl-breather",
  title: "Ginzburg-Landau breather",
  summary: "A pulse that is periodic up to a turn of its phase: two unknown parameters, its branch and its stability.",
  theme: "Time-periodic solutions",
  parameters: {
    gamma: { default: 0.9, description: "Real part of the diffusion coefficient γ", min: 0.83, max: 0.95 },
  },
  conditions: {
    breather: { title: "The stable breather at Re γ = 0.9" },
    branch: { title: "Along the branch to the unstable breather at Re γ = 0.85", parameters: { gamma: 0.85 } },
    stability: { title: "Floquet multipliers along the branch", parameters: { gamma: 0.85 }, profile: "full" },
  },
  models: { "newton-cg": newtonCg },
  tables: () => ({
    centre: {
      description: "The unwrapped phase of A at x = 0, over exactly one period",
      kind: "data",
      columns: { t: "", phase: "rad" },
    },
    start: {
      description: "A at the first time, on an even grid",
      kind: "data",
      columns: { x: "", re: "", im: "" },
      key: ["x"],
    },
    field: { description: "|A| over one period", kind: "diagnostic", columns: { t: "", x: "", modulus: "" } },
    branch: {
      description: "Solutions along the branch, by increasing Re γ",
      kind: "data",
      columns: { gamma: "", period: "", mu: "", multiplier: "" },
      key: ["gamma"],
    },
  }),
  quantities: {
    period: { description: "The span of the time column" },
    mu: { description: "The propagation constant: the mean rate at which the phase turns at x = 0" },
    closure: {
      description: "Relative distance of a time stepper from its start, turned by μT, after one period",
      noise: 1e-9,
    },
    multiplier: {
      description: "Modulus of the leading Floquet multiplier, apart from those within 0.01 of 1",
      noise: 1e-4,
    },
    stable: { description: "1 if that multiplier lies inside the unit circle, else 0" },
    threshold: { description: "The Re γ at which that multiplier crosses the unit circle", noise: 1e-5 },
    "history/error": {
      description: "Largest difference of the beat of the phase at x = 0 from that of a time stepper, over its range",
      noise: 1e-4,
    },
  },
  measure,
  setup: ({ gamma }) => ({
    instructions: `Find the breather of the equation on the case's page with γ = ${gamma} − 1.1i, periodic on ` +
      "−50 ≤ x < 50. Give `centre` over exactly one period, and `start` on 512 even points, with all digits.",
  }),
  figures,
});
