/** Makes long series small enough to draw. Scores never pass through here. */
import { maximum, minimum } from "../../measure/statistics.ts";

/** At most about `limit` of the indices: both ends, and each stretch's lowest point, highest point and first gap. */
export function thin(indices: readonly number[] | Uint32Array, y: ArrayLike<number>, limit: number): readonly number[] {
  if (indices.length <= limit) return [...indices];
  const kept = new Set([indices[0], indices[indices.length - 1]]);
  const size = Math.ceil(2 * indices.length / limit);
  for (let start = 0; start < indices.length; start += size) {
    let low = -1, high = -1, gap = -1;
    for (const i of indices.slice(start, start + size)) {
      if (!Number.isFinite(y[i])) {
        if (gap < 0) gap = i;
        continue;
      }
      if (low < 0 || y[i] < y[low]) low = i;
      if (high < 0 || y[i] > y[high]) high = i;
    }
    for (const i of [low, high, gap]) if (i >= 0) kept.add(i);
  }
  return [...kept].sort((a, b) => a - b);
}

/** Rounds to about five digits of the values' range, which is finer than any screen. Gaps become null. */
export function rounded(values: readonly number[]): (number | null)[] {
  const finite = values.filter(Number.isFinite);
  const high = maximum(finite), low = minimum(finite);
  const hidden = high > low ? Math.log10(Math.max(high, -low) / (high - low)) : 4;
  const digits = Math.min(15, 5 + Math.max(0, Math.round(hidden)));
  return values.map((value) => Number.isFinite(value) ? Number(value.toPrecision(digits)) : null);
}
