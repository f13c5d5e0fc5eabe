/**
 * The Lorenz equations x′ = σ(y − x), y′ = rx − y − xz, z′ = xy − bz, with σ = 10 and b = 8/3, and first guesses for their
 * periodic orbits. An orbit's word has an L or an R for each upward crossing of z = r − 1, by the sign of x there.
 */
import { RK4, rungeKutta } from "../../numerics/runge_kutta.ts";
import { type Loop, loopThrough } from "./loop.ts";
import type { System } from "./system.ts";

const SIGMA = 10;
const B = 8 / 3;

/** x′ = σ(y − x), y′ = rx − y − xz, z′ = xy − bz, with σ = 10 and b = 8/3. A state is (x, y, z). */
export function lorenzSystem(r: number): System {
  return {
    size: 3,
    spectral: false,
    shortestPeriod: 1e-2,
    stiffness: Float64Array.of(30, 30, 30),
    rate(out: Float64Array, u: Float64Array): void {
      out[0] = SIGMA * (u[1] - u[0]);
      out[1] = r * u[0] - u[1] - u[0] * u[2];
      out[2] = u[0] * u[1] - B * u[2];
    },
    linearise: ([x, y, z]) => ({
      apply(out: Float64Array, w: Float64Array): void {
        out[0] = SIGMA * (w[1] - w[0]);
        out[1] = (r - z) * w[0] - w[1] - x * w[2];
        out[2] = y * w[0] + x * w[1] - B * w[2];
      },
      adjoint(out: Float64Array, w: Float64Array): void {
        out[0] = -SIGMA * w[0] + (r - z) * w[1] + y * w[2];
        out[1] = SIGMA * w[0] - w[1] + x * w[2];
        out[2] = -x * w[1] - B * w[2];
      },
    }),
  };
}

/** The trial guess of Yang (2015) for the small cycle at r = 24: round the equilibrium with x > 0, or its mirror image. */
export function lorenzTrialGuess(letter: "L" | "R", points: number): Loop {
  const r = 24, centre = Math.sqrt(B * (r - 1)), side = letter === "R" ? 1 : -1;
  return loopThrough(Array.from({ length: points }, (_, j) => {
    const tau = 2 * Math.PI * j / points;
    const x = centre - 2.5 * Math.cos(tau + 0.5), y = centre + 3 * Math.sin(tau - 0.4);
    return Float64Array.of(side * x, side * y, r - 1 - 4 * Math.cos(tau - 0.3));
  }));
}

const DT = 0.01;
/** How many letters ahead are compared. Each halves the distance to the orbit. */
const HORIZON = 24;

/** A long trajectory cut at its crossings, from which a near recurrence of any word can be pieced together. */
export class LorenzTrajectory {
  readonly #path: Float64Array;
  /** In steps, with their fractions. */
  readonly #crossings: number[] = [];
  #letters = "";

  /** Integrates from (1, 1, r/2) for `duration` units of time. A longer one holds better guesses. */
  constructor(r: number, duration: number) {
    const steps = Math.round(duration / DT), step = rungeKutta(RK4, 3, lorenzSystem(r).rate);
    const u = Float64Array.of(1, 1, r / 2);
    this.#path = new Float64Array(3 * steps);
    for (let n = 0; n < steps; n++) {
      this.#path.set(u, 3 * n);
      const below = r - 1 - u[2];
      step(u, DT);
      if (below <= 0 || u[2] < r - 1 || n * DT < 2) continue;
      this.#crossings.push(n + below / (below + u[2] - (r - 1)));
      this.#letters += u[0] < 0 ? "L" : "R";
    }
  }

  /** The turn whose next letters follow the word longest from `position`; its last few letters break ties. */
  #bestTurn(word: string, position: number): number {
    const letters = this.#letters;
    const agrees = (turn: number, offset: number): boolean =>
      letters[turn + offset] === word[(position + offset + 4 * word.length) % word.length];
    let best = 0, bestScore = -1;
    for (let turn = 3; turn < letters.length - HORIZON; turn++) {
      let ahead = 0, behind = 0;
      while (ahead < HORIZON && agrees(turn, ahead)) ahead++;
      while (behind < 3 && agrees(turn, -1 - behind)) behind++;
      const score = ahead + 1.5 * Math.min(behind, 1) + 0.1 * behind;
      if (score > bestScore) [best, bestScore] = [turn, score];
    }
    return best;
  }

  /** One recorded turn for each letter, joined end to end. */
  guess(word: string, points: number): Loop {
    const turns = Array.from(word, (_, i) => this.#bestTurn(word, i));
    const lengths = turns.map((turn) => this.#crossings[turn + 1] - this.#crossings[turn]);
    const total = lengths.reduce((sum, length) => sum + length), path = this.#path;
    return loopThrough(Array.from({ length: points }, (_, j) => {
      let along = total * j / points, i = 0;
      while (along > lengths[i]) along -= lengths[i++];
      const at = this.#crossings[turns[i]] + along, n = Math.floor(at);
      return path.slice(3 * n, 3 * n + 3).map((u, c) => u + (at - n) * (path[3 * n + 3 + c] - u));
    }));
  }
}
