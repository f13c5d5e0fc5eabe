/** The crest at the focus, and the time-series error round it. */
import { Unavailable } from "../../src/errors.ts";
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { type GaugeFigures, measureFigures, recordedFigures } from "../../src/harness/case/gauge_figures.ts";
import { GAUGE_SCORES, scoreGauges, scoreZigzag } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { isolateWave } from "../../src/measure/isolate.ts";
import { cut, type Series } from "../../src/measure/series.ts";
import { maximum, mean, minimum, misfit, peak } from "../../src/measure/statistics.ts";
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

function record(records: Records, name: string, [from, to]: [number, number] = SCORED): Series {
  return cut(toSeries(records.rows(GAUGES.find((gauge) => gauge.name === name)!.path)), from, to);
}

/** The gauges before the focus, which the group passes earlier and drawn out. */
const APPROACH: GaugeFigures = {
  gauges: GAUGES.filter((gauge) => !FOCUS.includes(gauge)).map(({ name }) => name),
  smoothing: 0.12,
  figures: () => ({ rms: ({ y }) => rootMeanSquare(y) }),
};
const APPROACH_SCORED: [number, number] = [70, 109];

/** About when each highest crest passed [s]. They place that window on a model's own clock, and score nothing. */
const CREST_TIMES: Record<string, number> = { "x49.5": 109, "x50": 109.3, "x54": 112.8 };

/** A table need only hold the time round the focus. The gauges before it are judged if it reaches back far enough. */
function measureApproach(m: Measurement<Problem>, roughShift: () => number): void {
  const ends = (name: string): [number, number] => {
    const [from, to] = APPROACH_SCORED.map((time) => time - roughShift());
    if (m.series("gauges", name).x[0] <= from - 1) return [from, to];
    throw new Unavailable("output", `${name} does not reach back to 41 s before the focus`);
  };
  measureFigures(m, APPROACH, ends);
  scoreZigzag(m, APPROACH.gauges, (name) => cut(m.series("gauges", name), ...ends(name)));
  for (const name of APPROACH.gauges) {
    m.put(`misfit/${name}`, () => {
      ends(name);
      const recorded = record(m.records, name, APPROACH_SCORED);
      const shift = m.get("shift");
      const model = cut(m.series("gauges", name), recorded.x[0] - shift, recorded.x[recorded.x.length - 1] - shift);
      return misfit(model, recorded, shift);
    });
  }
}

export const quantities: Record<string, QuantitySpec> = {
  "crest/*": { description: "Highest sample", unit: "m", noise: 1e-9 },
  "trough/*": { description: "Lowest sample within 3 s of the highest", unit: "m", noise: 1e-9 },
  "level/*": { description: "Mean level within 3 s of the highest sample", unit: "m", noise: 1e-9 },
  "rms/*": { description: "Rms level while the group passes", unit: "m", noise: 1e-9 },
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
  const { name: anchor } = [FOCUS[1], ...FOCUS].find(({ name }) => m.has("gauges", name)) ?? FOCUS[1];
  scoreGauges(m, {
    gauges: FIGURES.gauges,
    record: (name) => record(m.records, name),
    search: () => ({ around: peak(record(m.records, anchor)).x - crest(anchor), within: 2 }),
    window: (name) => cut(m.series("gauges", name), ...around(crest(name))),
  });
  measureApproach(m, () => CREST_TIMES[anchor] - crest(anchor));
}

export function summarise(records: Records): Record<string, Record<string, number>> {
  const recorded = (name: string): Series => record(records, name);
  const crests = FOCUS.map(({ name }) => [`crest/${name}`, maximum(recorded(name).y)]);
  const shapes = recordedFigures(FIGURES, recorded, (name) => around(peak(recorded(name)).x));
  const approach = recordedFigures(APPROACH, (name) => record(records, name, APPROACH_SCORED));
  return { "202002": { ...Object.fromEntries(crests), ...shapes, ...approach } };
}
