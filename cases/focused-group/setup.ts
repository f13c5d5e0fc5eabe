/** MARIN's flume and its records, in metres and seconds. */
import type { Setup } from "../../src/experiment/setup.ts";
import type { Series } from "../../src/measure/series.ts";
import type { Records } from "../../src/records/store.ts";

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

export function setup({ gain }: Problem, _condition: string, records: Records): Setup {
  const piston = records.has(PISTON) ? toSeries(records.rows(PISTON)) : undefined;
  return {
    instructions: [
      `Start from still water ${DEPTH} m deep, and move a piston at x = 0 as the file \`piston\` says. ` +
      "That file is a laboratory record, so it is written only once the records have been fetched.",
      "Absorb the waves beyond the last gauge. They focus at x = 50 m after about 109 s, and do not break.",
      `Run for ${DURATION} s, and record the elevation above still water at least 20 times a second. ` +
      "The clock's origin is free.",
    ].join("\n\n"),
    domain: { x: [0, 60] },
    bed: () => -DEPTH,
    spacing: 0.5,
    gauges: GAUGES.map(({ name, x }) => ({ name, x })),
    waves: piston && {
      piston: {
        description: "Position of the piston, measured by MARIN (test 202002, credited to T. Bunnik)",
        units: { t: "s", position: "m" },
        table: { t: piston.x, position: piston.y.map((position) => gain * position) },
      },
    },
  };
}
