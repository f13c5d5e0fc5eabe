/** The solitary wave of the Serre-Green-Naghdi equations. */
import { GRAVITY } from "./problem.ts";

/** An exact solitary wave on a flat bed, from which to start a `Simulation`. */
export interface SolitaryWave {
  /** c, the speed of its crest [m/s]. */
  speed: number;
  /** κ, the inverse of its width. */
  decay: number;
  /** The flow at a distance ahead of the crest, for a wave that travels towards +x. */
  at(distance: number): { eta: number; u: number };
}

/** η = H sech²(κ (x − ct)) and u = cη / (d + η), with c² = g (d + H) and κ² = 3H / (4d² (d + H)). Exact on a flat bed. */
export function solitaryWave(height: number, depth: number, gravity: number = GRAVITY): SolitaryWave {
  if (!(height > 0 && depth > 0)) throw new RangeError(`Height and depth must be positive: got ${height} and ${depth}`);
  const speed = Math.sqrt(gravity * (depth + height));
  const decay = Math.sqrt(3 * height / (depth + height)) / (2 * depth);
  return {
    speed,
    decay,
    at(distance: number): { eta: number; u: number } {
      const eta = height / Math.cosh(decay * distance) ** 2;
      return { eta, u: speed * eta / (depth + eta) };
    },
  };
}
