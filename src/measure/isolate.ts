/** Finds the wave in a gauge on any clock, so that damage elsewhere in the file cannot move the scored window. */
import { locate, type Series } from "./series.ts";

export interface ExpectedWave {
  /** About how high it is. A factor of `LATITUDE` either way will do. */
  height: number;
  /** Anything briefer than this, or only one sample long, is a spike. */
  briefest: number;
  /** The wave is timed where it first reaches this fraction of its height: 1 for its crest. */
  fraction: number;
  /** The scored window reaches this far before that time, */
  before: number;
  /** and this far after it. */
  after: number;
}

const LATITUDE = 4;

/** The largest of `y` from `x + from` to `x + to`, at each x. NaN is passed over, and nothing gives −∞. */
function runningMaximum(x: ArrayLike<number>, y: ArrayLike<number>, from: number, to: number): Float64Array {
  // Indices of falling values, of which those from `head` on are still in reach.
  const queue: number[] = [];
  let head = 0;
  let next = 0;
  return new Float64Array(x).map((at) => {
    for (; next < x.length && x[next] <= at + to; next++) {
      if (Number.isNaN(y[next])) continue;
      while (queue.length > head && y[queue[queue.length - 1]] <= y[next]) queue.pop();
      queue.push(next);
    }
    while (head < queue.length && x[queue[head]] < at + from) head++;
    return head < queue.length ? y[queue[head]] : -Infinity;
  });
}

/** The level that a series keeps for `duration` from each sample, and at least until the next. */
function heldLevel({ x, y }: Series, duration: number): Float64Array {
  return runningMaximum(x, new Float64Array(y).map((value) => -value), 0, duration)
    .map((negated, i) => Math.min(-negated, y[i], y[Math.min(i + 1, y.length - 1)]));
}

/**
 * The part of a series that lies well inside the scored window of its wave, in which to time that wave. The wave is the
 * first rise of about the expected height that is no spike and leaves room for its window. One that leaves no room comes
 * second, and the whole series last: scoring then says what is wrong with them.
 */
export function isolateWave(series: Series, wave: ExpectedWave): Series {
  const { x, y, name } = series;
  const { height, briefest, fraction, before, after } = wave;
  const held = heldLevel(series, briefest);
  const highest = runningMaximum(x, held, -before, after);
  const earlier = runningMaximum(x, held, -before, 0);
  const found: number[] = [];
  for (let i = 1; i < x.length; i++) {
    const level = fraction * highest[i];
    const plausible = highest[i] > height / LATITUDE && highest[i] < height * LATITUDE;
    if (plausible && held[i] >= level && earlier[i - 1] < level) found.push(x[i]);
  }
  const margin = 0.85;
  const time = found.find((at) => at - margin * before >= x[0] && at + margin * after <= x[x.length - 1]) ?? found[0];
  if (time === undefined) return series;
  const first = locate(x, time - margin * before);
  const length = locate(x, time + margin * after) + 2 - first;
  const part = (values: ArrayLike<number>): Float64Array => Float64Array.from({ length }, (_, i) => values[first + i]);
  return { x: part(x), y: part(y), name };
}
