/** A band matrix and its LU factors, without pivoting: it serves I − aJ for a dissipative J. */
export class BandMatrix {
  readonly #entries: Float64Array;

  /** @param width How many diagonals lie on each side of the main one. */
  constructor(readonly n: number, readonly width: number) {
    this.#entries = new Float64Array(n * (2 * width + 1));
  }

  /** Entry (i, j) is at this plus j. */
  #row(i: number): number {
    return (2 * i + 1) * this.width;
  }

  clear(): void {
    this.#entries.fill(0);
  }

  /** Adds to entry (i, j), unless that lies outside the matrix. It must lie inside the band. */
  add(i: number, j: number, value: number): void {
    if (i >= 0 && j >= 0 && i < this.n && j < this.n) this.#entries[this.#row(i) + j] += value;
  }

  /** Replaces the matrix J by the factors of I − aJ. */
  factorShifted(a: number): void {
    const { n, width } = this, m = this.#entries;
    for (let k = 0; k < m.length; k++) m[k] *= -a;
    for (let i = 0; i < n; i++) m[this.#row(i) + i] += 1;
    for (let k = 0; k < n; k++) {
      const last = Math.min(n - 1, k + width), top = this.#row(k);
      for (let i = k + 1; i <= last; i++) {
        const row = this.#row(i), factor = m[row + k] /= m[top + k];
        for (let j = k + 1; j <= last; j++) m[row + j] -= factor * m[top + j];
      }
    }
  }

  /** b ← (LU)⁻¹ b. */
  solve(b: Float64Array): void {
    const { n, width } = this, m = this.#entries;
    for (let i = 0; i < n; i++) for (let j = Math.max(0, i - width); j < i; j++) b[i] -= m[this.#row(i) + j] * b[j];
    for (let i = n - 1; i >= 0; i--) {
      for (let j = Math.min(n - 1, i + width); j > i; j--) b[i] -= m[this.#row(i) + j] * b[j];
      b[i] /= m[this.#row(i) + i];
    }
  }

  /** b ← (LU)⁻ᵀ b. */
  solveTransposed(b: Float64Array): void {
    const { n, width } = this, m = this.#entries;
    for (let i = 0; i < n; i++) {
      b[i] /= m[this.#row(i) + i];
      for (let j = Math.min(n - 1, i + width); j > i; j--) b[j] -= m[this.#row(i) + j] * b[i];
    }
    for (let i = n - 1; i >= 0; i--) {
      for (let j = Math.max(0, i - width); j < i; j++) b[j] -= m[this.#row(i) + j] * b[i];
    }
  }
}
