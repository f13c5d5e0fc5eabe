/** The tank and its records, and the figures that summarise them. Lengths are in metres, at the scale of 1:400. */
import { type GaugeFigures, recordedFigures } from "../../src/harness/case/gauge_figures.ts";
import { interpolate, type Series } from "../../src/measure/series.ts";
import { maximum, mean, minimum } from "../../src/measure/statistics.ts";
import { average, passage, rootMeanSquare } from "../../src/measure/waveform.ts";
import type { Records } from "../../src/records/store.ts";

export type Problem = { gain: number };

export const BED_RECORD = "monai-valley/Benchmark_2_Bathymetry.txt";
export const WAVE_RECORD = "monai-valley/Benchmark_2_input.txt";
export const GAUGE_RECORD = "monai-valley/WaveGages.txt";
export const RUNUP_RECORD = "monai-valley/OBS_RUNUP.txt";

export const TANK = { length: 5.488, width: 3.402, spacing: 0.014 };
export const GULLY = { x: 5.1575, y: 1.88, halfWidth: 0.1 };

/** `front` is about when the main front passed [s]. It places the scored window on a model's clock, and scores nothing. */
export const GAUGES = [
  { name: "g5", x: 4.521, y: 1.196, front: 17.5 },
  { name: "g7", x: 4.521, y: 1.696, front: 16.9 },
  { name: "g9", x: 4.521, y: 2.196, front: 16.6 },
];

/** The scored laboratory times [s], from the leading trough to just before the incident record ends. */
export const WINDOW = [10, 22] as const;

/** The water withdraws, rises in two steps, and drains. */
export const FIGURES: GaugeFigures = {
  gauges: GAUGES.map(({ name }) => name),
  smoothing: 0.4,
  figures: () => ({
    rms: ({ y }) => rootMeanSquare(y),
    range: ({ y }) => maximum(y) - minimum(y),
    rise: (wave) => passage(wave, 0.75) - passage(wave, 0.25),
    front: (wave) => maximum(Array.from(wave.x, (t, i) => interpolate(wave, t + 0.5) - wave.y[i])),
    tail: (wave) => average(wave, wave.x[0] + 9, wave.x[0] + 12),
  }),
  time: (wave) => passage(wave, 0.75),
};

/** The bed level, bilinear between the surveyed depths, in which y varies fastest. */
export function surveyedBed(rows: number[][]): (x: number, y: number) => number {
  const [nx, ny] = [TANK.length, TANK.width].map((size) => Math.round(size / TANK.spacing) + 1);
  const depth = Float64Array.from(rows, (row) => row[2]);
  const split = (at: number, count: number): [number, number] => {
    const place = Math.max(0, Math.min(count - 1, at / TANK.spacing));
    const index = Math.min(count - 2, Math.floor(place));
    return [index, place - index];
  };
  return (x, y) => {
    const [i, right] = split(x, nx);
    const [j, up] = split(y, ny);
    const along = (k: number): number => depth[k] + up * (depth[k + 1] - depth[k]);
    return -((1 - right) * along(i * ny + j) + right * along((i + 1) * ny + j));
  };
}

export function incidentWave(rows: number[][], gain: number): Series {
  return { x: rows.map((row) => row[0]), y: rows.map((row) => gain * row[1]) };
}

/** The scored window of a gauge, as recorded. */
export function recordedGauge(records: Records, gauge: string): Series {
  const column = 1 + GAUGES.findIndex(({ name }) => name === gauge);
  const rows = records.rows(GAUGE_RECORD).filter(([t]) => t >= WINDOW[0] && t <= WINDOW[1]);
  return { x: rows.map((row) => row[0]), y: rows.map((row) => row[column] / 100) };
}

/** The six repeats at each of three places along the shore, the gully first. */
export function recordedRunup(records: Records): { y: number; repeats: number[] }[] {
  return records.rows(RUNUP_RECORD).filter((row) => row.length === 8).map(([, y, ...repeats]) => ({ y, repeats }));
}

export function summarise(records: Records): Record<string, Record<string, number>> {
  const peaks = GAUGES.map(({ name }) => [`peak/${name}`, maximum(recordedGauge(records, name).y)]);
  const shapes = recordedFigures(FIGURES, (gauge) => recordedGauge(records, gauge));
  return { laboratory: { ...Object.fromEntries(peaks), ...shapes, runup: mean(recordedRunup(records)[0].repeats) } };
}
