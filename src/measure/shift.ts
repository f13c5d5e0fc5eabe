/** The one time shift that aligns all of a model's gauges with the records: t(record) = t(model) + shift. */
import { type Series, tail } from "./series.ts";
import { mean, nrmsd } from "./statistics.ts";

/** One gauge, as computed and as measured. */
export interface Pair {
  /** The whole computed series, on its own clock. */
  model: Series;
  /** The scored window of the record. */
  record: Series;
}

/**
 * - `period`: the record is laid over the model's last window, and the shift searched over one period before that.
 * - `around`, `within`: the shift is searched near a guess. Take the guess from the model's own signal, such as the time
 *   of a crest, so that a delayed copy of a table gets the same score.
 */
export type ShiftSearch = { period: number } | { around: number; within: number };

/** Places tried across the range before the best is refined; enough for a wave's sixth harmonic and beyond. */
const SCAN = 200;

/** Gaps count as still water during the search alone. The caller cuts the aligned window, which refuses them. */
function withoutGaps(series: Series): Series {
  if (Array.prototype.every.call(series.y, Number.isFinite)) return series;
  return { x: series.x, y: new Float64Array(series.y).map((value) => Number.isFinite(value) ? value : 0) };
}

/**
 * The shift that minimises the mean NRMSD of the pairs.
 *
 * @throws {Unmeasurable} If a periodic series does not hold, whole, its record's length and one period more.
 */
export function fitShift(pairs: readonly Pair[], search: ShiftSearch): number {
  let low: number;
  let width: number;
  if ("period" in search) {
    const last = ({ x }: Series): number => x[x.length - 1];
    low = Math.max(...pairs.map(({ model, record }) => last(record) - last(model)));
    width = search.period;
    for (const { model, record } of pairs) tail(model, last(model) - (record.x[0] - low - width));
  } else {
    low = search.around - search.within;
    width = 2 * search.within;
  }
  const filled = pairs.map(({ model }) => withoutGaps(model));
  const misfit = (offset: number): number => mean(pairs.map(({ record }, i) => nrmsd(filled[i], record, low + offset)));

  const step = width / SCAN;
  const scan = Array.from({ length: SCAN + 1 }, (_, i) => misfit(i * step));
  const best = Math.max(0, scan.indexOf(Math.min(...scan)));

  // Golden-section search between the neighbours of the best place.
  const ratio = (Math.sqrt(5) - 1) / 2;
  let a = Math.max(0, best - 1) * step;
  let b = Math.min(SCAN, best + 1) * step;
  for (let i = 0; i < 40; i++) {
    const left = b - ratio * (b - a);
    const right = a + ratio * (b - a);
    if (misfit(left) < misfit(right)) b = right;
    else a = left;
  }
  return low + (a + b) / 2;
}
