/** Tables and series, and the one gate through which a scored window is cut from them. */
import { Unmeasurable } from "../errors.ts";

/** Columns of equal length by name. The first is the axis. */
export type Table = Record<string, ArrayLike<number>>;
/** Tables by name. */
export type Tables = Record<string, Table>;

/** Values along an increasing axis. A value that is missing is NaN. */
export interface Series {
  /** The axis. */
  x: ArrayLike<number>;
  /** The values. */
  y: ArrayLike<number>;
  /** For messages. */
  name?: string;
  /** The widest step that may be interpolated. */
  maxStep?: number;
  /** From this place on, the values are none that a live run gives. `why` follows the name in a message. */
  dead?: { from: number; why: string };
  /** Where each sample came from, for messages. */
  origin?: { file: string; lines?: Uint32Array };
}

/** The last index i < n − 1 with x[i] ≤ at, or 0. */
export function locate(x: ArrayLike<number>, at: number): number {
  let low = 0;
  let high = x.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= at) low = middle;
    else high = middle;
  }
  return low;
}

/** Linear interpolation, holding the end values outside. It knows nothing of gaps: cut the window first. */
export function interpolate({ x, y }: Series, at: number): number {
  if (at <= x[0]) return y[0];
  if (at >= x[x.length - 1]) return y[x.length - 1];
  const i = locate(x, at);
  return y[i] + (y[i + 1] - y[i]) * (at - x[i]) / (x[i + 1] - x[i]);
}

function refuse(series: Series, index: number, problem: string, from: number, to: number): never {
  const { x, y, origin, maxStep = Infinity } = series;
  let covered = 0;
  for (let i = 1; i < x.length; i++) {
    if (series.dead && x[i] >= series.dead.from) break;
    if (Number.isFinite(y[i - 1] + y[i]) && x[i] - x[i - 1] <= maxStep * (1 + 1e-6)) {
      covered += Math.max(0, Math.min(x[i], to) - Math.max(x[i - 1], from));
    }
  }
  const line = origin?.lines?.[index];
  const place = origin ? `${origin.file}${line ? `, line ${line}` : ""}: ` : "";
  const percent = Math.floor(1000 * covered / (to - from || 1)) / 10;
  throw new Unmeasurable(
    `${place}${series.name ?? "the series"} ${problem}; it covers ${percent} % of the scored window, ` +
      `${brief(from)} to ${brief(to)}`,
  );
}

function brief(value: number): number {
  return Number(value.toPrecision(6));
}

/**
 * The samples from `from` to `to`, with a neighbour beyond an end that falls between two samples. Every measure cuts its
 * window here, so that no gap is ever scored. The default is the whole series. The result may share the
 * memory of its source, so copy it before changing it.
 *
 * @throws {Unmeasurable} If the series starts late or ends early, or has a missing or dead value or too wide a step inside.
 */
export function cut(
  series: Series,
  from: number = series.x[0],
  to: number = series.x[series.x.length - 1],
): Series & { x: Float64Array; y: Float64Array } {
  const { x, y, maxStep = Infinity } = series;
  const n = x.length;
  if (n < 2) throw new Unmeasurable(`${series.name ?? "the series"} has fewer than two rows`);
  if (!(from <= to)) throw new Unmeasurable(`${series.name ?? "the series"} has no window to score`);
  const slack = 1e-6 * Math.min(x[1] - x[0], x[n - 1] - x[n - 2]);
  const { dead } = series;
  if (dead && to >= dead.from) {
    refuse(
      series,
      Array.prototype.findIndex.call(x, (at) => at >= dead.from),
      dead.why,
      from,
      to,
    );
  }
  if (x[0] > from + slack) refuse(series, 0, `starts late, at ${brief(x[0])}`, from, to);
  if (x[n - 1] < to - slack) refuse(series, n - 1, `ends early, at ${brief(x[n - 1])}`, from, to);
  const first = locate(x, from + slack);
  const last = locate(x, to - slack) + 1;
  for (let i = first; i <= last; i++) {
    if (!Number.isFinite(y[i])) refuse(series, i, `has no value at ${brief(x[i])}`, from, to);
    if (i > first && x[i] - x[i - 1] > maxStep * (1 + 1e-6)) {
      refuse(series, i, `jumps from ${brief(x[i - 1])} to ${brief(x[i])}, more than ${brief(maxStep)}`, from, to);
    }
  }
  const part = (values: ArrayLike<number>): Float64Array =>
    (values instanceof Float64Array ? values : new Float64Array(values)).subarray(first, last + 1);
  const lines = series.origin?.lines?.subarray(first, last + 1);
  const origin = series.origin && { file: series.origin.file, lines };
  return { ...series, x: part(x), y: part(y), origin };
}

/** The last `duration` of a series. @throws {Unmeasurable} As `cut`. */
export function tail(series: Series, duration: number): Series & { x: Float64Array; y: Float64Array } {
  const end = series.x[series.x.length - 1];
  return cut(series, end - duration, end);
}

/** `count` evenly spaced values, both ends included. */
export function linspace(from: number, to: number, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => from + (to - from) * i / Math.max(1, count - 1));
}
