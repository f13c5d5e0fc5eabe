/** The beach and its waves. Lengths are in depths d and times in √(d/g); x grows seaward from the still shoreline. */
import { longWaveDecay } from "../../src/experiment/solitary.ts";

export type Problem = { height: number; slope: number };

/** The laboratory's beach rises 1 in this. */
export const RUN = 19.85;

/** The laboratory's usual depth [m]. */
export const LABORATORY_DEPTH = 0.3;

/** The heights of the condition `curve`. */
export const HEIGHTS = [0.005, 0.008, 0.012, 0.02, 0.03, 0.04, 0.07, 0.1, 0.2, 0.3, 0.45, 0.6];

/** The times of the profiles, by condition. */
export const PROFILE_TIMES: Record<string, number[]> = {
  "analytic": [35, 40, 45, 50, 55, 60, 65, 70],
  "non-breaking": [30, 40, 50, 60, 70],
  "breaking": [15, 20, 25, 30],
};

export function bed(x: number, slope: number): number {
  return Math.max(-1, -x / toeOf(slope));
}

/** Where the beach meets the flat bed. */
export function toeOf(slope: number): number {
  return 1 / slope;
}

/** X₁, where the crest starts: the surface at the toe of the beach is then a twentieth of the height. */
export function crestOf({ height, slope }: Problem): number {
  return toeOf(slope) + Math.acosh(Math.sqrt(20)) / longWaveDecay(height, 1);
}

/**
 * A domain that holds the highest run-up, all but a millionth of the wave's tail, and the scored stretch of the profiles.
 * A steeper beach than the laboratory's keeps its length, since waves that break late run higher.
 */
export function extent(problem: Problem): [number, number] {
  const { height, slope } = problem;
  const inland = Math.max(RUN, toeOf(slope)) * (0.05 + 1.8 * Math.sqrt(height));
  return [-Math.max(3.5, inland), Math.max(21, crestOf(problem) + 7 / longWaveDecay(height, 1))];
}

/** A time by which the water has passed its highest. */
export function duration(problem: Problem): number {
  return crestOf(problem) + 32 * Math.max(1, toeOf(problem.slope) / RUN);
}

/**
 * The laboratory's clock starts at a wave position that is known only roughly, so a model may also give each profile at
 * these times earlier. The one shift that fits all profiles best is scored. The analytical solution's clock is exact.
 */
export function shifts(condition: string): number[] {
  return condition === "analytic" ? [0] : Array.from({ length: 13 }, (_, i) => (i - 6) / 4);
}

/** Every time at which a condition's table `profiles` has a column, increasing. */
export function snapshotTimes(condition: string): number[] {
  return [0, ...PROFILE_TIMES[condition].flatMap((t) => shifts(condition).map((shift) => t + shift))];
}

/** Where profiles are given: every 0.1 over the scored stretch, as the benchmark asks, and every 0.25 beyond x = 20. */
export function profilePlaces(problem: Problem): number[] {
  const [from, to] = extent(problem);
  const places: number[] = [];
  for (let n = 2 * Math.ceil(10 * from); n <= 20 * to; n += n < 400 ? 2 : 5) places.push(n / 20);
  return places;
}
