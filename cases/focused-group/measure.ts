/** The crest at the focus, and the time-series error round it. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { type GaugeFigures, measureFigures, recordedFigures } from "../../src/harness/case/gauge_figures.ts";
import { GAUGE_SCORES, scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { isolateWave } from "../../src/measure/isolate.ts";
import { cut, type Series } from "../../src/measure/series.ts";
import { maximum, mean, minimum, peak } from "../../src/measure/statistics.ts";
import { passage, rootMeanSquare } from "../../src/measure/waveform.ts";
import type { Records } from "../../src/records/store.ts";
import { FOCUS, GAUGES, type Problem, toSeries } from "./setup.ts";

/** The laboratory times that are scored: the group's passage of the three gauges round the focus. */
export const SCORED: [number, number] = [104, 118];

/** A gauge's figures are taken from this long before its highest sample until this long after [s]. */
const BEFORE = 4;
const AFTER = 5;

/** When the surface falls into the first deep trough, which leads the highest crest at every gauge. */
function fall(wave: Series): number {
  return passage(wave, -0.6);
}

const FIGURES: GaugeFigures = {
  gauges: FOCUS.map(({ name }) => name),
  smoothing: 0.12,
  figures: () => ({
    rms: ({ y }) => rootMeanSquare(y),
    highest: ({ y }) => maximum(y),
    lowest: ({ y }) => minimum(y),
    period: (wave) => passage(wave, -0.05, passage(wave, 0.6, fall(wave))) - fall(wave),
  }),
  time: fall,
};

function around(crest: number): [number, number] {
  return [crest - BEFORE, crest + AFTER];
}

function record(records: Records, name: string): Series {
  return cut(toSeries(records.rows(GAUGES.find((gauge) => gauge.name === name)!.path)), ...SCORED);
}

export const quantities: Record<string, QuantitySpec> = {
  "crest/*": { description: "Highest sample", unit: "m", noise: 1e-9 },
  "trough/*": { description: "Lowest sample within 3 s of the highest", unit: "m", noise: 1e-9 },
  "level/*": { description: "Mean level within 3 s of the highest sample", unit: "m", noise: 1e-9 },
  "rms/*": { description: "Rms level from 4 s before the highest sample to 5 s after", unit: "m", noise: 1e-9 },
  "highest/*": { description: "Highest level, as a mean over 0.12 s", unit: "m", noise: 1e-9 },
  "lowest/*": { description: "Lowest level, as a mean over 0.12 s", unit: "m", noise: 1e-9 },
  "period/*": {
    description: "Time from the fall into the first deep trough to the next fall below still water",
    unit: "s",
    noise: 1e-6,
  },
  "travel/*": { description: "Time that the first deep trough takes between the gauges", unit: "s", noise: 1e-6 },
  ...GAUGE_SCORES,
};

export function measure(m: Measurement<Problem>): void {
  const expected = { height: 0.04 * m.problem.gain, briefest: 0.1, fraction: 1, before: BEFORE, after: AFTER };
  const crests: Record<string, number> = {};
  const crest = (name: string): number => crests[name] ??= peak(isolateWave(m.series("gauges", name), expected)).x;
  for (const { name } of FOCUS) {
    m.putAll([`crest/${name}`, `trough/${name}`, `level/${name}`], () => {
      const { y } = cut(m.series("gauges", name), crest(name) - 3, crest(name) + 3);
      return [maximum(y), minimum(y), mean(y)];
    });
  }
  measureFigures(m, FIGURES, (name) => around(crest(name)));
  scoreGauges(m, {
    gauges: FIGURES.gauges,
    record: (name) => record(m.records, name),
    search: () => {
      const { name } = [FOCUS[1], ...FOCUS].find(({ name }) => m.has("gauges", name)) ?? FOCUS[1];
      return { around: peak(record(m.records, name)).x - crest(name), within: 2 };
    },
    window: (name) => cut(m.series("gauges", name), ...around(crest(name))),
  });
}

export function summarise(records: Records): Record<string, Record<string, number>> {
  const recorded = (name: string): Series => record(records, name);
  const crests = FOCUS.map(({ name }) => [`crest/${name}`, maximum(recorded(name).y)]);
  const shapes = recordedFigures(FIGURES, recorded, (name) => around(peak(recorded(name)).x));
  return { "202002": { ...Object.fromEntries(crests), ...shapes } };
}
