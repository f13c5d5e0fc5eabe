/** Cosine series between two walls. */
import { RealFft } from "../../numerics/fft.ts";
import type { Basis } from "./basis.ts";

/**
 * f(x) = Σ cₘ cos(mπx/L) at the centres of n equal cells. Each transform is one real transform of n points: the even
 * cells followed by the odd ones reversed, with mode m turned by mπ/2n.
 */
export class CosineGrid implements Basis {
  /** The length of a spectrum, which is that of an array of values. */
  readonly size: number;
  readonly wavenumber: Float64Array;
  readonly reach: Float64Array;
  /** Where the values lie. */
  readonly x: Float64Array;
  readonly #fft: RealFft;
  readonly #cos: Float64Array;
  readonly #sin: Float64Array;
  readonly #folded: Float64Array;
  readonly #turned: Float64Array;
  readonly #reversed: Float64Array;

  /**
   * Lays out equal cells between walls at 0 and `length`.
   *
   * @param points A power of two.
   * @param modes The highest mode that unknowns keep.
   * @throws {RangeError} If the length is not positive, or the points are no power of two or too few for the modes.
   */
  constructor(readonly length: number, readonly points: number, modes: number = points / 2) {
    if (!(length > 0 && length < Infinity)) throw new RangeError(`A grid needs a positive length: got ${length}`);
    if (!(modes >= 1 && modes < points)) throw new RangeError(`${points} points cannot hold ${modes} modes`);
    const table = (entry: (m: number) => number): Float64Array =>
      Float64Array.from({ length: points }, (_, m) => entry(m));
    this.#fft = new RealFft(points);
    this.size = points;
    this.wavenumber = table((m) => m * Math.PI / length);
    this.reach = table((m) => m / modes);
    this.x = table((i) => (i + 0.5) * length / points);
    this.#cos = table((m) => Math.cos(m * Math.PI / (2 * points)));
    this.#sin = table((m) => Math.sin(m * Math.PI / (2 * points)));
    this.#folded = new Float64Array(points);
    this.#turned = new Float64Array(points + 2);
    this.#reversed = new Float64Array(points);
  }

  /** Writes the coefficients cₘ of `values`. */
  forward(spectrum: Float64Array, values: Float64Array): void {
    const n = this.points;
    const half = n >> 1;
    const folded = this.#folded;
    const z = this.#turned;
    const cos = this.#cos;
    const sin = this.#sin;
    for (let i = 0; i < half; i++) {
      folded[i] = values[2 * i];
      folded[n - 1 - i] = values[2 * i + 1];
    }
    this.#fft.forward(z, folded);
    const scale = 2 / n;
    spectrum[0] = z[0] / n;
    for (let m = 1; m <= half; m++) {
      spectrum[n - m] = scale * (sin[m] * z[2 * m] - cos[m] * z[2 * m + 1]);
      spectrum[m] = scale * (cos[m] * z[2 * m] + sin[m] * z[2 * m + 1]);
    }
  }

  /** Writes the sum of the series at the cells' centres. */
  inverse(values: Float64Array, spectrum: Float64Array): void {
    this.#sum(values, spectrum, 1);
  }

  /** At cell i, sin(mπx/L) = (−1)ⁱ cos((n − m)πx/L): a sine series is a cosine series read backwards. */
  slope(values: Float64Array, spectrum: Float64Array): void {
    const n = this.points;
    const reversed = this.#reversed;
    const k = this.wavenumber;
    for (let m = 1; m < n; m++) reversed[n - m] = -k[m] * spectrum[m];
    this.#sum(values, reversed, -1);
  }

  probe(x: number): Float64Array {
    return this.wavenumber.map((k) => Math.cos(k * x));
  }

  #sum(values: Float64Array, spectrum: Float64Array, oddSign: number): void {
    const n = this.points;
    const half = n >> 1;
    const folded = this.#folded;
    const z = this.#turned;
    const cos = this.#cos;
    const sin = this.#sin;
    z[0] = n * spectrum[0];
    for (let m = 1; m <= half; m++) {
      z[2 * m] = half * (cos[m] * spectrum[m] + sin[m] * spectrum[n - m]);
      z[2 * m + 1] = half * (sin[m] * spectrum[m] - cos[m] * spectrum[n - m]);
    }
    this.#fft.inverse(folded, z);
    for (let i = 0; i < half; i++) {
      values[2 * i] = folded[i];
      values[2 * i + 1] = oddSign * folded[n - 1 - i];
    }
  }
}
