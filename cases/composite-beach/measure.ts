/** Gauge peaks and series errors, from any model's table. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { GAUGE_SCORES, scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { arrival } from "../../src/measure/arrival.ts";
import { cut } from "../../src/measure/series.ts";
import { maxError, maximum } from "../../src/measure/statistics.ts";
import { PLACES, type Problem, travelTime, WINDOW } from "./flume.ts";
import { isClipped, recordedGauge, recordedPeak, scoredNames } from "./laboratory.ts";

export const quantities: Record<string, QuantitySpec> = {
  "peak/*": { description: "Highest surface level", unit: "m", noise: 1e-7 },
  ...GAUGE_SCORES,
};

export function measure(m: Measurement<Problem>): void {
  const first = PLACES.find(({ name }) => m.has("gauges", name)) ?? PLACES[0];
  // When the wave reaches gauge 5, on the model's clock.
  const start = (): number => arrival(m.series("gauges", first.name), 0.5) - travelTime(first.x);
  for (const { name } of PLACES) {
    m.put(`peak/${name}`, () => maximum(cut(m.series("gauges", name), start() + WINDOW[0], start() + WINDOW[1]).y));
  }
  const gauges = scoredNames(m.condition);
  scoreGauges(m, {
    gauges,
    record: (gauge) => recordedGauge(m.records, m.condition, gauge),
    search: () => ({ around: recordedGauge(m.records, m.condition, "g5").x[0] - WINDOW[0] - start(), within: 1.5 }),
  });
  for (const gauge of gauges.filter((name) => !isClipped(m.condition, name))) {
    m.put(
      `max-error/${gauge}`,
      () => maxError([m.get(`peak/${gauge}`)], [recordedPeak(m.records, m.condition, gauge)]),
    );
  }
}
