/**
 * Fourier transforms over `fft.js` that allocate nothing per call. Sizes are powers of two. Complex arrays are
 * interleaved: re, im, re, im. Forward transforms are unscaled, X[k] = Σ x[j] exp(−2πi jk/n); inverses divide by n.
 */
import FFT from "fft.js";

function requirePowerOfTwo(n: number, least: number): void {
  if (!(n >= least && Number.isInteger(Math.log2(n)))) {
    throw new RangeError(`A transform needs a power of two of at least ${least} points: got ${n}`);
  }
}

/** n complex values to n complex values. Two real fields may ride in it as the real and imaginary parts. */
export class ComplexFft {
  readonly #plan: FFT;

  /** @throws {RangeError} Unless `n` is a power of two, 2 or more. */
  constructor(readonly n: number) {
    requirePowerOfTwo(n, 2);
    this.#plan = new FFT(n);
  }

  /** `out` and `values` must be different arrays. */
  forward(out: Float64Array, values: Float64Array): void {
    this.#plan.transform(out, values);
  }

  /** `out` and `spectrum` must be different arrays. */
  inverse(out: Float64Array, spectrum: Float64Array): void {
    this.#plan.inverseTransform(out, spectrum);
  }
}

/** n real values to modes 0 to n/2 (n + 2 numbers), through one complex transform of half the length. */
export class RealFft {
  readonly #half: ComplexFft;
  readonly #packed: Float64Array;
  readonly #cos: Float64Array;
  readonly #sin: Float64Array;

  /** @throws {RangeError} Unless `n` is a power of two, 4 or more. */
  constructor(readonly n: number) {
    requirePowerOfTwo(n, 4);
    this.#half = new ComplexFft(n / 2);
    this.#packed = new Float64Array(n);
    this.#cos = Float64Array.from({ length: n / 4 + 1 }, (_, k) => Math.cos(2 * Math.PI * k / n));
    this.#sin = Float64Array.from({ length: n / 4 + 1 }, (_, k) => Math.sin(2 * Math.PI * k / n));
  }

  forward(spectrum: Float64Array, values: Float64Array): void {
    const n = this.n, z = this.#packed, cos = this.#cos, sin = this.#sin;
    this.#half.forward(z, values);
    spectrum[0] = z[0] + z[1];
    spectrum[n] = z[0] - z[1];
    spectrum[1] = spectrum[n + 1] = 0;
    // Modes k and n/2 − k are built from the transforms of the even samples and of the odd ones.
    for (let k = 1; k <= n >> 2; k++) {
      const a = 2 * k, b = n - a;
      const evenRe = 0.5 * (z[a] + z[b]), evenIm = 0.5 * (z[a + 1] - z[b + 1]);
      const oddRe = 0.5 * (z[a + 1] + z[b + 1]), oddIm = 0.5 * (z[b] - z[a]);
      const re = cos[k] * oddRe + sin[k] * oddIm, im = cos[k] * oddIm - sin[k] * oddRe;
      spectrum[a] = evenRe + re;
      spectrum[a + 1] = evenIm + im;
      spectrum[b] = evenRe - re;
      spectrum[b + 1] = im - evenIm;
    }
  }

  /** The imaginary parts of modes 0 and n/2 are ignored. */
  inverse(values: Float64Array, spectrum: Float64Array): void {
    const n = this.n, z = this.#packed, cos = this.#cos, sin = this.#sin;
    z[0] = 0.5 * (spectrum[0] + spectrum[n]);
    z[1] = 0.5 * (spectrum[0] - spectrum[n]);
    for (let k = 1; k <= n >> 2; k++) {
      const a = 2 * k, b = n - a;
      const evenRe = 0.5 * (spectrum[a] + spectrum[b]), evenIm = 0.5 * (spectrum[a + 1] - spectrum[b + 1]);
      const re = 0.5 * (spectrum[a] - spectrum[b]), im = 0.5 * (spectrum[a + 1] + spectrum[b + 1]);
      const oddRe = cos[k] * re - sin[k] * im, oddIm = cos[k] * im + sin[k] * re;
      z[a] = evenRe - oddIm;
      z[a + 1] = evenIm + oddRe;
      z[b] = evenRe + oddIm;
      z[b + 1] = oddRe - evenIm;
    }
    this.#half.inverse(values, z);
  }
}

/** `ny` rows of `nx` real values to `ny` rows of the modes 0 to nx/2 (nx + 2 numbers a row). */
export class RealFft2 {
  readonly #rows: RealFft;
  readonly #columns: ComplexFft;
  readonly #work: Float64Array;
  readonly #workRows: Float64Array[];
  readonly #row: Float64Array;
  readonly #column: Float64Array;
  readonly #transformed: Float64Array;

  constructor(readonly nx: number, readonly ny: number) {
    this.#rows = new RealFft(nx);
    this.#columns = new ComplexFft(ny);
    this.#work = new Float64Array((nx + 2) * ny);
    this.#workRows = Array.from({ length: ny }, (_, j) => this.#work.subarray(j * (nx + 2), (j + 1) * (nx + 2)));
    this.#row = new Float64Array(nx);
    this.#column = new Float64Array(2 * ny);
    this.#transformed = new Float64Array(2 * ny);
  }

  forward(spectrum: Float64Array, values: Float64Array): void {
    const { nx, ny } = this, row = this.#row;
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) row[i] = values[j * nx + i];
      this.#rows.forward(this.#workRows[j], row);
    }
    this.#alongColumns(spectrum, this.#work, false);
  }

  inverse(values: Float64Array, spectrum: Float64Array): void {
    this.#alongColumns(this.#work, spectrum, true);
    for (let j = 0; j < this.ny; j++) {
      this.#rows.inverse(this.#row, this.#workRows[j]);
      values.set(this.#row, j * this.nx);
    }
  }

  #alongColumns(to: Float64Array, from: Float64Array, inverse: boolean): void {
    const stride = this.nx + 2, ny = this.ny, column = this.#column, transformed = this.#transformed;
    for (let i = 0; i < stride; i += 2) {
      for (let j = 0; j < ny; j++) {
        column[2 * j] = from[j * stride + i];
        column[2 * j + 1] = from[j * stride + i + 1];
      }
      if (inverse) this.#columns.inverse(transformed, column);
      else this.#columns.forward(transformed, column);
      for (let j = 0; j < ny; j++) {
        to[j * stride + i] = transformed[2 * j];
        to[j * stride + i + 1] = transformed[2 * j + 1];
      }
    }
  }
}
