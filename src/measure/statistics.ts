/** Sums, extremes and error norms. All keep a NaN, and none spreads an array onto the stack. */
import { mean } from "../numerics/vectors.ts";
import { interpolate, type Series } from "./series.ts";

export { mean };

/** The largest value: NaN if any is NaN, and −Infinity if there are none. */
export function maximum(values: ArrayLike<number>): number {
  let largest = -Infinity;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, values[i]);
  return largest;
}

/** The smallest value: NaN if any is NaN, and Infinity if there are none. */
export function minimum(values: ArrayLike<number>): number {
  let smallest = Infinity;
  for (let i = 0; i < values.length; i++) smallest = Math.min(smallest, values[i]);
  return smallest;
}

/** The rms difference over the record's range, with the model read at the record's points: `model(x − shift)`. */
export function nrmsd(model: Series, record: Series, shift: number = 0): number {
  let sum = 0;
  for (let i = 0; i < record.x.length; i++) sum += (interpolate(model, record.x[i] - shift) - record.y[i]) ** 2;
  return Math.sqrt(sum / record.x.length) / (maximum(record.y) - minimum(record.y));
}

/** The rms difference over the record's own rms, with the model read as `nrmsd` reads it. Still water scores 1. */
export function misfit(model: Series, record: Series, shift: number = 0): number {
  let error = 0;
  let size = 0;
  for (let i = 0; i < record.x.length; i++) {
    error += (interpolate(model, record.x[i] - shift) - record.y[i]) ** 2;
    size += record.y[i] ** 2;
  }
  return Math.sqrt(error / size);
}

export function standardDeviation(values: ArrayLike<number>): number {
  const centre = mean(values);
  return Math.sqrt(mean(Float64Array.from(values, (value) => (value - centre) ** 2)));
}

/** NTHMP's MAX error, as a fraction. The two maxima need not coincide. */
export function maxError(model: ArrayLike<number>, record: ArrayLike<number>): number {
  const peak = maximum(record);
  return Math.abs(maximum(model) - peak) / peak;
}

/** The place and value of the largest sample. Missing values are passed over: cut the window before scoring it. */
export function peak({ x, y }: Series): { x: number; y: number } {
  let best = { x: NaN, y: -Infinity };
  for (let i = 0; i < x.length; i++) if (y[i] > best.y) best = { x: x[i], y: y[i] };
  return best;
}
