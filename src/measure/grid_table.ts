/** Tables that hold a field on a rectangular grid, or one period of a function. */
import { Unmeasurable } from "../errors.ts";
import type { Table } from "./series.ts";

/**
 * A field as a table for plotting, with one row for each pair of an outer and an inner coordinate. `names` are those of
 * the two coordinates and the value. Five digits are kept.
 */
export function gridTable(
  names: readonly [string, string, string],
  outer: ArrayLike<number>,
  inner: ArrayLike<number>,
  rows: readonly ArrayLike<number>[],
): Table {
  const column = (value: (j: number, i: number) => number): Float64Array =>
    Float64Array.from(
      { length: outer.length * inner.length },
      (_, k) => Number(value(Math.floor(k / inner.length), k % inner.length).toPrecision(5)),
    );
  return {
    [names[0]]: column((j) => outer[j]),
    [names[1]]: column((_, i) => inner[i]),
    [names[2]]: column((j, i) => rows[j][i]),
  };
}

export interface Grid {
  outer: number[];
  inner: number[];
  /** `values[j * inner.length + i]`, which `rows[j][i]` repeats. */
  values: number[];
  rows: number[][];
}

/** The inverse of `gridTable`. */
export function readGrid(table: Table): Grid {
  const [outer, inner, values] = Object.values(table).map((column) => Array.from(column));
  const width = outer.lastIndexOf(outer[0]) + 1, starts = outer.filter((_, k) => k % width === 0);
  const rows = starts.map((_, j) => values.slice(j * width, (j + 1) * width));
  return { outer: starts, inner: inner.slice(0, width), values, rows };
}

/** `count` evenly spaced points of a period that starts at `from`, without the end. */
export function periodicGrid(count: number, period: number = 2 * Math.PI, from: number = 0): Float64Array {
  return Float64Array.from({ length: count }, (_, j) => from + period * j / count);
}

/** @throws {Unmeasurable} Unless `x` is a `periodicGrid`, from any origin, of 16 to 8192 points and a power of two. */
export function requirePeriodicGrid(x: Float64Array, period: number = 2 * Math.PI): void {
  const n = x.length, even = x.every((value, j) => Math.abs(value - x[0] - period * j / n) <= 1e-3 * period / n);
  if (even && n >= 16 && n <= 8192 && Number.isInteger(Math.log2(n))) return;
  throw new Unmeasurable(
    `the profile needs 16, 32, … or 8192 evenly spaced points over one period of ${Number(period.toPrecision(6))}, ` +
      "without the end point",
  );
}

/** The span of a time column. @throws {Unmeasurable} Unless it increases, and spans at most `longest`. */
export function duration(t: Float64Array, longest: number): number {
  const span = t[t.length - 1] - t[0];
  if (span > 0 && span <= longest && t.every((value, i) => i === 0 || value > t[i - 1])) return span;
  throw new Unmeasurable(`time must increase from row to row, and span at most ${longest}`);
}
