/** The flume at half scale, in metres and seconds. Waves travel towards +x. */

export type Problem = { period: number; amplitude: number };

/** The working section runs from x = 0 to here. Models make and absorb waves outside it. */
export const LENGTH = 23;
export const DEPTH = 0.4;
export const CREST_DEPTH = 0.1;
/** Long enough, from rest, for the third harmonic to reach the last gauge and settle. */
export const DURATION = 70;
/** The end of a run that is scored. */
export const WINDOW = 8;

export const GAUGES: readonly { name: string; x: number }[] = [2, 4, 10.5, 12.5, 13.5, 14.5, 15.7, 17.3, 19, 21]
  .map((x) => ({ name: `x${x.toFixed(1)}`, x }));

/** Still-water depth: up at 1:20 from 6 to 12 m, level to 14 m, and down at 1:10 to 17 m. */
export function depth(x: number): number {
  return Math.min(DEPTH, Math.max(CREST_DEPTH, CREST_DEPTH + (12 - x) / 20, CREST_DEPTH + (x - 14) / 10));
}
