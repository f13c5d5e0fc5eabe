/** The time stepper that audits an orbit. It writes the equations out afresh, and shares nothing with Newton-CG. */
import { DOP853, rungeKutta } from "../../src/numerics/runge_kutta.ts";

export interface Passage {
  end: Float64Array;
  /** The derivative of the end with respect to the start, by rows. */
  jacobian: number[][];
  /** A letter for each upward crossing of z = r − 1. */
  word: string;
}

/** Returns a function that integrates the equations and their linearisation from a point. */
export function lorenzFlow(r: number): (start: ArrayLike<number>, duration: number) => Passage {
  const step = rungeKutta(DOP853, 12, (out, u) => {
    const x = u[0], y = u[1], z = u[2];
    out[0] = 10 * (y - x);
    out[1] = x * (r - z) - y;
    out[2] = x * y - 8 * z / 3;
    for (let i = 3; i < 12; i += 3) {
      out[i] = 10 * (u[i + 1] - u[i]);
      out[i + 1] = u[i] * (r - z) - u[i + 1] - x * u[i + 2];
      out[i + 2] = u[i] * y + x * u[i + 1] - 8 * u[i + 2] / 3;
    }
  });
  return (start, duration) => {
    const u = Float64Array.of(start[0], start[1], start[2], 1, 0, 0, 0, 1, 0, 0, 0, 1);
    const steps = Math.ceil(duration * 60 * Math.sqrt(r));
    let word = "";
    for (let n = 0; n < steps; n++) {
      const below = u[2] < r - 1;
      step(u, duration / steps);
      if (below && u[2] >= r - 1) word += u[0] < 0 ? "L" : "R";
    }
    return { end: u.slice(0, 3), jacobian: [0, 1, 2].map((i) => [u[3 + i], u[6 + i], u[9 + i]]), word };
  };
}
