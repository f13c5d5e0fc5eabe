/** Fourier grids for functions of the conformal coordinate α: periodic ones, and traces of functions on a torus. */
import { RealFft, RealFft2 } from "../../numerics/fft.ts";

/** Coefficients are those of exp(iKα), interleaved as re, im: half the amplitude of a cosine. */
export class SpectralGrid {
  /** The numbers in one array of grid values: n1 × n2. */
  readonly points: number;
  /** The numbers in one array of coefficients. */
  readonly length: number;
  /** K for each mode. */
  readonly wavenumbers: Float64Array;
  /** exp(−36 (j/j_max)³⁶) in each direction, for each mode. */
  readonly filter: Float64Array;
  readonly #fft: RealFft | RealFft2;
  readonly #work: Float64Array;

  /**
   * A function of α is read off the n1 × n2 torus along (α₁, α₂) = (α, kα), so mode (j₁, j₂) has K = j₁ + k j₂. With the
   * default n2 = 1 it is simply 2π-periodic. Point (i, j) is stored at j n1 + i.
   */
  constructor(readonly n1: number, readonly n2: number = 1, readonly k: number = 0) {
    this.points = n1 * n2;
    this.length = (n1 + 2) * n2;
    this.#fft = n2 === 1 ? new RealFft(n1) : new RealFft2(n1, n2);
    this.#work = new Float64Array(this.length);
    const modes = Array.from({ length: this.length / 2 }, (_, m) => this.indices(m));
    this.wavenumbers = Float64Array.from(modes, ([j1, j2]) => j1 + k * j2);
    this.filter = Float64Array.from(modes, ([j1, j2]) => Math.exp(-36 * ((2 * j1 / n1) ** 36 + (2 * j2 / n2) ** 36)));
  }

  /** (j₁, j₂) of a mode. Those with j₁ < 0 are conjugates, and not stored. */
  indices(mode: number): [number, number] {
    const width = this.n1 / 2 + 1, row = Math.floor(mode / width);
    return [mode % width, 2 * row > this.n2 ? row - this.n2 : row];
  }

  /** Where the real part of mode (j₁, j₂) is stored. */
  offset(j1: number, j2: number): number {
    return ((j2 + this.n2) % this.n2) * (this.n1 + 2) + 2 * j1;
  }

  /** The coefficients of grid values: the inverse of `synthesise`. */
  analyse(values: Float64Array, out: Float64Array = new Float64Array(this.length)): Float64Array {
    this.#fft.forward(out, values);
    const scale = 1 / this.points;
    for (let i = 0; i < this.length; i++) out[i] *= scale;
    return out;
  }

  /** Grid values, after each mode is multiplied by `symbol`, and also by i if `imaginary`. */
  synthesise(
    coefficients: Float64Array,
    symbol?: Float64Array,
    imaginary: boolean = false,
    out: Float64Array = new Float64Array(this.points),
  ): Float64Array {
    const work = this.#work;
    for (let i = 0; i < this.length; i += 2) {
      const factor = symbol ? this.points * symbol[i >> 1] : this.points;
      work[i] = factor * (imaginary ? -coefficients[i + 1] : coefficients[i]);
      work[i + 1] = factor * (imaginary ? coefficients[i] : coefficients[i + 1]);
    }
    this.#fft.inverse(out, work);
    return out;
  }
}

/** The value and slope at x of a 2π-periodic function, from the coefficients of a periodic `SpectralGrid`. */
export function evaluate(coefficients: Float64Array, x: number): { value: number; slope: number } {
  const c = Math.cos(x), s = Math.sin(x);
  let value = coefficients[0], slope = 0, re = 1, im = 0;
  for (let i = 2; i < coefficients.length - 2; i += 2) {
    const next = re * c - im * s;
    im = re * s + im * c;
    re = next;
    value += 2 * (coefficients[i] * re - coefficients[i + 1] * im);
    slope -= i * (coefficients[i] * im + coefficients[i + 1] * re);
  }
  return { value, slope };
}
