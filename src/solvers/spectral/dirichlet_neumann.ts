/** The Dirichlet-Neumann operator: from the potential on a free surface to the flux through it. */
import { addProduct, arrays, multiply, taylorPowers } from "./basis.ts";
import { flatSymbol } from "./linear.ts";
import type { PeriodicGrid } from "./periodic_grid.ts";

/** The water under a flat surface. */
export interface Bed {
  /** The flat-bed multiplier, by coefficient, that is nearest to G₀. Steppers integrate this part exactly. */
  readonly symbol: Float64Array;
  /** Spectrum of the flux that the bed's own motion drives through a surface at zero potential. */
  readonly source?: Float64Array;
  /** out = G₀ f, on spectra. */
  apply(out: Float64Array, spectrum: Float64Array): void;
  /** Brings a moving bed to a time. */
  moveTo?(time: number): void;
}

/** G₀ = |k| tanh |k|h. The depth may be infinite. @throws {RangeError} Unless it is positive. */
export function flatBed(grid: PeriodicGrid, depth: number): Bed {
  if (!(depth > 0)) throw new RangeError(`The depth must be positive: got ${depth}`);
  const symbol = grid.wavenumber.map((k) => flatSymbol(k, depth));
  return { symbol, apply: (out, spectrum) => multiply(out, symbol, spectrum) };
}

/**
 * G(η)ξ = φ_z − ∇η·∇φ on z = η, where φ is harmonic, equals ξ there, and obeys the bed's condition. It is summed as
 * the Taylor series G₀ + … + G_M in η. With K = |k| and pⱼ = ηʲ/j!,
 *
 *     Gₙξ = −Bₙ ∇·(pₙ ∇ξ) − Σ_{j=1..n} Aⱼ (pⱼ Gₙ₋ⱼξ)
 *     Aⱼ = Kʲ (j even), G₀ Kʲ⁻¹ (j odd);   Bₙ = Kⁿ⁻¹ (n odd), G₀ Kⁿ⁻² (n even)
 *
 * Source: Xu and Guyenne (2009), eqs. 12-13; Guyenne and Nicholls (2007), eq. 2.5. Over topography G₀ does not commute
 * with K and must act last, which is not the order that the second paper prints. A moving bed only adds its source to
 * G₀ξ. Round-off grows as (k_max max|η|)^M, so a finer grid lowers the best order. Any consistent units.
 */
export class DirichletNeumann {
  /** Values of ∇ξ from the latest `apply`, one array for each direction. */
  readonly gradient: Float64Array[];
  readonly #powers: Float64Array[];
  readonly #terms: Float64Array[];
  /** K⁰, K², K⁴, … */
  readonly #even: Float64Array[];
  readonly #product: Float64Array;
  readonly #spectra: Float64Array[];

  /**
   * Keeps the terms up to η to the power `order`. Order 0 is linear theory.
   *
   * @throws {RangeError} Unless the order is a whole number from 0 to 30.
   */
  constructor(readonly grid: PeriodicGrid, readonly bed: Bed, readonly order: number) {
    if (!(Number.isInteger(order) && order >= 0 && order <= 30)) {
      throw new RangeError(`The order must be a whole number from 0 to 30: got ${order}`);
    }
    this.gradient = arrays(grid.dimensions, grid.points);
    this.#powers = arrays(order + 1, grid.points);
    this.#terms = arrays(order, grid.points);
    this.#even = Array.from({ length: (order >> 1) + 1 }, (_, j) => grid.wavenumber.map((k) => k ** (2 * j)));
    this.#product = new Float64Array(grid.points);
    this.#spectra = arrays(4, grid.size);
  }

  /** Writes the spectrum of G(η)ξ, from the values of η and the spectrum of ξ. Allocates nothing. */
  apply(out: Float64Array, eta: Float64Array, xi: Float64Array): void {
    const { grid, bed, gradient } = this;
    const powers = this.#powers;
    const even = this.#even;
    const product = this.#product;
    const [term, underBed, divergence, work] = this.#spectra;
    taylorPowers(powers, eta);
    for (let d = 0; d < gradient.length; d++) grid.slope(gradient[d], xi, d);
    bed.apply(term, xi);
    if (bed.source) addProduct(term, 1, even[0], bed.source);
    out.set(term);

    for (let n = 1; n <= this.order; n++) {
      grid.inverse(this.#terms[n - 1], term);
      term.fill(0);
      underBed.fill(0);
      divergence.fill(0);
      for (let d = 0; d < gradient.length; d++) {
        multiply(product, powers[n], gradient[d]);
        grid.forward(work, product);
        grid.addDerivative(divergence, work, d);
      }
      addProduct(n % 2 === 1 ? term : underBed, -1, even[(n - 1) >> 1], divergence);
      for (let j = 1; j <= n; j++) {
        multiply(product, powers[j], this.#terms[n - j]);
        grid.forward(work, product);
        addProduct(j % 2 === 0 ? term : underBed, -1, even[j >> 1], work);
      }
      bed.apply(work, underBed);
      for (let i = 0; i < out.length; i++) out[i] += term[i] += work[i];
    }
  }

  /** The values of G(η)ξ from the values of η and ξ. */
  flux(eta: Float64Array, xi: Float64Array): Float64Array {
    const { grid } = this;
    const [spectrum, out] = arrays(2, grid.size);
    const values = new Float64Array(grid.points);
    grid.forward(spectrum, xi);
    this.apply(out, eta, spectrum);
    grid.inverse(values, out);
    return values;
  }
}
