/** The crest at the focus, and the time-series error round it. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { GAUGE_SCORES, scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { cut, type Series } from "../../src/measure/series.ts";
import { maximum, mean, minimum, peak } from "../../src/measure/statistics.ts";
import type { Records } from "../../src/records/store.ts";
import { FOCUS, GAUGES, type Problem, toSeries } from "./setup.ts";

/** The laboratory times that are scored: the group's passage of the three gauges round the focus. */
export const SCORED: [number, number] = [104, 118];

/** Crest, trough and mean level within 3 s of a gauge's highest sample. */
function extremes(series: Series): number[] {
  const { x: time } = peak(series), { y } = cut(series, time - 3, time + 3);
  return [maximum(y), minimum(y), mean(y)];
}

function record(records: Records, name: string): Series {
  return cut(toSeries(records.rows(GAUGES.find((gauge) => gauge.name === name)!.path)), ...SCORED);
}

export const quantities: Record<string, QuantitySpec> = {
  "crest/*": { description: "Highest sample", unit: "m", noise: 1e-9 },
  "trough/*": { description: "Lowest sample within 3 s of the highest", unit: "m", noise: 1e-9 },
  "level/*": { description: "Mean level within 3 s of the highest sample", unit: "m", noise: 1e-9 },
  ...GAUGE_SCORES,
};

export function measure(m: Measurement<Problem>): void {
  for (const { name } of FOCUS) {
    m.putAll([`crest/${name}`, `trough/${name}`, `level/${name}`], () => extremes(m.series("gauges", name)));
  }
  scoreGauges(m, {
    gauges: FOCUS.map(({ name }) => name),
    record: (name) => record(m.records, name),
    search: () => {
      const { name } = [FOCUS[1], ...FOCUS].find(({ name }) => m.has("gauges", name)) ?? FOCUS[1];
      return { around: peak(record(m.records, name)).x - peak(m.series("gauges", name)).x, within: 2 };
    },
  });
}

export function summarise(records: Records): Record<string, Record<string, number>> {
  const crests = FOCUS.map(({ name }) => [`crest/${name}`, extremes(record(records, name))[0]]);
  return { "202002": Object.fromEntries(crests) };
}
