/**
 * Dense LU factorisation with partial pivoting, in place on a row-major array. It serves inner loops that factor a
 * matrix at every Runge-Kutta stage, where `ml-matrix` would allocate one each time.
 */
export class DenseLu {
  /** Fill this, then call `factor`. */
  readonly matrix: Float64Array;
  readonly #pivots: Int32Array;

  constructor(readonly n: number) {
    this.matrix = new Float64Array(n * n);
    this.#pivots = new Int32Array(n);
  }

  /** A singular matrix leaves infinities or NaN in later solutions. */
  factor(): void {
    const { n, matrix: a } = this;
    for (let k = 0; k < n; k++) {
      let pivot = k;
      for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) pivot = i;
      this.#pivots[k] = pivot;
      const top = k * n;
      for (let j = 0; pivot !== k && j < n; j++) {
        const held = a[top + j];
        a[top + j] = a[pivot * n + j];
        a[pivot * n + j] = held;
      }
      for (let row = top + n; row < n * n; row += n) {
        const factor = a[row + k] /= a[top + k];
        for (let j = k + 1; j < n; j++) a[row + j] -= factor * a[top + j];
      }
    }
  }

  /** Overwrites `b` with the solution of A x = b. */
  solve(b: Float64Array): void {
    const { n, matrix: a } = this, pivots = this.#pivots;
    for (let i = 0; i < n; i++) {
      let sum = b[pivots[i]];
      b[pivots[i]] = b[i];
      for (let j = 0; j < i; j++) sum -= a[i * n + j] * b[j];
      b[i] = sum;
    }
    for (let i = n - 1; i >= 0; i--) {
      let sum = b[i];
      for (let j = i + 1; j < n; j++) sum -= a[i * n + j] * b[j];
      b[i] = sum / a[i * n + i];
    }
  }
}
