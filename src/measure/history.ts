/** Holds the history that a model reports against the length that was asked for, and against another solver's. */
import { duration } from "./grid_table.ts";
import { interpolate, linspace } from "./series.ts";
import { maximum, minimum } from "./statistics.ts";

/** The span of a time column over `expected`, less 1. @throws {Unmeasurable} Unless time increases. */
export function durationError(t: Float64Array, expected: number): number {
  return duration(t, 10 * expected) / expected - 1;
}

/**
 * The largest difference between a history and an audit of it, over the audit's range.
 *
 * @param audit Values at even times, from the first of `t` to the last.
 */
export function historyError(t: Float64Array, values: Float64Array, audit: ArrayLike<number>): number {
  const exact = { x: linspace(t[0], t[t.length - 1], audit.length), y: audit };
  const errors = values.map((value, row) => Math.abs(value - interpolate(exact, t[row])));
  return maximum(errors) / (maximum(audit) - minimum(audit));
}

/** What `read` gives at the start, and after each of `count` calls of `advance`. */
export function recordHistory(count: number, advance: () => void, read: () => number): number[] {
  return Array.from({ length: count + 1 }, (_, i) => {
    if (i > 0) advance();
    return read();
  });
}
