/**
 * The high-order Boussinesq model of Madsen and Fuhrman (Ma 2010, chapter 7, eqs. 9-14), in one dimension. Two fields û
 * and ŵ at ẑ = −h/2 give the flow at any level, through operators of up to the fifth derivative:
 *
 *     u = J₁û + J₂ŵ,    w = J₁ŵ − J₂û
 *     w + h′u = −∂h/∂t on the bed,      u + η′w = V on the surface
 *     ∂η/∂t = (1 + η′²) w − η′V,      head = V²/2 − (1 + η′²) w²/2
 *
 * The surface conditions are exact. The book's stencils have seven points on one grid. Here û lives on faces and ŵ in
 * cells, and a stencil takes the seven or six of them within three cells. The fifth derivative is of second order.
 */
import { BandedSystem } from "../../numerics/banded.ts";
import { across, between, type Mesh } from "./mesh.ts";
import type { Closure, Equations } from "./problem.ts";
import type { Seabed } from "./seabed.ts";

/** Derivatives 0 to 5. */
const TERMS = 6;
/** A stencil runs this many half cells each way. */
const REACH = 6;
const WIDTH = 2 * REACH + 1;

/** Factors on the slope terms with the second to fifth derivative: the book's β, which tune shoaling on the bed alone. */
const TUNED = Float64Array.of(0.95583, 0.72885, 0.51637, 0.28478);
const PLAIN = Float64Array.of(1, 1, 1, 1);

/** Writes the factors of each derivative in J₁ and J₂, at `p` above the level `z`, whose slope is `slope`. */
function expand(j1: Float64Array, j2: Float64Array, p: number, z: number, slope: number, beta: Float64Array): void {
  const p2 = p * p;
  const z2 = z * z;
  const zp = z * p;
  const p4 = p2 * p2;
  const mixed = z2 * p2;
  const z4 = z2 * z2 * (1 / 504);
  j1[0] = 1;
  j1[1] = slope * p;
  j1[2] = z2 * (1 / 18) - 0.5 * p2;
  j1[3] = slope * beta[1] * p * (z2 * (1 / 18) - zp * (1 / 9) - 0.5 * p2);
  j1[4] = p4 * (1 / 24) - mixed * (1 / 36) + z4;
  j1[5] = slope * beta[3] * p * (j1[4] + zp * (p2 * (1 / 54) - z2 * (1 / 126)));
  j2[0] = 0;
  j2[1] = p;
  j2[2] = slope * beta[0] * (p2 + zp * (1 / 9));
  j2[3] = p * (z2 * (1 / 18) - p2 * (1 / 6));
  j2[4] = slope * beta[2] * (zp * (z2 * (1 / 126) - p2 * (1 / 18)) + mixed * (1 / 18) - p4 * (1 / 6));
  j2[5] = p * (p4 * (1 / 120) - mixed * (1 / 108) + z4);
}

/** Entry `TERMS * (offset + REACH) + n` weighs the value `offset` half cells away in the nth derivative of its field. */
function stencils(spacing: number): Float64Array {
  const weights = new Float64Array(TERMS * WIDTH);
  for (let offset = -REACH; offset <= REACH; offset++) {
    // The Taylor coefficients of the Lagrange polynomial that is 1 here, and 0 at the field's other points.
    let taylor = [1, 0, 0, 0, 0, 0];
    for (let other = -REACH + Math.abs(offset % 2); other <= REACH; other += 2) {
      if (other === offset) continue;
      taylor = taylor.map((own, n, all) => ((all[n - 1] ?? 0) * 2 / spacing - own * other) / (offset - other));
    }
    weights.set(taylor.map((value, n) => value * [1, 1, 2, 6, 24, 120][n]), TERMS * (offset + REACH));
  }
  return weights;
}

class HighOrder implements Closure {
  /** Row and column m lie m half cells from the left wall: even for V and û, odd for the bed and ŵ. */
  readonly #system: BandedSystem;
  /** The rows of the bed and the walls. */
  readonly #fixed: Float64Array;
  readonly #weights: Float64Array;
  /** The solution, continued beyond the walls. */
  readonly #flow: Float64Array;
  readonly #operators = Array.from({ length: 4 }, () => new Float64Array(TERMS));

  constructor(private readonly mesh: Mesh, private readonly bed: Seabed) {
    const { cells, spacing } = mesh.directions[0];
    this.#system = new BandedSystem(2 * cells + 1, REACH);
    this.#fixed = this.#system.entries.slice();
    this.#weights = stencils(spacing);
    this.#flow = new Float64Array(2 * cells + WIDTH);
    this.#layBed();
  }

  evaluate(etaRate: Float64Array, head: Float64Array, eta: Float64Array, [surface]: Float64Array[]): void {
    const { mesh: { first, end, directions: [x] }, bed: { depth, rate, faces: [h], moves } } = this;
    const per = 1 / x.spacing;
    const system = this.#system;
    const { entries, values, rows } = system;
    const [j1, j2, own, other] = this.#operators;
    if (moves) this.#layBed();
    entries.set(this.#fixed);
    values[0] = values[rows - 1] = 0;
    for (let k = first, m = 0; k < end; k++, m += 2) {
      values[m + 1] = -rate[k];
      if (m === 0) continue;
      const tilt = per * across(eta, k, 1);
      expand(j1, j2, between(eta, k, 1) + h[k] / 2, -h[k] / 2, 0.5 * per * (depth[k - 1] - depth[k]), PLAIN);
      for (let n = 0; n < TERMS; n++) {
        own[n] = j1[n] - tilt * j2[n];
        other[n] = j2[n] + tilt * j1[n];
      }
      this.#writeRow(entries, m, own, other);
      values[m] = surface[k];
    }
    system.solve();

    const flow = this.#flow;
    const weights = this.#weights;
    flow.set(values, REACH);
    for (let g = 1; g <= REACH; g++) {
      flow[REACH - g] = (g & 1 ? 1 : -1) * values[g];
      flow[REACH + rows - 1 + g] = (g & 1 ? 1 : -1) * values[rows - 1 - g];
    }
    for (let k = first, m = 1; k < end; k++, m += 2) {
      expand(j1, j2, eta[k] + depth[k] / 2, -depth[k] / 2, 0.5 * per * (h[k] - h[k + 1]), PLAIN);
      let w = 0;
      for (let i = 0; i < WIDTH; i++) w += flow[m + i] * (i & 1 ? -weigh(j2, weights, i) : weigh(j1, weights, i));
      const tilt = per * (8 * (eta[k + 1] - eta[k - 1]) - eta[k + 2] + eta[k - 2]) / 12;
      const v = between(surface, k + 1, 1);
      etaRate[k] = (1 + tilt * tilt) * w - tilt * v;
      head[k] = 0.5 * (v * v - (1 + tilt * tilt) * w * w);
    }
  }

  /** Eq. 11, which leaves out the products of two slopes. */
  #layBed(): void {
    const { mesh: { first, end, directions: [x] }, bed: { depth, faces: [h] } } = this;
    const system = this.#system;
    const fixed = this.#fixed.fill(0);
    const [j1, j2, own, other] = this.#operators;
    fixed[system.diagonal(0)] = fixed[system.diagonal(system.rows - 1)] = 1;
    for (let k = first, m = 1; k < end; k++, m += 2) {
      const slope = (h[k + 1] - h[k]) / x.spacing;
      expand(j1, j2, -depth[k] / 2, -depth[k] / 2, -slope / 2, TUNED);
      for (let n = 0; n < TERMS; n++) {
        own[n] = j1[n] + (n & 1 ? slope * j2[n] : 0);
        other[n] = (n & 1 ? 0 : slope * j1[n]) - j2[n];
      }
      this.#writeRow(fixed, m, own, other);
    }
  }

  /** Adds to row m the operator `own` on the field that lives there, and `other` on the other. Walls reflect them. */
  #writeRow(entries: Float64Array, m: number, own: Float64Array, other: Float64Array): void {
    const last = this.#system.rows - 1;
    const origin = this.#system.diagonal(m) - m;
    const weights = this.#weights;
    for (let i = 0, column = m - REACH; i < WIDTH; i++, column++) {
      const entry = weigh(i & 1 ? other : own, weights, i);
      if (column >= 0 && column <= last) entries[origin + column] += entry;
      else entries[origin + (column < 0 ? -column : 2 * last - column)] += column & 1 ? entry : -entry;
    }
  }
}

/** An operator's weight on point i of a stencil. */
function weigh(operator: Float64Array, weights: Float64Array, i: number): number {
  const at = TERMS * i;
  return operator[0] * weights[at] + operator[1] * weights[at + 1] + operator[2] * weights[at + 2] +
    operator[3] * weights[at + 3] + operator[4] * weights[at + 4] + operator[5] * weights[at + 5];
}

/** J₁ and J₂ at the surface act as cosh and sinh of kh/2, and the bed condition doubles the angle. */
function speed(kh: number): number {
  const q = kh * kh / 4;
  const cosh = 1 + q * (4 / 9 + q / 63);
  const sinhOver = 1 + q * (1 / 9 + q / 945);
  return Math.sqrt(cosh * sinhOver / (cosh * cosh + q * sinhOver * sinhOver));
}

/** Madsen and Fuhrman's model, in one dimension. The speed is within 1 % up to kh = 25. */
export function highOrder(): Equations {
  return { speed, closure: (mesh, bed) => new HighOrder(mesh, bed) };
}
