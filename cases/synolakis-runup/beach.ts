/** The beach and its waves. Lengths are in depths d and times in √(d/g); x grows seaward from the still shoreline. */

export type Problem = { height: number };

/** The beach rises 1 in this. */
export const RUN = 19.85;

/** The shoreline is where the water is this deep, over d: 0.3 mm in the laboratory, whose usual depth was 0.3 m. */
export const SHORELINE_DEPTH = 1e-3;

/** The heights of the condition `curve`. */
export const HEIGHTS = [0.005, 0.008, 0.012, 0.02, 0.03, 0.04, 0.07, 0.1, 0.2, 0.3, 0.45, 0.6];

/** The times of the profiles, by condition. */
export const PROFILE_TIMES: Record<string, number[]> = {
  "analytic": [35, 40, 45, 50, 55, 60, 65, 70],
  "non-breaking": [30, 40, 50, 60, 70],
  "breaking": [15, 20, 25, 30],
};

export function bed(x: number): number {
  return Math.max(-1, -x / RUN);
}

export interface Wave {
  /** γ, the inverse of its width. */
  decay: number;
  /** Where the crest starts: the surface at the toe of the beach is a twentieth of the height. */
  crest: number;
  /** The displaced volume per unit width, 2H/γ. */
  volume: number;
  at(x: number): { eta: number; u: number };
}

/** The benchmark's initial state: η = H sech²(γ (x − X₁)) and u = −η, with γ = √(3H/4). */
export function initialWave(height: number): Wave {
  const decay = Math.sqrt(0.75 * height);
  const crest = RUN + Math.acosh(Math.sqrt(20)) / decay;
  return {
    decay,
    crest,
    volume: 2 * height / decay,
    at(x: number): { eta: number; u: number } {
      const eta = height / Math.cosh(decay * (x - crest)) ** 2;
      return { eta, u: -eta };
    },
  };
}

/** A domain that holds the highest run-up, and all but a millionth of the wave's tail. */
export function extent(height: number): [number, number] {
  const { crest, decay } = initialWave(height);
  return [-RUN * (0.05 + 1.8 * Math.sqrt(height)), crest + 7 / decay];
}

/** A time by which the water has passed its highest. */
export function duration(height: number): number {
  return initialWave(height).crest + 32;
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
