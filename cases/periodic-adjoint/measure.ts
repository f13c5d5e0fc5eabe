/** Holds gradients and optima against finite differences of the periodic response, which use no adjoint. */
import { messageOf, Unmeasurable } from "../../src/errors.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { reducedGradient } from "../../src/numerics/sqp.ts";
import { difference, norm } from "../../src/numerics/vectors.ts";
import { centred, CONTROLS, FREE, nominal, type Problem, respond } from "./problem.ts";

type M = Measurement<Problem>;

export const SOLVERS = ["newton", "fixed-point", "lbfgs", "descent"];

function sixRows(m: M, table: string, column: string): Float64Array {
  const values = m.column(table, column);
  if (values.length !== CONTROLS.length) {
    throw new Unmeasurable(`table ${table} needs one row for each of six controls`);
  }
  return values;
}

/** The response, and its gradients by fourth-order differences, whose error is near 1e-10. */
function differenced(
  p: Problem,
  controls: Float64Array,
  which: number[],
): { impulse: number; gradients: Float64Array[] } {
  try {
    const here = respond(p, controls), step = 1e-3 * Math.abs(controls[0]);
    const pairs = which.map((i) => [centred(p, here, i, step), centred(p, here, i, 2 * step)]);
    const gradients = [0, 1].map((output) =>
      Float64Array.from(pairs, ([near, far]) => (4 * near[output] - far[output]) / 3)
    );
    return { impulse: here.impulse, gradients };
  } catch (error) {
    throw new Unmeasurable(`the motion has no periodic response: ${messageOf(error)}`);
  }
}

function measureGradient(m: M): void {
  const outputs = ["work", "impulse"];
  for (const output of outputs) {
    m.putAll(CONTROLS.map((name) => `${output}/${name}`), () => sixRows(m, "gradient", output));
  }
  m.putAll(outputs.map((output) => `gap/${output}`), () => {
    const given = outputs.map((output) => sixRows(m, "gradient", output));
    const { gradients } = differenced(m.problem, nominal(m.problem), CONTROLS.map((_, i) => i));
    return gradients.map((gradient, i) => norm(difference(given[i], gradient)) / norm(gradient));
  });
}

/** Linear acoustics: the work of a period over A₁² is π Im(s k cot k), with s = 1 + iων and k = ω/√s. */
function acousticWork({ period, viscosity }: Problem): number {
  const omega = 2 * Math.PI / period,
    root = Math.hypot(1, omega * viscosity) ** 0.5,
    angle = Math.atan(omega * viscosity) / 2;
  const a = 2 * omega / root * Math.cos(angle), b = -2 * omega / root * Math.sin(angle);
  // s k = ω√s, and cot k = (sin a − i sinh b)/(cosh b − cos a) where 2k = a + ib.
  return Math.PI * omega * root * (Math.sin(angle) * Math.sin(a) - Math.cos(angle) * Math.sinh(b)) /
    (Math.cosh(b) - Math.cos(a));
}

function measureSolvers(m: M): void {
  for (const solver of SOLVERS) {
    m.put(`digits/${solver}`, () => {
      const work = m.column(solver, "work"), residual = m.column(solver, "residual");
      const goal = 1e-6 * residual[0], i = residual.findIndex((value) => value <= goal);
      if (i < 0) return Math.log10(residual[0] / residual.at(-1)!) / work.at(-1)!;
      const part = Math.log(residual[i - 1] / goal) / Math.log(residual[i - 1] / residual[i]);
      return 6 / (work[i - 1] + part * (work[i] - work[i - 1]));
    });
  }
  m.putAll(SOLVERS.slice(0, -1).map((solver) => `lead/${solver}`), () => {
    const digits = m.getAll(SOLVERS.map((solver) => `digits/${solver}`));
    return digits.map((own, i) => own / Math.max(...digits.slice(i + 1)));
  });
  m.put("multiplier", () => Math.hypot(m.column("multipliers", "re")[0], m.column("multipliers", "im")[0]));
  m.put("rate/error", () => {
    // A straight line through the logarithms of the later residuals averages out the beat of a complex pair.
    const all = m.column("fixed-point", "residual"),
      logs = all.subarray(all.length >> 2).map(Math.log),
      n = logs.length;
    const slope = logs.reduce((sum, value, i) => sum + value * (i - (n - 1) / 2), 0) * 12 / (n ** 3 - n);
    return Math.exp(slope) / m.get("multiplier") - 1;
  });
}

function measureOptimum(m: M): void {
  m.putAll(CONTROLS, () => sixRows(m, "motion", "amplitude"));
  m.putAll(["optimality", "violation"], () => {
    const { impulse, gradients: [gradient, normal] } = differenced(m.problem, sixRows(m, "motion", "amplitude"), FREE);
    return [norm(reducedGradient({ gradient, normal })) / norm(gradient), impulse / m.problem.impulse - 1];
  });
}

export function measure(m: M): void {
  for (const output of ["work", "impulse"]) m.put(output, () => m.column("outputs", output)[0]);
  m.put("balance", () => m.column("outputs", "dissipation")[0] / m.get("work") - 1);
  if (m.condition === "gradient") measureGradient(m);
  else if (m.condition === "solvers") measureSolvers(m);
  else if (m.condition === "optimum") measureOptimum(m);
  else m.put("acoustic/error", () => m.get("work") / (m.problem.a1 ** 2 * acousticWork(m.problem)) - 1);
}
