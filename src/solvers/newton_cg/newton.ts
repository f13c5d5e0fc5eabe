/**
 * Time-periodic solutions of u_t = F(u) by Newton's method on the whole space-time field. With τ = ωt the residual is
 *
 *     L₀ = ω u_τ + μ Ru − F(u),
 *
 * where ω (and μ, if the system has a symmetry R) is the least-squares fit, so L₀ is orthogonal to u_τ and Ru. With Π the
 * projector off those two and P = ω ∂_τ + μR − F₁, each step solves PᵀΠP Δu = −PᵀL₀ by preconditioned conjugate
 * gradients. The operator is singular along shifts of phase, which conjugate gradients ignore: there is no phase condition.
 *
 * Source: Yang (2015), Stud. Appl. Math. 134, 420-455, section 2. For one unknown this is his iteration. For two he uses
 * other quotients for ω and μ, whose denominators nearly vanish on the Ginzburg-Landau breather.
 */
import { conjugateGradient, type Operator } from "../../numerics/krylov.ts";
import { addScaled, dot, norm, orthonormalise, projectOut } from "../../numerics/vectors.ts";
import { type Loop, PhaseGrid } from "./loop.ts";
import { rejectDegenerate } from "./screen.ts";
import type { System } from "./system.ts";

/** A loop that solves its system, and how it was reached. */
export interface Orbit extends Loop {
  /** 2π/ω, in the system's unit of time. */
  period: number;
  /** The rate μ of rotation, or 0. */
  mu: number;
  /** Before each Newton step and after the last: the conjugate-gradient iterations so far, and ‖L₀‖/‖F‖. */
  history: { iterations: number; residual: number }[];
}

export interface NewtonOptions {
  /** On ‖L₀‖/‖F‖. */
  tolerance: number;
  maxSteps: number;
}

/** How far conjugate gradients shrink their residual. More only polishes a step that Newton's next will replace. */
const FORCING = 1e-3;
const MAX_ITERATIONS = 20000;

/** The equations about one loop. */
class Linearisation {
  readonly residual: Float64Array;
  readonly relativeResidual: number;
  readonly omega: number;
  readonly mu: number = 0;
  readonly #neutral: Float64Array[];
  readonly #slices: ReturnType<System["linearise"]>[];
  readonly #from: Float64Array[];
  readonly #to: Float64Array[];
  readonly #turned: Float64Array;

  constructor(readonly system: System, readonly grid: PhaseGrid, u: Float64Array) {
    const states = this.#from = grid.newStates(), images = this.#to = grid.newStates();
    this.#turned = new Float64Array(system.size);
    grid.toStates(states, u);
    this.#slices = states.map((state) => system.linearise(state.slice()));
    const along = (operator: Operator): Float64Array => {
      const out = new Float64Array(u.length);
      states.forEach((state, j) => operator(images[j], state));
      grid.toCoefficients(out, images);
      return out;
    };
    const rate = along(system.rate), tangents: Float64Array[] = [new Float64Array(u.length)];
    grid.addDerivative(tangents[0], 1, u);
    if (system.rotation) tangents.push(along(system.rotation));
    const neutral = this.#neutral = orthonormalise(tangents);
    this.residual = rate.map((value) => -value);
    const fit = projectOut(this.residual, neutral);
    if (system.rotation) this.mu = -fit[1] / dot(tangents[1], neutral[1]);
    this.omega = (-fit[0] - this.mu * dot(tangents.at(-1)!, neutral[0])) / norm(tangents[0]);
    this.relativeResidual = norm(this.residual) / norm(rate);
  }

  /** −P w, or with `sign` = −1 its transpose. */
  #minusP(out: Float64Array, w: Float64Array, sign: 1 | -1): void {
    const from = this.#from, to = this.#to, { rotation } = this.system;
    this.grid.toStates(from, w);
    for (let j = 0; j < from.length; j++) {
      (sign > 0 ? this.#slices[j].apply : this.#slices[j].adjoint)(to[j], from[j]);
      if (!rotation) continue;
      rotation(this.#turned, from[j]);
      addScaled(to[j], -sign * this.mu, this.#turned);
    }
    this.grid.toCoefficients(out, to);
    this.grid.addDerivative(out, -sign * this.omega, w);
  }

  newtonStep(): { solution: Float64Array; iterations: number } {
    const { points } = this.grid, { stiffness } = this.system;
    const right = new Float64Array(this.residual.length), image = right.slice();
    const weights = right.map((_, k) =>
      1 / (stiffness[Math.floor(k / points)] + (this.omega * (k % points >> 1)) ** 2)
    );
    this.#minusP(right, this.residual, -1);
    const normal: Operator = (out, w) => {
      this.#minusP(image, w, 1);
      projectOut(image, this.#neutral);
      this.#minusP(out, image, -1);
    };
    const precondition: Operator = (out, w) => {
      for (let k = 0; k < out.length; k++) out[k] = weights[k] * w[k];
    };
    return conjugateGradient(normal, right, { tolerance: FORCING, maxIterations: MAX_ITERATIONS, precondition });
  }
}

/**
 * Solves the discrete equations on the guess's own grid. The result may still be unresolved, or a loop run twice.
 *
 * @throws {Error} If the iteration does not converge, or collapses onto an equilibrium or a vanishing period.
 */
export function newtonCg(system: System, guess: Loop & Partial<Orbit>, options: NewtonOptions): Orbit {
  const { size, points } = guess, grid = new PhaseGrid(size, points), history = [...guess.history ?? []];
  const loop = { size, points, coefficients: guess.coefficients.slice() };
  for (let step = 0, iterations = history.at(-1)?.iterations ?? 0;; step++) {
    const here = new Linearisation(system, grid, loop.coefficients), residual = here.relativeResidual;
    const period = 2 * Math.PI / Math.abs(here.omega);
    rejectDegenerate(system, loop, period);
    history.push({ iterations, residual });
    if (residual <= options.tolerance) {
      // A negative frequency is the same orbit traced backwards.
      const coefficients = loop.coefficients.map((value, k) => k % 2 === 1 && here.omega < 0 ? -value : value);
      return { size, points, coefficients, period, mu: here.mu, history };
    }
    if (step === options.maxSteps || !Number.isFinite(residual)) {
      throw new Error(
        `Newton's method did not converge: the residual is ${residual.toExponential(1)} after ${step} steps`,
      );
    }
    const newton = here.newtonStep();
    addScaled(loop.coefficients, 1, newton.solution);
    iterations += newton.iterations;
  }
}
