/** The breaking point and the mean level, by the same rules from a model and from the laboratory. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { scoreZigzag, ZIGZAG } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { cut, interpolate, linspace, type Series } from "../../src/measure/series.ts";
import { mean, minimum, nrmsd, peak } from "../../src/measure/statistics.ts";
import { average } from "../../src/measure/waveform.ts";
import type { Records } from "../../src/records/store.ts";
import { depth, LAST, type Problem, TOE } from "./setup.ts";

export const COLUMNS = ["height", "level"] as const;
export type Column = typeof COLUMNS[number];

const QUARTERS = [1, 2, 3, 4];

const IDS: Record<Column, string[]> = {
  height: [
    "breaking/x",
    "breaking/depth",
    "breaking/height",
    "height/toe",
    "height/last",
    ...QUARTERS.map((n) => `height/quarter-${n}`),
  ],
  level: ["level/toe", "set-down", "set-up", "set-down/x"],
};

export function recordPath(condition: string): string {
  return `hansen-svendsen/ht_setup_${condition === "plunging" ? "031041" : "061071"}.txt`;
}

export function record(records: Records, condition: string, column: Column): Series {
  const rows = records.rows(recordPath(condition));
  return { x: rows.map(([x]) => x), y: rows.map((row) => row[1 + COLUMNS.indexOf(column)]) };
}

/** The values of `IDS[column]`. */
function describe(profile: Series, column: Column, condition: string): number[] {
  const toe = mean(linspace(0, TOE, 21).map((x) => interpolate(profile, x))),
    last = interpolate(profile, LAST[condition]);
  const quarter = (n: number): number => average(profile, (n - 1) * LAST[condition] / 4, n * LAST[condition] / 4);
  if (column === "level") {
    const lowest = minimum(profile.y);
    const place = profile.x[Array.from(profile.y).indexOf(lowest)];
    return [toe, toe - lowest, last - lowest, place];
  }
  const highest = peak(profile);
  return [highest.x, depth(highest.x), highest.y, toe, last, ...QUARTERS.map(quarter)];
}

export const quantities: Record<string, QuantitySpec> = {
  "breaking/x": { description: "Where the wave is highest, from the toe", unit: "m" },
  "breaking/depth": { description: "Still-water depth there", unit: "m" },
  "breaking/height": { description: "Wave height there", unit: "m", noise: 1e-6 },
  "height/toe": { description: "Wave height over the first metre of the beach", unit: "m", noise: 1e-6 },
  "height/last": { description: "Wave height where the measurements end, in the surf zone", unit: "m", noise: 1e-6 },
  "height/quarter-*": {
    description: "Mean wave height over this quarter of the measured beach",
    unit: "m",
    noise: 1e-6,
  },
  "set-down/x": { description: "Where the mean level is lowest, from the toe", unit: "m" },
  "level/toe": { description: "Mean level over the first metre of the beach", unit: "m", noise: 1e-7 },
  "set-down": { description: "Fall of the mean level from the first metre to its lowest", unit: "m", noise: 1e-7 },
  "set-up": { description: "Rise of the mean level from its lowest to the last measurement", unit: "m", noise: 1e-7 },
  "nrmsd/*": { description: "Rms difference from the measured profile over its range", noise: 1e-5 },
  ...ZIGZAG,
};

export function measure(m: Measurement<Problem>): void {
  const { condition } = m;
  for (const column of COLUMNS) {
    const profile = (): Series => cut(m.series("profile", column), 0, LAST[condition]);
    m.putAll(IDS[column], () => describe(profile(), column, condition));
    m.put(`nrmsd/${column}`, () => nrmsd(profile(), record(m.records, condition, column)));
    scoreZigzag(m, [column], profile);
  }
}

export function summarise(records: Records): Record<string, Record<string, number>> {
  return Object.fromEntries(
    Object.keys(LAST).map((condition) => [
      condition,
      Object.fromEntries(
        COLUMNS.flatMap((column) =>
          describe(record(records, condition, column), column, condition).map((value, i) => [IDS[column][i], value])
        ),
      ),
    ]),
  );
}
