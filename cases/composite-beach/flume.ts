/** The flume, with x from the paddle's rest position [m]. */
import { interpolate } from "../../src/measure/series.ts";
import { GRAVITY } from "../../src/solvers/green_naghdi/mod.ts";

export type Problem = { height: number };

export const DEPTH = 0.218;
export const WALL = 23.23;

/** Flat, then slopes of 1:53, 1:150 and 1:13. */
const CORNERS = {
  x: [15.04, 19.4, 22.33, WALL],
  y: [0, 4.36 / 53, 4.36 / 53 + 2.93 / 150, 4.36 / 53 + 2.93 / 150 + 0.9 / 13].map((rise) => rise - DEPTH),
};

export function bed(x: number): number {
  return interpolate(CORNERS, x);
}

/** The laboratory wave that a condition uses: A, B or C. */
export function waveOf(condition: string): string {
  return condition.slice(-1);
}

export function isLinear(condition: string): boolean {
  return condition.startsWith("linear");
}

/** Gauge 4, which gives the incident wave. */
export function entrance(condition: string): number {
  return { A: 12.64, B: 14.06, C: 14.4 }[waveOf(condition)]!;
}

export const GAUGES = [15.04, 17.22, 19.4, 20.86, 22.33, 22.8].map((x, i) => ({ name: `g${i + 5}`, x }));
export const PLACES = [...GAUGES, { name: "wall", x: WALL }];

/** The scored times [s] from the wave's arrival at gauge 5. They hold the reflected wave's return. */
export const WINDOW = [-1.5, 17.5] as const;

/** How long a linear long wave takes from gauge 5 to x. */
export function travelTime(x: number): number {
  const step = (x - GAUGES[0].x) / 100;
  let time = 0;
  for (let i = 0.5; i < 100; i++) time += step / Math.sqrt(-GRAVITY * bed(GAUGES[0].x + i * step));
  return time;
}
