/** The time-series score that every case with gauge records shares. */
import { Unavailable } from "../../errors.ts";
import type { Values } from "../../experiment/parameters.ts";
import { nearestTurn } from "../../measure/harmonics.ts";
import { cut, interpolate, type Series } from "../../measure/series.ts";
import { fitShift, type ShiftSearch } from "../../measure/shift.ts";
import { maxError, maximum, mean, minimum, misfit, nrmsd, standardDeviation } from "../../measure/statistics.ts";
import { zigzag } from "../../measure/waveform.ts";
import type { QuantitySpec } from "./define.ts";
import type { Measurement } from "./measurement.ts";

/** The description of what `scoreZigzag` measures, to spread into a case's `quantities`. */
export const ZIGZAG: Record<string, QuantitySpec> = {
  "zigzag/*": { description: "Amplitude of a sample-to-sample oscillation, over the range", noise: 1e-4 },
};

/** Descriptions of what `scoreGauges` measures, to spread into a case's `quantities`. */
export const GAUGE_SCORES: Record<string, QuantitySpec> = {
  "shift": { description: "Time added to the model's clock, fitted once for all gauges", unit: "s", noise: 1e-5 },
  "nrmsd/mean": { description: "Mean over the gauges of the rms difference over the record's range", noise: 1e-7 },
  "nrmsd/*": { description: "Rms difference over the record's range", noise: 1e-6 },
  "max-error/*": { description: "NTHMP's MAX error: difference of the maxima over the record's", noise: 1e-7 },
  "misfit/mean": { description: "Mean over the gauges of the rms difference over the record's rms", noise: 1e-6 },
  "misfit/*": { description: "Rms difference over the record's rms, so that still water scores 1", noise: 1e-6 },
  "deviation-ratio/*": { description: "Standard deviation over the record's", noise: 1e-6 },
  "lag/spread": { description: "Largest lag of a gauge less the smallest", unit: "s", noise: 1e-5 },
  "lag/*": { description: "How late the gauge is after the common shift, by a fit of its own", unit: "s", noise: 1e-5 },
  ...ZIGZAG,
};

/** Which gauges `scoreGauges` compares with which records. */
export interface GaugeScoring {
  /** Default: "gauges". */
  table?: string;
  /** The columns to score. They share one time shift. */
  gauges: readonly string[];
  /** The scored window of one gauge's record, in the table's units. */
  record(gauge: string): Series;
  /** Where that shift is sought. It is called inside a quantity, so it may read tables and records. */
  search(): ShiftSearch;
  /** Also gives `max-error/<gauge>`. */
  maxError?: boolean;
  /** The scored window of the model's gauge, if it can be placed without the record. Zigzag then needs none. */
  window?(gauge: string): Series;
}

/** Those of `columns` that the model supplied. If it supplied none, all of them, so that reading one says so. */
export function suppliedColumns<P extends Values>(
  m: Measurement<P>,
  table: string,
  columns: readonly string[],
): readonly string[] {
  const supplied = columns.filter((column) => m.has(table, column));
  return supplied.length > 0 ? supplied : columns;
}

/** Measures `zigzag/<column>` in the scored window of each gauge or profile. */
export function scoreZigzag<P extends Values>(
  m: Measurement<P>,
  columns: readonly string[],
  window: (column: string) => Series,
): void {
  for (const column of columns) m.put(`zigzag/${column}`, () => zigzag(window(column).y));
}

/** Measures `lag/<gauge>` and `lag/spread`. A wrong speed or one late gauge shows here, whatever the common shift hides. */
function scoreLags<P extends Values>(m: Measurement<P>, scoring: GaugeScoring): void {
  const { table = "gauges", gauges } = scoring;
  for (const gauge of gauges) {
    m.put(`lag/${gauge}`, () => {
      // A gauge with a gap in its window has no lag either.
      const [, shift] = m.getAll([`misfit/${gauge}`, "shift"]);
      const pairs = [{ record: scoring.record(gauge), model: m.series(table, gauge) }];
      const search = scoring.search();
      if ("period" in search) return nearestTurn(shift - fitShift(pairs, search), 0, search.period);
      return shift - fitShift(pairs, { around: shift, within: search.within });
    });
  }
  m.put("lag/spread", () => {
    const lags = m.getAll(suppliedColumns(m, table, gauges).map((gauge) => `lag/${gauge}`));
    if (lags.length < 2) throw new Unavailable("output", "the spread of lags needs two gauges");
    return maximum(lags) - minimum(lags);
  });
}

/**
 * Measures what `GAUGE_SCORES` describes. The shift, the spread of lags and each gauge's own scores use the gauges that
 * were supplied. The means need them all, since a mean over the easy ones would flatter a model.
 */
export function scoreGauges<P extends Values>(m: Measurement<P>, scoring: GaugeScoring): void {
  const { table = "gauges", gauges } = scoring;
  m.put("shift", () => {
    const pairs = suppliedColumns(m, table, gauges).map((gauge) => ({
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
    m.putAll([`nrmsd/${gauge}`, `misfit/${gauge}`, `deviation-ratio/${gauge}`], () => {
      const { model, record, shift } = aligned(gauge);
      const read = Float64Array.from(record.x, (t) => interpolate(model, t - shift));
      const ratio = standardDeviation(read) / standardDeviation(record.y);
      return [nrmsd(model, record, shift), misfit(model, record, shift), ratio];
    });
    if (!scoring.maxError) continue;
    m.put(`max-error/${gauge}`, () => {
      const { model, record } = aligned(gauge);
      return maxError(model.y, record.y);
    });
  }
  for (const score of ["nrmsd", "misfit"]) {
    m.put(`${score}/mean`, () => mean(m.getAll(gauges.map((gauge) => `${score}/${gauge}`))));
  }
  if (gauges.length > 1) scoreLags(m, scoring);
  scoreZigzag(m, gauges, scoring.window ?? ((gauge) => aligned(gauge).model));
}
