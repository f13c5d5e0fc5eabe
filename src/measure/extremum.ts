/** The top of a smooth curve that is known at a few points, such as a fold of a branch of solutions. */
import { Unmeasurable } from "../errors.ts";

/** The polynomial through the points, at `at`. At 0 this is Richardson's extrapolation. */
export function throughPoints(x: ArrayLike<number>, y: ArrayLike<number>, at: number): number {
  const nodes = Array.from(x);
  return nodes.reduce(
    (sum, own, i) => sum + nodes.reduce((term, other, j) => i === j ? term : term * (at - other) / (own - other), y[i]),
    0,
  );
}

/**
 * Finds the maximum of the quartic through the five rows round the largest `y`, and returns a function that reads any
 * column there, by the same interpolation in `x`.
 *
 * @throws {Unmeasurable} If there are under five rows, or the largest is the first or the last.
 */
export function atMaximum(x: Float64Array, y: Float64Array): (column: Float64Array) => number {
  const top = y.reduce((best, value, i) => value > y[best] ? i : best, 0);
  if (y.length < 5 || top === 0 || top === y.length - 1) {
    throw new Unmeasurable("the branch needs at least five rows, and rows on both sides of its turning point");
  }
  const first = Math.max(0, Math.min(y.length - 5, top - 2));
  const read = (column: Float64Array, at: number): number =>
    throughPoints(x.subarray(first, first + 5), column.subarray(first, first + 5), at);
  // Bisection on the sign of the slope: comparing values would place a flat top only to the root of round-off.
  let before = x[top - 1], after = x[top + 1];
  const h = (after - before) * 1e-4;
  for (let pass = 0; pass < 50; pass++) {
    const middle = (before + after) / 2;
    if (read(y, middle + h) > read(y, middle - h)) before = middle;
    else after = middle;
  }
  return (column) => read(column, before);
}

/** The place and value of the vertex of the parabola through sample `i` and its two neighbours. */
export function vertex(x: ArrayLike<number>, y: ArrayLike<number>, i: number): [number, number] {
  const left = (y[i] - y[i - 1]) / (x[i] - x[i - 1]), right = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  const curvature = (right - left) / (x[i + 1] - x[i - 1]), slope = left + curvature * (x[i] - x[i - 1]);
  return [x[i] - slope / (2 * curvature), y[i] - slope * slope / (4 * curvature)];
}
