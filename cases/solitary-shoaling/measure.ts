/** Crests, their travel times, and the series' errors. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { GAUGE_SCORES, scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { cut, type Series } from "../../src/measure/series.ts";
import { peak } from "../../src/measure/statistics.ts";
import type { Records } from "../../src/records/store.ts";
import { AFTER, BEFORE, DEPTH, GAUGES, type Problem, TIME } from "./setup.ts";

const NAMES = GAUGES.map(({ name }) => name);

/**
 * The scored times of each record, in √(d/g). Before them the digitised file holds extrapolated values. They end just
 * after the crest has passed gauge 9, where the wave breaks.
 */
const START: Record<string, number> = { g0: 5, g1: 37, g3: 37.5, g5: 39.35, g7: 41.333, g9: 41.7 };
const END = 44.5, INCIDENT_END = 23;

export function recordPath(gauge: string): string {
  return `grilli-shoaling/${gauge === "g0" ? "g0_fig" : "g1_to_g9"}.csv`;
}

export function record(records: Records, gauge: string): Series {
  const column = Math.max(1, NAMES.indexOf(gauge)), end = gauge === "g0" ? INCIDENT_END : END;
  const rows = records.rows(recordPath(gauge)).filter(([t]) => t >= START[gauge] && t <= end);
  return { x: rows.map(([t]) => t * TIME), y: rows.map((row) => row[column] * DEPTH) };
}

export const quantities: Record<string, QuantitySpec> = {
  "crest/*": { description: "Highest surface level", unit: "m", noise: 1e-8 },
  "travel/*": { description: "Time that the crest takes from gauge 0", unit: "s" },
  ...GAUGE_SCORES,
};

export function measure(m: Measurement<Problem>): void {
  const crest = (gauge: string): { x: number; y: number } => {
    const whole = m.series("gauges", gauge), { x } = peak(whole);
    return peak(cut(whole, x - BEFORE, x + AFTER));
  };
  for (const gauge of NAMES) m.put(`crest/${gauge}`, () => crest(gauge).y);
  for (const gauge of NAMES.slice(1)) m.put(`travel/${gauge}`, () => crest(gauge).x - crest("g0").x);
  const first = NAMES.find((gauge) => m.has("gauges", gauge)) ?? "g0";
  scoreGauges(m, {
    gauges: NAMES,
    record: (gauge) => record(m.records, gauge),
    search: () => ({ around: peak(record(m.records, first)).x - crest(first).x, within: 2 * TIME }),
  });
}

export function summarise(records: Records): Record<string, Record<string, number>> {
  const crests = NAMES.map((gauge) => peak(record(records, gauge)));
  return {
    "1-in-35": Object.fromEntries(NAMES.flatMap((gauge, i) => [
      [`crest/${gauge}`, crests[i].y],
      [`travel/${gauge}`, crests[i].x - crests[0].x],
    ])),
  };
}
