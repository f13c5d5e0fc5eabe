/** Functions of one variable that can be both evaluated by a solver and written to a file. */
import { interpolate, type Series } from "../measure/series.ts";

/** A function of time or of position. */
export interface Curve {
  /** Its value at a time or a place. */
  at(x: number): number;
  /** Where it is tabulated in an exported file, increasing. */
  samples(): ArrayLike<number>;
}

/** Computes a value when it is first asked for, and keeps it. */
export function lazy<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** A formula, and the places at which to export it. */
export function formula(at: (x: number) => number, samples: ArrayLike<number>): Curve {
  return { at, samples: () => samples };
}

/** Straight lines between samples, which are read only when they are needed. */
export function tabulated(read: () => Series): Curve {
  const series = lazy(read);
  return { at: (x) => interpolate(series(), x), samples: () => series().x };
}

/** A curve's values at its samples. */
export function valuesOf(curve: Curve): Float64Array {
  return Float64Array.from(curve.samples(), (x) => curve.at(x));
}

/** A signal in time as a wavemaker plays it: after its last sample it is 0. */
export function played(curve: Curve): (t: number) => number {
  const times = curve.samples();
  const end = times[times.length - 1];
  return (t) => t < end ? curve.at(t) : 0;
}
