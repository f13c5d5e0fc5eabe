/**
 * Standing gravity-capillary waves of length 2π, with g = 1 and τ the surface tension over density:
 *
 *     u = (φ_x − η_x Gφ)/(1 + η_x²),   v = Gφ + η_x u
 *     η_t = Gφ,   φ_t = P[v Gφ − (u² + v²)/2 − η + τ (η_x/√(1 + η_x²))_x]
 *
 * P removes the mean. A perturbation, with w = δφ − v δη, obeys
 *
 *     δη_t = Gw − (u δη)_x,   δφ_t = P[v δη_t − u (w_x + v_x δη) − δη + τ (δη_x/(1 + η_x²)^(3/2))_x]
 *
 * Source: Wilkening and Yu (2012), sections 2 and 3 and appendix B.
 */
import { dot } from "../../numerics/vectors.ts";
import { EvenSurface } from "./boundary_integral.ts";
import { type Flow, membersOf, type Shot } from "./shooting.ts";

/** A state is η and then φ at the points of the surface. */
function waterFlow(surface: EvenSurface, tension: number): Flow {
  const { n, slope, weights } = surface;
  const [u, v, vSlope, even, odd, spare] = Array.from({ length: 6 }, () => new Float64Array(n));
  /** Adds τ times the derivative of `odd`, and removes the mean. */
  const finish = (phiRate: Float64Array): void => {
    if (tension > 0) surface.differentiate(spare.fill(0), odd);
    for (let j = 0; tension > 0 && j < n; j++) phiRate[j] += tension * odd[j];
    const mean = dot(phiRate, weights);
    for (let j = 0; j < n; j++) phiRate[j] -= mean;
  };
  const stateRate = (etaRate: Float64Array, phiRate: Float64Array, eta: Float64Array, phi: Float64Array): void => {
    surface.setSurface(eta);
    surface.dirichletToNeumann(etaRate, phi);
    u.set(phi);
    surface.differentiate(u, spare.fill(0));
    for (let j = 0; j < n; j++) {
      u[j] = (u[j] - slope[j] * etaRate[j]) / (1 + slope[j] ** 2);
      vSlope[j] = v[j] = etaRate[j] + slope[j] * u[j];
      phiRate[j] = v[j] * etaRate[j] - (u[j] ** 2 + v[j] ** 2) / 2 - eta[j];
      odd[j] = slope[j] / Math.sqrt(1 + slope[j] ** 2);
    }
    surface.differentiate(vSlope, spare.fill(0));
    finish(phiRate);
  };
  const linearRate = (etaRate: Float64Array, phiRate: Float64Array, eta: Float64Array, phi: Float64Array): void => {
    for (let j = 0; j < n; j++) {
      even[j] = phi[j] - v[j] * eta[j];
      odd[j] = u[j] * eta[j];
    }
    surface.dirichletToNeumann(etaRate, even);
    surface.differentiate(even, odd);
    for (let j = 0; j < n; j++) {
      etaRate[j] -= odd[j];
      phiRate[j] = v[j] * etaRate[j] - u[j] * (even[j] + vSlope[j] * eta[j]) - eta[j];
    }
    if (tension > 0) {
      odd.set(eta);
      surface.differentiate(odd, spare.fill(0));
      for (let j = 0; j < n; j++) odd[j] /= (1 + slope[j] ** 2) * Math.sqrt(1 + slope[j] ** 2);
    }
    finish(phiRate);
  };
  return {
    size: 2 * n,
    rate(out: Float64Array, bundle: Float64Array): void {
      const to = membersOf(out, n), from = membersOf(bundle, n);
      for (let c = 0; c < to.length; c += 2) (c === 0 ? stateRate : linearRate)(to[c], to[c + 1], from[c], from[c + 1]);
      // Aliasing on a clustered mesh makes the top modes stiff, so the rates are filtered as well as the steps.
      for (const field of to) surface.filter(field);
    },
    filter: (state) => membersOf(state, n).forEach((field) => surface.filter(field)),
  };
}

/** The resolution of a standing wave in space and time. */
export interface StandingWaveGrid {
  /** In one wavelength, a power of two. */
  points: number;
  /** The Fourier modes of the initial state that are varied. */
  modes: number;
  /** Time steps in a quarter of a period. */
  steps: number;
  /** The spacing at the crest over that at the trough. */
  clustering: number;
}

/**
 * Starts midway between two states of rest, from η = Σ 2c_k cos kx over even k and φ = the same over odd k, and asks that
 * φ vanish a quarter of a period later. Entry k of a point is c_k. With c₁ < 0 the crest then stands at x = π.
 */
export function standingWaveShot(
  depth: number,
  tension: number,
  grid: StandingWaveGrid,
): Shot & { surface: EvenSurface } {
  const surface = new EvenSurface(grid.points, depth, grid.clustering), { n, x, weights } = surface;
  const modes = Array.from({ length: grid.modes }, (_, i) => {
    const mode = new Float64Array(2 * n);
    mode.set(x.map((at) => 2 * Math.cos((i + 1) * at)), i % 2 === 0 ? n : 0);
    return mode;
  });
  const residual = (state: Float64Array): Float64Array => weights.map((weight, j) => Math.sqrt(weight) * state[n + j]);
  return { flow: waterFlow(surface, tension), modes, fraction: 1 / 4, steps: grid.steps, residual, surface };
}
