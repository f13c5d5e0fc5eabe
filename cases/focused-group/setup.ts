/** MARIN's flume and its records, in metres and seconds. */
import type { Series } from "../../src/measure/series.ts";

export type Problem = { gain: number };

export const DEPTH = 1;
export const DURATION = 120;
export const FOLDER = "wave-groups/marin-202002";
export const PISTON = `${FOLDER}/PistonMotion.dat`;

export const GAUGES: readonly { name: string; x: number; path: string }[] = [10, 20, 40, 49.5, 50, 54]
  .map((x, i) => ({ name: `x${x}`, x, path: `${FOLDER}/WAVE_${i + 1}.dat` }));

/** The gauges round the focus, which is at 50 m. */
export const FOCUS = GAUGES.slice(3);

/** Two columns of a record. */
export function toSeries(rows: number[][]): Series & { x: number[]; y: number[] } {
  return { x: rows.map(([t]) => t), y: rows.map(([, value]) => value) };
}
