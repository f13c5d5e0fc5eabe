/** The time-series score that every case with gauge records shares. */
import type { Values } from "../../experiment/parameters.ts";
import { cut, type Series } from "../../measure/series.ts";
import { fitShift, type ShiftSearch } from "../../measure/shift.ts";
import { maxError, mean, nrmsd } from "../../measure/statistics.ts";
import type { QuantitySpec } from "./define.ts";
import type { Measurement } from "./measurement.ts";

/** Descriptions of what `scoreGauges` measures, to spread into a case's `quantities`. */
export const GAUGE_SCORES: Record<string, QuantitySpec> = {
  "shift": { description: "Time added to the model's clock, fitted once for all gauges", unit: "s", noise: 1e-5 },
  "nrmsd/mean": { description: "Mean over the gauges of the rms difference over the record's range", noise: 1e-7 },
  "nrmsd/*": { description: "Rms difference over the record's range", noise: 1e-6 },
  "max-error/*": { description: "NTHMP's MAX error: difference of the maxima over the record's", noise: 1e-7 },
};

export interface GaugeScoring {
  /** Default: "gauges". */
  table?: string;
  gauges: readonly string[];
  /** The scored window of one gauge's record, in the table's units. */
  record(gauge: string): Series;
  search(): ShiftSearch;
  /** Also gives `max-error/<gauge>`. */
  maxError?: boolean;
}

/**
 * Measures `shift`, `nrmsd/<gauge>` and `nrmsd/mean`. The shift is fitted on the gauges that were supplied; the mean
 * needs them all, since a mean over the easy ones would flatter a model.
 */
export function scoreGauges<P extends Values>(m: Measurement<P>, scoring: GaugeScoring): void {
  const { table = "gauges", gauges } = scoring;
  m.put("shift", () => {
    const supplied = gauges.filter((gauge) => m.has(table, gauge));
    const pairs = (supplied.length > 0 ? supplied : gauges).map((gauge) => ({
      record: scoring.record(gauge),
      model: m.series(table, gauge),
    }));
    return fitShift(pairs, scoring.search());
  });
  const aligned = (gauge: string): { model: Series; record: Series; shift: number } => {
    const record = scoring.record(gauge);
    const whole = m.series(table, gauge);
    const shift = m.get("shift");
    return { model: cut(whole, record.x[0] - shift, record.x[record.x.length - 1] - shift), record, shift };
  };
  for (const gauge of gauges) {
    m.put(`nrmsd/${gauge}`, () => {
      const { model, record, shift } = aligned(gauge);
      return nrmsd(model, record, shift);
    });
    if (!scoring.maxError) continue;
    m.put(`max-error/${gauge}`, () => {
      const { model, record } = aligned(gauge);
      return maxError(model.y, record.y);
    });
  }
  m.put("nrmsd/mean", () => mean(m.getAll(gauges.map((gauge) => `nrmsd/${gauge}`))));
}
