/** Wave heights and mean levels of a running simulation. */
import { maximum, mean, minimum } from "../../src/measure/statistics.ts";

export interface Running {
  time: number;
  advanceTo(end: number): void;
  surface(x: number, y?: number): number;
}

/** Runs on for some periods, and averages each one's crest-to-trough height and its level at each place. */
export function waveAverages(
  simulation: Running,
  places: readonly { x: number; y?: number }[],
  { period, periods, samples }: { period: number; periods: number; samples: number },
): { height: Float64Array; level: Float64Array } {
  const start = simulation.time, height = new Float64Array(places.length), level = height.slice();
  const cycles = places.map(() => new Float64Array(samples));
  for (let n = 0; n < periods; n++) {
    for (let s = 0; s < samples; s++) {
      simulation.advanceTo(start + period * (n + (s + 1) / samples));
      places.forEach(({ x, y }, i) => cycles[i][s] = simulation.surface(x, y));
    }
    cycles.forEach((cycle, i) => {
      height[i] += (maximum(cycle) - minimum(cycle)) / periods;
      level[i] += mean(cycle) / periods;
    });
  }
  return { height, level };
}
