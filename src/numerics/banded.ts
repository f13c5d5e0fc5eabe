/**
 * A banded linear system, solved in place by Gaussian elimination without pivoting. That is safe for a matrix whose
 * symmetric part is positive definite; a zero pivot leaves infinities or NaN in the solution.
 */
export class BandedSystem {
  /** The entry of row r and column c lies at `diagonal(r) + c − r`. `solve` replaces them by their LU factors. */
  readonly entries: Float64Array;
  /** The right-hand side, and after `solve` the solution. */
  readonly values: Float64Array;

  /**
   * Starts with every entry zero.
   *
   * @param reach How far from the diagonal an entry may lie.
   */
  constructor(readonly rows: number, readonly reach: number) {
    this.entries = new Float64Array(rows * (2 * reach + 1));
    this.values = new Float64Array(rows);
  }

  /** Where a row's diagonal entry lies in `entries`. */
  diagonal(row: number): number {
    return row * (2 * this.reach + 1) + this.reach;
  }

  /** Adds to an entry inside the band, unless it lies outside the matrix. */
  add(row: number, column: number, value: number): void {
    if (Math.min(row, column) >= 0 && Math.max(row, column) < this.rows) {
      this.entries[this.diagonal(row) + column - row] += value;
    }
  }

  /** Replaces the matrix J by I − aJ, as an implicit step needs. */
  shift(a: number): void {
    const { entries } = this;
    for (let k = 0; k < entries.length; k++) entries[k] *= -a;
    for (let r = 0; r < this.rows; r++) entries[this.diagonal(r)] += 1;
  }

  /** Factors the matrix and replaces `values` by the solution. For further right-hand sides use `solveAgain`. */
  solve(): void {
    const { rows, reach, entries: a, values: b } = this, width = 2 * reach + 1;
    for (let r = 0, top = reach; r < rows; r++, top += width) {
      const count = Math.min(reach, rows - 1 - r), inverse = a[top] = 1 / a[top], known = b[r];
      for (let i = 1, below = top + width - 1; i <= count; i++, below += width - 1) {
        const factor = a[below] *= inverse;
        for (let j = 1; j <= count; j++) a[below + j] -= factor * a[top + j];
        b[r + i] -= factor * known;
      }
    }
    this.#substituteBack(b);
  }

  /** After `solve`: b ← A⁻¹ b. */
  solveAgain(b: Float64Array): void {
    const { rows, reach, entries: a } = this;
    for (let r = 0; r < rows; r++) {
      for (let j = Math.min(reach, r), at = this.diagonal(r); j > 0; j--) b[r] -= a[at - j] * b[r - j];
    }
    this.#substituteBack(b);
  }

  /** After `solve`: b ← A⁻ᵀ b. */
  solveTransposed(b: Float64Array): void {
    const { rows, reach, entries: a } = this;
    for (let r = 0; r < rows; r++) {
      const at = this.diagonal(r);
      b[r] *= a[at];
      for (let j = Math.min(reach, rows - 1 - r); j > 0; j--) b[r + j] -= a[at + j] * b[r];
    }
    for (let r = rows - 1; r >= 0; r--) {
      for (let j = Math.min(reach, r), at = this.diagonal(r); j > 0; j--) b[r - j] -= a[at - j] * b[r];
    }
  }

  #substituteBack(b: Float64Array): void {
    const { rows, reach, entries: a } = this, width = 2 * reach + 1;
    for (let r = rows - 1, top = this.diagonal(r); r >= 0; r--, top -= width) {
      let sum = b[r];
      for (let j = Math.min(reach, rows - 1 - r); j > 0; j--) sum -= a[top + j] * b[r + j];
      b[r] = sum * a[top];
    }
  }
}
