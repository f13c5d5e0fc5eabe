import { Unmeasurable } from "../../src/errors.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { throughPoints } from "../../src/measure/extremum.ts";
import { duration } from "../../src/measure/grid_table.ts";
import { historyError } from "../../src/measure/history.ts";
import { norm } from "../../src/numerics/vectors.ts";
import { squareShot } from "../../src/solvers/shooting/mod.ts";
import { fire } from "../../src/solvers/shooting/shooting.ts";
import { fluxError } from "./operator.ts";
import { linearFrequency, type Problem, repeats } from "./problem.ts";

type M = Measurement<Problem>;

/** The audit's grid has twice the points of the model's default, and its series two more terms. */
const AUDIT = { points: 64, order: 8, steps: 24 };

function amplitudeOf(m: M, r: number, s: number): number {
  const rs = m.column("modes", "r"), ss = m.column("modes", "s");
  return m.column("modes", "alpha").reduce((sum, alpha, i) => rs[i] === r && ss[i] === s ? sum + alpha : sum, 0);
}

/** The indices of the start's modes on the smallest square that it repeats on. */
function pairsOf(m: M): (readonly [number, number])[] {
  const n = repeats(m.problem);
  const ss = m.column("modes", "s");
  const pairs = Array.from(m.column("modes", "r"), (r, i) => [r / n, ss[i] / n] as const);
  if (pairs.length > 400 || !pairs.flat().every((index) => Number.isInteger(index) && index >= 0 && index <= 24)) {
    throw new Unmeasurable(`give at most 400 modes, whose r and s are multiples of ${n} up to ${24 * n}`);
  }
  return pairs;
}

/** The potential that is left half a period after the start, over that of the linear wave in mid-swing. */
function rest(m: M): number {
  const p = m.problem;
  const shot = squareShot({ side: 2 * Math.PI / repeats(p), depth: p.depth, ...AUDIT }, pairsOf(m), AUDIT.steps);
  const [end] = fire(shot, Float64Array.from([m.get("period"), ...m.column("modes", "alpha")]));
  return norm(shot.residual(end)) * linearFrequency(p) / p.amplitude;
}

/** The elevation at x = y = 0 at even times, from the modes that a coarse grid holds. */
function cornerHistory(m: M): number[] {
  const pairs = pairsOf(m);
  const held = (_: unknown, i: number): boolean => Math.max(...pairs[i]) <= 12;
  const square = { side: 2 * Math.PI / repeats(m.problem), depth: m.problem.depth, points: 32, order: 3 };
  const shot = squareShot(square, pairs.filter(held), AUDIT.steps);
  const { grid } = shot.flow;
  const values = new Float64Array(grid.points);
  const corner: number[] = [];
  fire(shot, Float64Array.from([m.get("period"), ...m.column("modes", "alpha").filter(held)]), [], (state) => {
    grid.inverse(values, state.subarray(0, grid.size));
    corner.push(values[0]);
  });
  return corner;
}

function measureOperator(m: M): void {
  m.put("error", () => fluxError(m.problem, m.column("flux", "x"), m.column("flux", "y"), m.column("flux", "flux")));
  if (!m.has("convergence", "cycles")) return;
  m.put("order", () => Math.log2(m.column("convergence", "error")[1] / m.get("error")));
  m.put("cycles/growth", () => m.column("convergence", "cycles")[2] / m.column("convergence", "cycles")[1]);
}

export function measure(m: M): void {
  const p = m.problem;
  if (m.condition === "operator") return measureOperator(m);
  m.put("period", () => 2 * duration(m.column("corner", "t"), 50));
  m.put("amplitude/error", () => Math.abs(amplitudeOf(m, p.r, p.s) / p.amplitude - 1));
  m.put("rest", () => rest(m));
  m.put("history/error", () => historyError(m.column("corner", "t"), m.column("corner", "eta"), cornerHistory(m)));
  if (m.condition.startsWith("harmonic")) m.put("period/triple", () => 3 * m.get("period"));
  if (m.condition === "deep") m.put("alpha22", () => amplitudeOf(m, 2, 2));
  if (m.condition !== "correction") return;
  m.put("omega2", () => {
    const squares = m.column("branch", "amplitude").map((alpha) => alpha * alpha);
    if (squares.length > 8) throw new Unmeasurable("the extrapolation takes at most eight waves");
    const shifts = m.column("branch", "period").map((T, i) =>
      (2 * Math.PI / T - linearFrequency(p)) / (2 * squares[i])
    );
    return throughPoints(squares, shifts, 0);
  });
}
