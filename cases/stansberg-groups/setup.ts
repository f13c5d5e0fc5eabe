/** The tank and its two wave trains, in metres and seconds. */

export type Problem = { height: number; depth: number };

/** The tank, and the part of it before the beach. */
export const LENGTH = 270;
export const BEACH_START = 220;
export const PERIODS = [2.1, 1.904] as const;
const [F1, F2] = PERIODS.map((period) => 1 / period);
export const BEAT = 1 / (F2 - F1);
/** The end of a run that is scored. */
export const WINDOW = 3 * BEAT;
/** From rest: the slowest sideband needs about 190 s to settle at the last gauge. */
export const DURATION = 13 * BEAT;

/** The two waves and their sidebands [Hz], in the order of frequency. */
export const COMPONENTS: Record<string, number> = {
  "3f1-2f2": 3 * F1 - 2 * F2,
  "2f1-f2": 2 * F1 - F2,
  "f1": F1,
  "f2": F2,
  "2f2-f1": 2 * F2 - F1,
  "3f2-2f1": 3 * F2 - 2 * F1,
};

export const GAUGES: readonly { name: string; x: number }[] = [9.3, 40, 80, 120, 160, 200]
  .map((x) => ({ name: `x${x}`, x }));
