/** The two basins, in metres and seconds. The origin is the shoal's centre, and waves travel towards +x. */
import { linspace } from "../../src/measure/series.ts";
import { mean } from "../../src/measure/statistics.ts";
import { groupVelocity, linearWavenumber } from "../../src/solvers/spectral/linear.ts";

export type Problem = { period: number; amplitude: number };

/** A line of measurements: a column of table `across`, at x = `at`, or of table `along`, at y = `at`. */
export interface Section {
  name: string;
  table: "across" | "along";
  at: number;
}

export interface Basin {
  /** The working area. The bed is level before it, and walls stand at y = ±`halfWidth`. */
  from: number;
  to: number;
  halfWidth: number;
  symmetric: boolean;
  depth(x: number, y: number): number;
  sections: Section[];
  /** What the measurements of each table span. */
  spans: Partial<Record<Section["table"], [number, number]>>;
}

const TURN = 20 * Math.PI / 180;

const BERKHOFF: Basin = {
  from: -10,
  to: 11.5,
  halfWidth: 10,
  symmetric: false,
  /** A 1:50 slope turned by 20°, which models level off at 0.07 m, under an ellipse of 6 by 8 m. */
  depth(x, y) {
    const s = x * Math.cos(TURN) - y * Math.sin(TURN);
    const q = x * Math.sin(TURN) + y * Math.cos(TURN);
    const slope = Math.max(0.07, Math.min(0.45, 0.45 - 0.02 * (5.84 + s)));
    return (s / 3) ** 2 + (q / 4) ** 2 < 1 ? slope + 0.3 - 0.5 * Math.sqrt(1 - (s / 3.75) ** 2 - (q / 5) ** 2) : slope;
  },
  sections: [1, 3, 5, 7, 9, -2, 0, 2].map((at, i) => ({
    name: `section${i + 1}`,
    table: i < 5 ? "across" : "along",
    at,
  })),
  spans: { across: [-4.75, 4.75], along: [0, 11] },
};

const VINCENT_BRIGGS: Basin = {
  from: -4,
  to: 8,
  halfWidth: 12.5,
  symmetric: true,
  depth: (x, y) =>
    (x / 3.05) ** 2 + (y / 3.96) ** 2 < 1
      ? Math.min(0.4572, 0.9144 - 0.762 * Math.sqrt(1 - (x / 3.81) ** 2 - (y / 4.95) ** 2))
      : 0.4572,
  sections: [{ name: "transect", table: "across", at: 6.1 }],
  spans: { across: [-3.06, 3.06] },
};

export const BASINS: Record<string, Basin> = { "berkhoff": BERKHOFF, "vincent-briggs": VINCENT_BRIGGS };

/** The axis of each table. */
export const AXES = { across: "y", along: "x" } as const;

export function place({ table, at }: Section, position: number): { x: number; y: number } {
  return table === "across" ? { x: at, y: position } : { x: position, y: at };
}

/** The pattern is steady this many periods after the waves' energy has crossed the basin. */
const SETTLING_PERIODS = 8;

/** The whole number of periods after which the pattern is steady. */
export function settlingTime({ from, to, depth }: Basin, period: number): number {
  const slowness = linspace(from, to, 100).map((x) => {
    const h = depth(x, 0);
    return 1 / groupVelocity(linearWavenumber(2 * Math.PI / period, h), h);
  });
  return period * Math.ceil((to - from) * mean(slowness) / period + SETTLING_PERIODS);
}
