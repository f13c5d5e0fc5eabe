/** Tridiagonal systems along every grid line of one direction, solved in storage order. */
import type { Grid } from "./grid.ts";

/** lower[k] w[k − stride] + diagonal[k] w[k] + upper[k] w[k + stride] = right[k] */
export interface Lines {
  lower: Float64Array;
  diagonal: Float64Array;
  upper: Float64Array;
  right: Float64Array;
}

/** Thomas's algorithm, with w = 0 beyond the ends. It overwrites `upper` and `right`, whose ghosts must be 0. */
export function solveLines({ nx, ny, row }: Grid, stride: number, lines: Lines, w: Float64Array): void {
  const { lower, diagonal, upper, right } = lines;
  for (let j = 1; j <= ny; j++) {
    for (let k = j * row + 1, end = k + nx; k < end; k++) {
      const pivot = 1 / (diagonal[k] - lower[k] * upper[k - stride]);
      upper[k] *= pivot;
      right[k] = (right[k] - lower[k] * right[k - stride]) * pivot;
    }
  }
  for (let j = ny; j >= 1; j--) {
    for (let k = j * row + nx, end = k - nx; k > end; k--) w[k] = right[k] -= upper[k] * right[k + stride];
  }
}

/** The same for a flume whose ends are joined, by Sherman and Morrison's formula. `spare` is scratch space. */
export function solveRing(grid: Grid, lines: Lines, w: Float64Array, spare: [Float64Array, Float64Array]): void {
  const { lower, diagonal } = lines;
  const first = grid.row + 1;
  const last = grid.row + grid.nx;
  const shift = -diagonal[first];
  const ratio = lower[first] / shift;
  const [upper, z] = spare;
  upper.set(lines.upper);
  z.fill(0);
  z[first] = shift;
  z[last] = upper[last];
  diagonal[first] -= shift;
  diagonal[last] -= upper[last] * ratio;
  solveLines(grid, 1, { lower, diagonal, upper, right: z }, z);
  solveLines(grid, 1, lines, w);
  const amount = (w[first] + ratio * w[last]) / (1 + z[first] + ratio * z[last]);
  for (let k = first; k <= last; k++) w[k] -= amount * z[k];
}
