/** The conformal map of a flat strip onto the water between still level and a periodic bed. */
import { mean } from "../../numerics/vectors.ts";
import { arrays } from "./basis.ts";
import { PeriodicGrid } from "./periodic_grid.ts";

/** The map is settled when an iteration moves no point by more than this fraction of the strip's depth. */
const SETTLED = 1e-9;
const MOST_ITERATIONS = 300;

/**
 * With h(s) the depth at the image of the strip's bottom point s, D its mean, and ĥ its other modes,
 *
 *     x(s, σ) = s + Σ ĥₖ cosh(kσ) / (i sinh kD) exp(iks),   −D ≤ σ ≤ 0.
 *
 * The bottom row is a fixed point, found by an iteration that converges for slopes below about 1.
 */
export class BedMap {
  readonly strip: PeriodicGrid;
  /** D. */
  depth = 0;
  /** x at the images of the strip's points, on the bed and at still level. */
  readonly bottom: Float64Array;
  readonly top: Float64Array;
  readonly #s: Float64Array;
  readonly #fields: Float64Array[];
  readonly #spectra: Float64Array[];

  /** Starts from the long-wave map dx/ds = h/D. Call `fit` before reading it. */
  constructor(length: number, points: number, depth: (x: number) => number) {
    this.strip = new PeriodicGrid({ length, points });
    this.#s = this.strip.sample((s) => s);
    this.#fields = arrays(3, points);
    this.#spectra = arrays(2, this.strip.size);
    this.top = new Float64Array(points);
    this.bottom = new Float64Array(points);
    const ds = length / points;
    const harmonicMean = 1 / mean(this.#s.map((x) => 1 / depth(x)));
    for (let j = 1; j < points; j++) {
      const x = this.bottom[j - 1];
      this.bottom[j] = x + ds * depth(x + ds * depth(x) / (2 * harmonicMean)) / harmonicMean;
    }
  }

  /** Fits the map to a bed, starting from where it is. @throws {Error} If the bed is dry or too steep. */
  fit(depth: (x: number) => number): void {
    const { strip, bottom } = this;
    const { length, points } = strip.x;
    const [h, residual] = this.#fields;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      for (let j = 0; j < points; j++) {
        const x = bottom[j] - length * Math.floor(bottom[j] / length);
        h[j] = depth(x);
        if (!(h[j] > 0)) throw new Error(`The bed must stay under water: the depth is ${h[j]} at ${x} along the grid`);
      }
      this.depth = mean(h);
      strip.forward(this.#spectra[0], h);
      this.#row(residual, Math.tanh);
      let largest = 0;
      for (let j = 0; j < points; j++) largest = Math.max(largest, Math.abs(residual[j] -= bottom[j]));
      if (largest < SETTLED * this.depth) return this.#row(this.top, Math.sinh);
      if (!(largest < length)) break;
      this.#correct();
    }
    throw new Error(
      "The conformal map of the bed does not converge: the bed is too steep (above about 1), or its depth varies too widely",
    );
  }

  /** dx/ds along the bed. */
  stretch(out: Float64Array): void {
    const [hHat, work] = this.#spectra;
    const k = this.strip.wavenumber;
    work[0] = this.strip.points;
    for (let i = 2; i < work.length; i++) work[i] = hHat[i] * k[i] / Math.tanh(k[i] * this.depth);
    this.strip.inverse(out, work);
  }

  /** x along the bottom (`divisor` tanh) or the top (sinh). */
  #row(out: Float64Array, divisor: (kD: number) => number): void {
    const [hHat, work] = this.#spectra;
    const k = this.strip.wavenumber;
    work.fill(0);
    for (let i = 2; i < work.length - 2; i += 2) {
      const scale = 1 / divisor(k[i] * this.depth);
      work[i] = scale * hHat[i + 1];
      work[i + 1] = -scale * hHat[i];
    }
    this.strip.inverse(out, work);
    for (let j = 0; j < out.length; j++) out[j] += this.#s[j];
  }

  /**
   * A plain iteration amplifies errors that are long beside the depth. So the residual r gets the correction u that
   * Newton's method gives for the long-wave map: d(u/h)/ds = r (dh/ds) / h² + constant, with u periodic and of zero mean.
   */
  #correct(): void {
    const [h, r, u] = this.#fields;
    const n = h.length;
    for (let j = 0; j < n; j++) u[j] = r[j] * (h[(j + 1) % n] - h[(j + n - 1) % n]) / (2 * h[j] * h[j]);
    const drift = mean(u);
    for (let j = 0, sum = 0; j < n; j++) {
      const step = u[j] - drift;
      u[j] = h[j] * (sum + step / 2);
      sum += step;
    }
    const offset = mean(u) / this.depth;
    for (let j = 0; j < n; j++) this.bottom[j] += r[j] + u[j] - offset * h[j];
  }
}
