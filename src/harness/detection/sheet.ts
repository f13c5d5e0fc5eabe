/** A table as the alterations see it: what its axis is, and the few ways in which its columns can be changed. */
import type { TableSpec } from "../../experiment/tables.ts";
import { interpolate } from "../../measure/series.ts";

export type Columns = Record<string, Float64Array>;

/** Fewer rows than this are a list of separate results, and not samples of a curve. */
const FEWEST_SAMPLES = 16;

/** The least and the largest finite value. A dry point of a profile has none. */
export function extent(values: Float64Array): { low: number; high: number; range: number; size: number } {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (low > high) return { low: 0, high: 0, range: 0, size: 0 };
  return { low, high, range: high - low, size: Math.max(-low, high) };
}

export class Sheet {
  readonly axisName: string;
  readonly axis: Float64Array;
  /** The columns that hold results: all but the axis, and but the second coordinate of a field. */
  readonly values: string[];
  /** Whether the rows are samples along an increasing axis. */
  readonly isCurve: boolean;
  /** Whether the axis is time. */
  readonly isTimed: boolean;
  /** Whether it is one period in space, on an even grid without the end point. */
  readonly isPeriodic: boolean;

  constructor(readonly spec: TableSpec, readonly columns: Columns) {
    const [axisName, ...others] = Object.keys(columns);
    const axis = columns[axisName];
    const isField = spec.kind === "data" && others.length > 1 && new Set(axis).size <= axis.length / 2;
    this.axisName = axisName;
    this.axis = axis;
    this.values = isField ? others.slice(1) : others;
    this.isTimed = spec.kind === "series" || axisName === "t";
    this.isCurve = spec.kind !== "data" ||
      axis.length >= FEWEST_SAMPLES && axis.every((x, i) => i === 0 || x > axis[i - 1]) &&
        !axis.every(Number.isInteger);
    this.isPeriodic = spec.kind === "data" && this.isCurve && !this.isTimed && Number.isInteger(Math.log2(axis.length));
  }

  get start(): number {
    return this.axis[0];
  }

  get end(): number {
    return this.axis[this.axis.length - 1];
  }

  /** How far along the axis a row lies, from 0 to 1. */
  fraction(row: number): number {
    return (this.axis[row] - this.start) / (this.end - this.start);
  }

  /** The table with some columns replaced: by default, all that hold results. */
  change(replace: (column: Float64Array) => Float64Array, names: readonly string[] = this.values): Columns {
    return { ...this.columns, ...Object.fromEntries(names.map((name) => [name, replace(this.columns[name])])) };
  }

  /** A column read at other places than its own. Beyond the ends it keeps its end values. */
  readAt(column: Float64Array, place: (x: number) => number): Float64Array {
    return this.axis.map((x) => interpolate({ x: this.axis, y: column }, place(x)));
  }

  /** The rows with these numbers. A number between two rows interpolates them. */
  rows(numbers: readonly number[]): Columns {
    const pick = (column: Float64Array): Float64Array =>
      Float64Array.from(numbers, (at) => {
        const row = Math.floor(at);
        return row === at ? column[row] : column[row] + (at - row) * (column[row + 1] - column[row]);
      });
    return this.change(pick, Object.keys(this.columns));
  }

  /** Whether the case accepts steps along the axis that are `factor` times as wide. */
  allowsSteps(factor: number): boolean {
    const { maxStep = Infinity } = this.spec;
    return this.axis.every((x, i) => i === 0 || factor * (x - this.axis[i - 1]) <= maxStep * (1 + 1e-9));
  }
}
