/** Crests, their travel times, and the series' errors. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { type GaugeFigures, measureFigures, recordedFigures } from "../../src/harness/case/gauge_figures.ts";
import { GAUGE_SCORES, scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { arrival } from "../../src/measure/arrival.ts";
import { isolateWave } from "../../src/measure/isolate.ts";
import { cut, type Series } from "../../src/measure/series.ts";
import { peak } from "../../src/measure/statistics.ts";
import { average, passage, rootMeanSquare } from "../../src/measure/waveform.ts";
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

/** How far each record reaches before and after the wave is half up, in √(d/g), rounded inwards. */
const REACH: Record<string, [number, number]> = {
  g0: [6, 9],
  g1: [0.6, 6],
  g3: [1.5, 4.5],
  g5: [1.2, 3],
  g7: [0.6, 1.8],
  g9: [1.8, 0.6],
};

function reach(gauge: string, wave: Series): [number, number] {
  const front = arrival(wave, 0.5);
  return [front - REACH[gauge][0] * TIME, front + REACH[gauge][1] * TIME];
}

/** The mean level over part of a window, given as fractions of its length. */
function part(wave: Series, from: number, to: number): number {
  const length = wave.x[wave.x.length - 1] - wave.x[0];
  return average(wave, wave.x[0] + from * length, wave.x[0] + to * length);
}

const FIGURES: GaugeFigures = {
  gauges: NAMES,
  smoothing: 0.05,
  figures: () => ({ rms: ({ y }) => rootMeanSquare(y), tail: (wave) => part(wave, 0.6, 1) }),
  time: (wave) => passage(wave, 0.5),
};

export const quantities: Record<string, QuantitySpec> = {
  "crest/*": { description: "Highest surface level", unit: "m", noise: 1e-8 },
  "rms/*": { description: "Rms level while the wave passes", unit: "m", noise: 1e-8 },
  "tail/*": { description: "Mean level over the last two fifths of that time", unit: "m", noise: 1e-8 },
  "travel/*-*": { description: "Time that the front takes between the gauges", unit: "s", noise: 1e-6 },
  "travel/*": { description: "Time that the crest takes from gauge 0", unit: "s" },
  ...GAUGE_SCORES,
};

export function measure(m: Measurement<Problem>): void {
  const waves: Record<string, Series> = {};
  const wave = (gauge: string): Series =>
    waves[gauge] ??= isolateWave(m.series("gauges", gauge), {
      height: 1.3 * m.problem.height * DEPTH,
      briefest: 0.03,
      fraction: 0.5,
      before: Math.max(BEFORE, REACH[gauge][0] * TIME),
      // A lower wave is longer, and its crest must still lie inside.
      after: (REACH[gauge][1] + 0.5) * TIME * Math.max(1, 0.2 / m.problem.height) ** 1.5,
    });
  const crest = (gauge: string): { x: number; y: number } => {
    const { x } = peak(wave(gauge));
    return peak(cut(m.series("gauges", gauge), x - BEFORE, x + AFTER));
  };
  const ends = (gauge: string): [number, number] => reach(gauge, wave(gauge));
  for (const gauge of NAMES) m.put(`crest/${gauge}`, () => crest(gauge).y);
  for (const gauge of NAMES.slice(1)) m.put(`travel/${gauge}`, () => crest(gauge).x - crest("g0").x);
  measureFigures(m, FIGURES, ends);
  const first = NAMES.find((gauge) => m.has("gauges", gauge)) ?? "g0";
  scoreGauges(m, {
    gauges: NAMES,
    record: (gauge) => record(m.records, gauge),
    search: () => ({ around: peak(record(m.records, first)).x - crest(first).x, within: 2 * TIME }),
    window: (gauge) => cut(m.series("gauges", gauge), ...ends(gauge)),
  });
}

export function summarise(records: Records): Record<string, Record<string, number>> {
  const crests = NAMES.map((gauge) => peak(record(records, gauge)));
  const figures = NAMES.flatMap((gauge, i) => [
    [`crest/${gauge}`, crests[i].y],
    [`travel/${gauge}`, crests[i].x - crests[0].x],
  ]);
  const recorded = (gauge: string): Series => record(records, gauge);
  const shapes = recordedFigures(FIGURES, recorded, (gauge) => reach(gauge, recorded(gauge)));
  return { "1-in-35": { ...Object.fromEntries(figures), ...shapes } };
}
