/** The flume, in metres and seconds, with x from the toe of the beach. */

export type Problem = { period: number; height: number };

export const DEPTH = 0.36;
const SLOPE = 1 / 34.26;
export const SHORE = DEPTH / SLOPE;
/** Long enough, from rest, for the set-up to settle. */
export const SETTLING = 40;
/** The periods after that over which heights and levels are averaged. */
export const AVERAGED = 4;

/** Where each test's measurements end. */
export const LAST: Record<string, number> = { plunging: 10.76, spilling: 10.46 };
/** The level over this much of the beach, from the toe, is the datum of the set-down. */
export const TOE = 1;

export function depth(x: number): number {
  return DEPTH - SLOPE * Math.max(0, x);
}
