/** The picture of a collision. */
import { gridTable, periodicGrid } from "../../src/measure/grid_table.ts";
import { linspace, type Table } from "../../src/measure/series.ts";

export const FRAMES = 80;
const COLUMNS = 256;

/** Evenly timed profiles, each moved so that its centre of mass, the phase of its first mode, lies at x = 0. */
export function spaceTimeTable(frames: readonly Float64Array[], duration: number): Table {
  const rows = frames.map((eta) => {
    const n = eta.length,
      moment = (wave: (x: number) => number): number =>
        eta.reduce((sum, value, j) => sum + value * wave(2 * Math.PI * j / n), 0);
    const first = n * (Math.atan2(moment(Math.sin), moment(Math.cos)) / (2 * Math.PI) + 1.5);
    return Array.from({ length: COLUMNS }, (_, i) => {
      const at = first + i * n / COLUMNS, j = Math.floor(at);
      return eta[j % n] + (at - j) * (eta[(j + 1) % n] - eta[j % n]);
    });
  });
  return gridTable(
    ["t", "x", "eta"],
    linspace(0, duration, frames.length),
    periodicGrid(COLUMNS, 2 * Math.PI, -Math.PI),
    rows,
  );
}
