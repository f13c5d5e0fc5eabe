/** Zakharov's equations on the Dirichlet-Neumann operator. */
import { addProduct, arrays } from "./basis.ts";
import { type Bed, DirichletNeumann } from "./dirichlet_neumann.ts";
import type { SurfaceEquations } from "./evolution.ts";
import { GRAVITY } from "./linear.ts";
import type { PeriodicGrid } from "./periodic_grid.ts";

/** Adds to the values of ∂η/∂t and ∂ξ/∂t, given those of η and ∂ξ/∂x. */
export type Forcing = (rates: readonly Float64Array[], eta: Float64Array, xiX: Float64Array, time: number) => void;

/** The order at which the operator is cut, and the forces on the water. */
export interface PotentialFlowOptions {
  /** The highest power of η in the operator. 0 is linear theory. */
  order: number;
  /** Default: 9.81 m/s². */
  gravity?: number;
  /** Terms that make or absorb waves. Default: none. */
  forcing?: Forcing;
}

/**
 * Irrotational flow under a free surface z = η with potential ξ, in one or two horizontal dimensions:
 *
 *     ∂η/∂t = G(η)ξ
 *     ∂ξ/∂t = −gη − |∇ξ|²/2 + (G(η)ξ + ∇η·∇ξ)² / (2 (1 + |∇η|²))
 *
 * Source: Xu and Guyenne (2009), eqs. 6-7. Any consistent units; SI by default.
 */
export class PotentialFlow implements SurfaceEquations {
  /** g, as the options give it. */
  readonly gravity: number;
  readonly symbol: Float64Array;
  readonly #operator: DirichletNeumann;
  readonly #forcing?: Forcing;
  readonly #fields: Float64Array[];
  readonly #rates: Float64Array[];
  readonly #slopes: Float64Array[];
  readonly #work: Float64Array;

  /**
   * Takes a bed made on the same grid.
   *
   * @throws {RangeError} Unless the order is a whole number from 0 to 30.
   */
  constructor(readonly basis: PeriodicGrid, readonly bed: Bed, options: PotentialFlowOptions) {
    this.gravity = options.gravity ?? GRAVITY;
    this.symbol = bed.symbol;
    this.#operator = new DirichletNeumann(basis, bed, options.order);
    this.#forcing = options.forcing;
    this.#fields = arrays(2, basis.points);
    this.#rates = arrays(2, basis.points);
    this.#slopes = arrays(basis.dimensions, basis.points);
    this.#work = new Float64Array(basis.size);
  }

  remainder(out: Float64Array, state: Float64Array, time: number): void {
    const { basis } = this;
    const { size } = basis;
    const etaHat = state.subarray(0, size);
    const xiHat = state.subarray(size);
    const etaOut = out.subarray(0, size);
    const [eta] = this.#fields;
    const [etaRate, xiRate] = this.#rates;
    this.bed.moveTo?.(time);
    basis.inverse(eta, etaHat);
    this.#operator.apply(etaOut, eta, xiHat);
    if (this.#operator.order > 0) this.#bernoulli(xiRate, etaHat, etaOut);
    else xiRate.fill(0);
    addProduct(etaOut, -1, this.symbol, xiHat);
    if (this.#forcing) {
      const work = this.#work;
      etaRate.fill(0);
      this.#forcing(this.#rates, eta, this.#operator.gradient[0], time);
      basis.forward(work, etaRate);
      for (let i = 0; i < size; i++) etaOut[i] += work[i];
    }
    basis.forward(out.subarray(size), xiRate);
  }

  /** The nonlinear part of ∂ξ/∂t. */
  #bernoulli(out: Float64Array, etaHat: Float64Array, fluxHat: Float64Array): void {
    const flux = this.#fields[1];
    const slopes = this.#slopes;
    this.basis.inverse(flux, fluxHat);
    for (let d = 0; d < slopes.length; d++) this.basis.slope(slopes[d], etaHat, d);
    const [etaX, etaY] = slopes;
    const [xiX, xiY] = this.#operator.gradient;
    const flat = slopes.length === 1;
    for (let i = 0; i < out.length; i++) {
      const sy = flat ? 0 : etaY[i];
      const v = flat ? 0 : xiY[i];
      const w = flux[i] + etaX[i] * xiX[i] + sy * v;
      out[i] = 0.5 * (w * w / (1 + etaX[i] * etaX[i] + sy * sy) - xiX[i] * xiX[i] - v * v);
    }
  }
}

/** The Hamiltonian ½ (ξ G(η)ξ + gη²) over a fixed bed, as a mean over the grid and per unit density. */
export function meanEnergy(
  operator: DirichletNeumann,
  eta: Float64Array,
  xi: Float64Array,
  gravity: number = GRAVITY,
): number {
  return operator.flux(eta, xi).reduce((sum, flux, i) => sum + xi[i] * flux + gravity * eta[i] ** 2, 0) /
    (2 * eta.length);
}
