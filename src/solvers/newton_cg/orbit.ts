/** Finds an orbit from coarse grids to fine, and follows it as a parameter changes. */
import { followBranch } from "../../numerics/continuation.ts";
import { norm } from "../../numerics/vectors.ts";
import { type Loop, resize } from "./loop.ts";
import { newtonCg, type Orbit } from "./newton.ts";
import { rejectSpurious } from "./screen.ts";
import type { System } from "./system.ts";

/** Enough for the next grid, or the next point of a branch, to start inside Newton's quadratic range. */
const ROUGH = 1e-5;
const FINE = 1e-12;

/** Converges roughly on the guess's own grid, and screens only for collapse. @throws {Error} As `newtonCg`. */
export function roughOrbit(system: System, guess: Loop, tolerance: number = ROUGH): Orbit {
  return newtonCg(system, guess, { tolerance, maxSteps: 40 });
}

/**
 * The periodic orbit near a guess, on `points` phases. Most iterations are spent on the guess's own, coarser grid, which
 * is then doubled. A guess with fewer coordinates than the system is padded with zeros.
 *
 * @throws {Error} If there is no convergence, or the result is an equilibrium, has a vanishing period, is unresolved, or
 * is a shorter orbit run several times.
 */
export function findOrbit(system: System, guess: Loop, points: number): Orbit {
  let loop = { ...guess, ...resize(guess, Math.min(guess.points, points), system.size) };
  while (loop.points < points) {
    const rough = roughOrbit(system, loop);
    loop = { ...rough, ...resize(rough, 2 * rough.points) };
  }
  const orbit = newtonCg(system, loop, { tolerance: FINE, maxSteps: 30 });
  rejectSpurious(system, orbit);
  return orbit;
}

/** Systems that differ in one parameter, for `followOrbit`. */
export interface Family {
  /** The parameter's name, for messages. */
  name: string;
  /** The system at one value of the parameter. All must have the same `size`. */
  systemAt(value: number): System;
  /** The largest step in the parameter. */
  step: number;
  /** On the relative residual of each orbit. Default: 1e-5, which suits orbits that only lead to another. */
  tolerance?: number;
}

/**
 * The orbits along a branch, from the one at `from` to the one at `to`, both included, on the grid of `start`.
 *
 * @throws {Error} If the branch ends or turns back before `to`.
 */
export function followOrbit(family: Family, start: Orbit, from: number, to: number): { at: number; orbit: Orbit }[] {
  const first = Float64Array.from([from, ...start.coefficients]), orbits = new Map([[first as Float64Array, start]]);
  const correct = (guess: Float64Array): Float64Array => {
    const loop = { size: start.size, points: start.points, coefficients: guess.subarray(1) };
    const orbit = newtonCg(family.systemAt(guess[0]), loop, { tolerance: family.tolerance ?? ROUGH, maxSteps: 8 });
    const moved = norm(orbit.coefficients.map((value, k) => value - guess[k + 1]));
    if (moved > 0.1 * norm(orbit.coefficients)) throw new Error("Newton's method jumped to another orbit");
    const point = guess.slice();
    point.set(orbit.coefficients, 1);
    orbits.set(point, orbit);
    return point;
  };
  const target = { index: 0, value: to, name: family.name };
  const points = followBranch({ correct, candidates: [{ index: 0, step: family.step }], target }, [first]);
  return [first, ...points].map((point) => ({ at: point[0], orbit: orbits.get(point)! }));
}
