/** Harmonics and time-series errors at the gauges. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { GAUGE_SCORES, scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { fitHarmonics, type HarmonicFit } from "../../src/measure/harmonics.ts";
import { linspace, type Series, tail } from "../../src/measure/series.ts";
import type { Records } from "../../src/records/store.ts";
import { GAUGES, type Problem, WINDOW } from "./setup.ts";

export const HARMONICS = [1, 2, 3];
/** The gauges from the bar's up-slope on. The first two see little but the incident wave. */
export const SCORED = GAUGES.filter(({ x }) => x >= 10.5);

export function recordPath(condition: string, x: number): string {
  // A file is named for x + 20 m, and one name has a decimal that the others lack.
  return `submerged-bar/half-scale-case-${condition.toLowerCase()}/Exp_${x === 19 ? "39.0" : x + 20}m.txt`;
}

export function record(records: Records, condition: string, x: number): Series {
  const rows = records.rows(recordPath(condition, x));
  return { x: rows.map(([t]) => t), y: rows.map(([, eta]) => eta) };
}

function fit(series: Series, period: number, count: number): HarmonicFit {
  return fitHarmonics(series, Array.from({ length: count }, (_, n) => (n + 1) / period));
}

export const quantities: Record<string, QuantitySpec> = {
  "a1/*": { description: "Amplitude of the first harmonic", unit: "m", noise: 1e-9 },
  "a2/*": { description: "Amplitude of the second harmonic", unit: "m", noise: 1e-9 },
  "a3/*": { description: "Amplitude of the third harmonic", unit: "m", noise: 1e-9 },
  "level/worst": { description: "Largest distance of a gauge's mean level from still water", unit: "m", noise: 1e-9 },
  "level/*": { description: "Mean level above still water", unit: "m", noise: 1e-9 },
  ...GAUGE_SCORES,
};

export function measure(m: Measurement<Problem>): void {
  const { period } = m.problem;
  for (const { name } of GAUGES) {
    m.putAll([`level/${name}`, ...HARMONICS.map((n) => `a${n}/${name}`)], () => {
      const { mean, amplitudes } = fit(tail(m.series("gauges", name), WINDOW), period, 6);
      return [mean, ...amplitudes];
    });
  }
  m.put("level/worst", () => {
    const supplied = GAUGES.filter(({ name }) => m.has("gauges", name));
    const levels = m.getAll((supplied.length > 0 ? supplied : GAUGES).map(({ name }) => `level/${name}`));
    return Math.max(...levels.map(Math.abs));
  });
  scoreGauges(m, {
    gauges: SCORED.map(({ name }) => name),
    record: (name) => record(m.records, m.condition, Number(name.slice(1))),
    search: () => ({ period }),
  });
}

/** The fit at the period, within 3 % of the nominal one, that leaves the least residual. */
function fitDistorted(series: Series, nominal: number, count: number): HarmonicFit {
  const trials = Array.from(linspace(0.97 * nominal, 1.03 * nominal, 241), (period) => {
    const result = fit(series, period, count);
    const curve = (t: number): number =>
      result.amplitudes.reduce(
        (sum, a, n) => sum + a * Math.cos(2 * Math.PI * (n + 1) * t / period - result.phases[n]),
        result.mean,
      );
    return { result, residual: Array.from(series.x).reduce((sum, t, i) => sum + (curve(t) - series.y[i]) ** 2, 0) };
  });
  return trials.reduce((best, trial) => trial.residual < best.residual ? trial : best).result;
}

/** The measured amplitudes. The time axis of C is distorted, so its period is fitted at each gauge. */
export function summarise(records: Records): Record<string, Record<string, number>> {
  const amplitudes = (condition: string, analyse: (series: Series) => HarmonicFit): Record<string, number> =>
    Object.fromEntries(GAUGES.flatMap(({ name, x }) => {
      const { amplitudes } = analyse(record(records, condition, x));
      return HARMONICS.map((n) => [`a${n}/${name}`, amplitudes[n - 1]]);
    }));
  return {
    A: amplitudes("A", (series) => fit(series, 2.02, 6)),
    C: amplitudes("C", (series) => fitDistorted(series, 1.01, 4)),
  };
}
