/** A small residual does not make an orbit. These are the four impostors that the space-time equations admit. */
import { type Loop, normOf } from "./loop.ts";
import type { System } from "./system.ts";

/** The largest share of a solution that its top eighth of modes may hold. */
const TAIL = 1e-6;
/** Below this share, a set of modes counts as empty. */
const EMPTY = 1e-6;

/** @throws {Error} If a loop has shrunk to a point, or its period to nothing. */
export function rejectDegenerate(system: System, loop: Loop, period: number): void {
  if (normOf(loop, (m) => m > 0) <= EMPTY * normOf(loop, (m) => m === 0)) {
    throw new Error("Rejected: the solution is an equilibrium, which has every period");
  }
  if (period < system.shortestPeriod) {
    throw new Error(`Rejected: the period is vanishing (${period.toExponential(1)})`);
  }
}

/** @throws {Error} If a converged loop is an artefact of its grid, or a shorter orbit run several times. */
export function rejectSpurious(system: System, loop: Loop): void {
  const motion = normOf(loop, (m) => m > 0);
  const tails = {
    time: normOf(loop, (m) => m >= Math.floor(loop.points * 7 / 16)) / motion,
    space: system.spectral ? normOf(loop, (_, i) => i >= loop.size * 7 / 8) / motion : 0,
  };
  for (const [direction, tail] of Object.entries(tails)) {
    if (tail <= TAIL) continue;
    throw new Error(
      `Rejected: the solution is unresolved in ${direction}; its highest modes hold ${tail.toExponential(1)} of it. ` +
        "Use more points",
    );
  }
  for (let turns = Math.min(32, loop.points / 4); turns > 1; turns--) {
    if (normOf(loop, (m) => m % turns !== 0) <= EMPTY * motion) {
      throw new Error(`Rejected: the solution is a shorter orbit run ${turns} times`);
    }
  }
}
