/**
 * Geometric multigrid on m × m × (n + 1) nodes, periodic in the first two directions, whose top layer is given: trilinear
 * transfer, Galerkin coarse operators, and V-cycles with two Gauss-Seidel sweeps on the way down and two on the way up.
 */
import { Sparse } from "./sparse.ts";

/** Node (i, j, k) is at (k m + j) m + i, so the top layer comes last. */
function interpolation(m: number, n: number): Sparse {
  const half = m / 2;
  return new Sparse(m * m * (n + 1), half * half * (n / 2 + 1), (row, add) => {
    const i = row % m, j = Math.floor(row / m) % m, k = Math.floor(row / (m * m));
    // An even index names the same coarse node twice, and an odd one its two neighbours.
    for (let corner = 0; corner < 8; corner++) {
      const x = (i + (corner & 1) >> 1) % half, y = (j + (corner >> 1 & 1) >> 1) % half, z = k + (corner >> 2) >> 1;
      add((z * half + y) * half + x, 1 / 8);
    }
  });
}

export class Multigrid {
  readonly #unknowns: number;
  readonly #diagonal: Float64Array;
  readonly #coarse?: { grid: Multigrid; up: Sparse; down: Sparse };

  constructor(readonly matrix: Sparse, m: number, n: number) {
    this.#unknowns = m * m * n;
    this.#diagonal = new Float64Array(this.#unknowns);
    for (let row = 0; row < this.#unknowns; row++) {
      matrix.forEachIn(row, (column, value) => this.#diagonal[row] += column === row ? value : 0);
    }
    if (m % 2 === 1 || n % 2 === 1 || m <= 4) return;
    const up = interpolation(m, n), down = up.transposed();
    this.#coarse = { grid: new Multigrid(down.times(matrix.times(up)), m / 2, n / 2), up, down };
  }

  #relax(x: Float64Array, b: Float64Array, sweeps: number): void {
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let row = 0; row < this.#unknowns; row++) {
        x[row] += (b[row] - this.matrix.rowTimes(row, x)) / this.#diagonal[row];
      }
    }
  }

  /** b − Ax, and zero in the top layer. */
  residual(x: Float64Array, b: Float64Array): Float64Array {
    return b.map((value, row) => row < this.#unknowns ? value - this.matrix.rowTimes(row, x) : 0);
  }

  /** Improves x in place, leaving its top layer. */
  cycle(x: Float64Array, b: Float64Array): void {
    if (!this.#coarse) return this.#relax(x, b, 20);
    const { grid, up, down } = this.#coarse, correction = new Float64Array(down.rows);
    this.#relax(x, b, 2);
    const residual = this.residual(x, b);
    grid.cycle(correction, correction.map((_, row) => down.rowTimes(row, residual)));
    for (let row = 0; row < this.#unknowns; row++) x[row] += up.rowTimes(row, correction);
    this.#relax(x, b, 2);
  }
}
