/** The flume, in metres and seconds, with x from the toe of the beach. */
import { GRAVITY } from "../../src/solvers/gravity.ts";

export type Problem = { height: number };

export const DEPTH = 0.44;
/** √(d/g), in which the records count time. */
export const TIME = Math.sqrt(DEPTH / GRAVITY);
const SLOPE = 1 / 34.7;
export const SHORE = DEPTH / SLOPE;

export const GAUGES: readonly { name: string; x: number }[] = Object.entries(
  { g0: -5, g1: 20.96, g3: 22.55, g5: 23.68, g7: 24.68, g9: 25.91 },
).map(([name, x]) => ({ name, x: Number((x * DEPTH).toFixed(4)) }));

/** A gauge is needed from this long before its crest until this long after. */
export const BEFORE = 3 * TIME;
export const AFTER = 0.4 * TIME;

export function depth(x: number): number {
  return DEPTH - SLOPE * Math.max(0, x);
}

/** How long a linear long wave takes from a place before the toe to one on the beach. A solitary wave is faster. */
export function longWaveTime(from: number, to: number): number {
  return -from / Math.sqrt(GRAVITY * DEPTH) +
    2 * (Math.sqrt(DEPTH) - Math.sqrt(depth(to))) / (SLOPE * Math.sqrt(GRAVITY));
}
