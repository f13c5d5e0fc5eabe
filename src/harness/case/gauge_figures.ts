/** A few figures of each gauge's shape and timing, taken alike from a model and from a record. Stored, they judge offline. */
import type { Values } from "../../experiment/parameters.ts";
import { cut, type Series } from "../../measure/series.ts";
import { smoothed } from "../../measure/waveform.ts";
import type { Measurement } from "./measurement.ts";

export interface GaugeFigures {
  gauges: readonly string[];
  /** The span of the running mean that comes first, so that noise and sampling hardly count. */
  smoothing: number;
  /** Gives `<key>/<gauge>` from the smoothed window. */
  figures(gauge: string): Record<string, (wave: Series) => number>;
  /** When the wave passes. Gives `travel/<gauge>-<gauge>`. */
  time?(wave: Series): number;
}

/** Each gauge with the next and with the first; among four or fewer, every pair. */
export function gaugePairs(gauges: readonly string[]): [string, string][] {
  return gauges.flatMap((from, i) =>
    gauges.filter((_, j) => j > i && (gauges.length <= 4 || i === 0 || j === i + 1))
      .map((to): [string, string] => [from, to])
  );
}

function computations(spec: GaugeFigures, wave: (gauge: string) => Series): [string, () => number][] {
  const { gauges, time } = spec;
  const shapes = gauges.flatMap((gauge) =>
    Object.entries(spec.figures(gauge))
      .map(([key, figure]): [string, () => number] => [`${key}/${gauge}`, () => figure(wave(gauge))])
  );
  if (!time) return shapes;
  const travels = gaugePairs(gauges)
    .map(([from, to]): [string, () => number] => [`travel/${from}-${to}`, () => time(wave(to)) - time(wave(from))]);
  return [...shapes, ...travels];
}

/** @param window The ends of a gauge's scored window, on the model's clock. */
export function measureFigures<P extends Values>(
  m: Measurement<P>,
  spec: GaugeFigures,
  window: (gauge: string) => [number, number],
  table: string = "gauges",
): void {
  const waves: Record<string, Series> = {};
  const wave = (gauge: string): Series => {
    if (waves[gauge]) return waves[gauge];
    const series = m.series(table, gauge);
    const [from, to] = window(gauge);
    return waves[gauge] = smoothed(cut(series, from, to), from, to, spec.smoothing);
  };
  for (const [id, compute] of computations(spec, wave)) m.put(id, compute);
}

/** The same figures of the records, for a case's `summarise`. The default window is the whole of `record`. */
export function recordedFigures(
  spec: GaugeFigures,
  record: (gauge: string) => Series,
  window?: (gauge: string) => [number, number],
): Record<string, number> {
  const wave = (gauge: string): Series => {
    const series = record(gauge);
    const [from, to] = window?.(gauge) ?? [series.x[0], series.x[series.x.length - 1]];
    return smoothed(series, from, to, spec.smoothing);
  };
  return Object.fromEntries(computations(spec, wave).map(([id, compute]) => [id, compute()]));
}
