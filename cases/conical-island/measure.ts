/** Gauge peaks, run-up and series errors, from any model's tables. */
import { Unmeasurable } from "../../src/errors.ts";
import { scoreGauges } from "../../src/harness/gauge_scores.ts";
import type { Measurement } from "../../src/harness/measurement.ts";
import { cut, interpolate } from "../../src/measure/series.ts";
import { maxError, maximum, mean, peak } from "../../src/measure/statistics.ts";
import { GAUGES, type Problem } from "./basin.ts";
import { CREST_TIMES, isClipped, recordedGauge, recordedRunup, SECTORS, WINDOW } from "./laboratory.ts";

const NAMES = GAUGES.map(({ name }) => name);

/** Laboratory time less model time, roughly, from the crest at the first gauge supplied. */
function roughShift(m: Measurement<Problem>): number {
  const gauge = NAMES.find((name) => m.has("gauges", name)) ?? NAMES[0];
  const crest = peak(m.series("gauges", gauge)).x;
  if (Number.isNaN(crest)) throw new Unmeasurable(`${gauge} holds no values`);
  return CREST_TIMES[m.condition][gauge] - crest;
}

function measureGauges(m: Measurement<Problem>): void {
  for (const gauge of NAMES) {
    m.put(`peak/${gauge}`, () => {
      const series = m.series("gauges", gauge);
      const shift = roughShift(m);
      return maximum(cut(series, WINDOW[0] - shift, WINDOW[1] - shift).y);
    });
  }
  scoreGauges(m, {
    gauges: NAMES,
    record: (gauge) => recordedGauge(m.records, m.condition, gauge),
    search: () => ({ around: roughShift(m), within: 1 }),
  });
  const whole = NAMES.filter((gauge) => !isClipped(m.condition, gauge));
  for (const gauge of whole) {
    m.put(
      `max-error/${gauge}`,
      () => maxError([m.get(`peak/${gauge}`)], recordedGauge(m.records, m.condition, gauge).y),
    );
  }
  m.put("max-error/mean", () => mean(m.getAll(whole.map((gauge) => `max-error/${gauge}`))));
  m.put("incident", () => maximum(m.column("incident", "eta")));
}

function measureRunup(m: Measurement<Problem>): void {
  const at = (angle: number): number => interpolate(cut(m.series("runup", "runup"), angle, angle), angle);
  for (const [name, angles] of Object.entries(SECTORS)) m.put(`runup/${name}`, () => mean(angles.map(at)));
  m.putAll(["runup-error/mean", "max-error/runup"], () => {
    const record = recordedRunup(m.records, m.condition);
    const found = Array.from(record.x, at);
    return [mean(found.map((value, i) => Math.abs(value / record.y[i] - 1))), maxError(found, record.y)];
  });
}

export function measure(m: Measurement<Problem>): void {
  measureGauges(m);
  measureRunup(m);
}
