/**
 * Viscous, isentropic gas in a closed tube of length 1, driven by a piston at x = h(t). Density and sound speed at rest are
 * 1. In the mass coordinate q, which moves the mesh with the gas,
 *
 *     x_t = w,   w_t = S_q,   S = (1 − v^−γ)/γ + ν w_q/v,   v = x_q,   γ = 1.4,
 *
 * where S is the stress above that at rest. Nodes carry displacement and velocity, and cells carry stress: second order.
 * The piston moves as h = Σ A_k sin kωt + B_k cos kωt, and the controls are A₁, B₁, A₂, B₂, …
 */
import type { BandedSystem } from "../../numerics/banded.ts";
import type { ForcedSystem, Integrand } from "./sweep.ts";

const GAMMA = 1.4;

/** A closed tube of gas, in units of its length and of the speed of sound at rest. */
export interface Tube {
  /** ν, the inverse of the Reynolds number. */
  viscosity: number;
  /** Of the piston's first harmonic. The tube resonates at 2. */
  period: number;
  /** Of equal mass, along the tube. */
  cells: number;
}

/** A cell's stress, its derivatives with respect to the displacement and velocity of its right node, and its heating. */
interface Cell {
  stress: number;
  byShift: number;
  bySpeed: number;
  heating: number;
}

/** A state is the displacement and velocity of node 1, then those of node 2, up to node `cells` − 1. */
export class Piston implements ForcedSystem {
  /** The numbers in one state: two for each inner node. */
  readonly size: number;
  /** How many amplitudes the piston has. */
  readonly controls: number;
  /** That of the piston's first harmonic, as in `tube`. */
  readonly period: number;
  readonly bandwidth = 3;
  /** The piston's motion at the time last asked for, and that of each control alone. */
  #motion = { t: NaN, shift: 0, speed: 0, shifts: [0], speeds: [0] };

  /** `amplitudes` are A₁, B₁, A₂, B₂, … of the piston's motion h = Σ A_k sin kωt + B_k cos kωt. */
  constructor(readonly tube: Tube, readonly amplitudes: Float64Array) {
    this.size = 2 * (tube.cells - 1);
    this.controls = amplitudes.length;
    this.period = tube.period;
  }

  /** The piston's displacement and velocity at a time, and the derivative of each by every control. */
  motion(t: number): { shift: number; speed: number; shifts: number[]; speeds: number[] } {
    if (t === this.#motion.t) return this.#motion;
    const motion = { t, shift: 0, speed: 0, shifts: [] as number[], speeds: [] as number[] };
    this.amplitudes.forEach((amplitude, i) => {
      const omega = 2 * Math.PI / this.period * (1 + (i >> 1)), sin = Math.sin(omega * t), cos = Math.cos(omega * t);
      motion.shift += amplitude * (motion.shifts[i] = i % 2 === 0 ? sin : cos);
      motion.speed += amplitude * (motion.speeds[i] = omega * (i % 2 === 0 ? cos : -sin));
    });
    return this.#motion = motion;
  }

  /**
   * Cell j lies between nodes j and j + 1. A crushed cell has a stress of NaN.
   *
   * @deprecated The discretisation is internal. Use `rate`.
   * @ignore
   */
  cell(j: number, u: Float64Array, t: number): Cell {
    const { cells, viscosity } = this.tube, inner = j < cells - 1;
    const strain = cells * ((inner ? u[2 * j] : 0) - (j > 0 ? u[2 * j - 2] : this.motion(t).shift));
    const rate = cells * ((inner ? u[2 * j + 1] : 0) - (j > 0 ? u[2 * j - 1] : this.motion(t).speed));
    const volume = 1 + strain, excess = Math.expm1(-GAMMA * Math.log1p(strain)), friction = viscosity * rate / volume;
    return {
      stress: friction - excess / GAMMA,
      byShift: cells * (1 + excess - friction) / volume,
      bySpeed: cells * viscosity / volume,
      heating: friction * rate / cells,
    };
  }

  rate(out: Float64Array, jacobian: BandedSystem, u: Float64Array, t: number): void {
    const { cells } = this.tube;
    for (let j = 0; j < cells; j++) {
      const { stress, byShift, bySpeed } = this.cell(j, u, t), left = 2 * j - 1, right = 2 * j + 1;
      if (j > 0) out[left] += cells * stress;
      if (j < cells - 1) {
        out[right - 1] = u[right];
        out[right] = -cells * stress;
      }
      jacobian.add(right - 1, right, 1);
      for (let row = left, sign = cells; row <= right; row += 2, sign = -cells) {
        jacobian.add(row, left - 1, -sign * byShift);
        jacobian.add(row, left, -sign * bySpeed);
        jacobian.add(row, right - 1, sign * byShift);
        jacobian.add(row, right, sign * bySpeed);
      }
    }
  }

  /** Adds `weight` times the derivative of the first cell's stress with respect to the controls. */
  #addWallDerivative(byControl: Float64Array, weight: number, u: Float64Array, t: number): void {
    const { byShift, bySpeed } = this.cell(0, u, t), { shifts, speeds } = this.motion(t);
    for (let i = 0; i < this.controls; i++) byControl[i] -= weight * (byShift * shifts[i] + bySpeed * speeds[i]);
  }

  addControlDerivative(byControl: Float64Array, kappa: Float64Array, u: Float64Array, t: number): void {
    this.#addWallDerivative(byControl, -this.tube.cells * kappa[1], u, t);
  }

  /** The rate at which the piston works on the gas. */
  readonly power: Integrand = {
    value: (u, t) => -this.cell(0, u, t).stress * this.motion(t).speed,
    addDerivatives: (byState, byControl, weight, u, t) => {
      const { stress, byShift, bySpeed } = this.cell(0, u, t), { speed, speeds } = this.motion(t);
      byState[0] -= weight * speed * byShift;
      byState[1] -= weight * speed * bySpeed;
      this.#addWallDerivative(byControl, -weight * speed, u, t);
      for (let i = 0; i < this.controls; i++) byControl[i] -= weight * stress * speeds[i];
    },
  };

  /** The force on the far wall, above that at rest. */
  readonly force: Integrand = {
    value: (u, t) => -this.cell(this.tube.cells - 1, u, t).stress,
    addDerivatives: (byState, _, weight, u, t) => {
      const { byShift, bySpeed } = this.cell(this.tube.cells - 1, u, t);
      byState[this.size - 2] += weight * byShift;
      byState[this.size - 1] += weight * bySpeed;
    },
  };

  /** The rate at which viscosity dissipates energy. */
  readonly dissipation = (u: Float64Array, t: number): number => {
    let sum = 0;
    for (let j = 0; j < this.tube.cells; j++) sum += this.cell(j, u, t).heating;
    return sum;
  };
}
