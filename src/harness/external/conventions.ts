/** The other conventions in which a table may have been written, each as the change that would undo it. */
import { isLevel, type TableSpec } from "../../experiment/tables.ts";
import type { Series } from "../../measure/series.ts";
import { type Unit, unitOf, UNITS } from "../../records/unit_names.ts";
import type { Output } from "../case/measurement.ts";
import { onCircle } from "./axes.ts";
import type { Bed } from "./dry_land.ts";
import { assumption } from "./units.ts";

type Columns = Output[string];

export interface Convention {
  /** What the table looks like, and what to do about it. It follows "Hint: ". */
  says: string;
  undone(): Columns;
}

function changed(table: Columns, change: (series: Series, column: string) => Series): Columns {
  const [axis, ...others] = Object.keys(table);
  const columns = others.map((column): [string, Series] => [column, change(table[column], column)]);
  const [[, first]] = columns;
  return Object.fromEntries([[axis, { ...first, y: first.x }], ...columns]);
}

/** A series on another axis, in its order. */
function moved({ x, y, dead }: Series, place: (at: number) => number): Series {
  const [axis, values] = [Float64Array.from(x, place), Float64Array.from(y)];
  const backwards = axis[0] > axis.at(-1)!;
  return backwards
    ? { x: axis.reverse(), y: values.reverse() }
    : { x: axis, y: values, dead: dead && { ...dead, from: place(dead.from) } };
}

function unitsBesides(wanted: string | undefined, kind: Unit["kind"], notes: ReadonlySet<string>): Unit[] {
  const unit = unitOf(wanted);
  if (unit?.kind !== kind || !notes.has(assumption(unit))) return [];
  return UNITS.filter((other) => other.kind === kind && other !== unit)
    .map((other) => ({ ...other, size: other.size / unit.size }));
}

/** Other units of time, in which the table's usual step would be a likely one. */
export function clockConventions(
  name: string,
  table: Columns,
  spec: TableSpec,
  notes: ReadonlySet<string>,
): Convention[] {
  const [[axis, { x }]] = Object.entries(table);
  const { maxStep } = spec;
  const step = (x[x.length - 1] - x[0]) / (x.length - 1);
  return unitsBesides(spec.columns[axis], "time", notes)
    .filter(({ size }) => maxStep !== undefined && step * size <= maxStep * 1.001 && step * size > maxStep / 1e4)
    .map(({ symbol, size }) => ({
      says: `the times of ${name} look like ${symbol}, not ${spec.columns[axis]}. If so, say --time-unit ${symbol}.`,
      undone: () => changed(table, (series) => moved(series, (t) => t * size)),
    }));
}

function lengthConventions(name: string, table: Columns, spec: TableSpec, notes: ReadonlySet<string>): Convention[] {
  const [axis, first] = Object.keys(table);
  const isLength = (column: string): boolean => unitOf(spec.columns[column])?.kind === "length";
  return unitsBesides(spec.columns[first], "length", notes).flatMap(({ symbol, size }) => {
    const scaled = (series: Series, column: string): Series =>
      isLength(column) ? { ...series, y: Float64Array.from(series.y, (value) => value * size) } : series;
    const all = {
      says: `the lengths of ${name} look like ${symbol}, not ${spec.columns[first]}. If so, say --units ${symbol}.`,
      undone: () => changed(table, (own, column) => moved(scaled(own, column), (x) => isLength(axis) ? x * size : x)),
    };
    const says = `the values of ${name} look like ${symbol}. If so, head each column as in "${first} [${symbol}]".`;
    return isLength(axis) ? [all, { says, undone: () => changed(table, scaled) }] : [all];
  });
}

function angleConventions(name: string, table: Columns, { period, maxStep }: TableSpec): Convention[] {
  if (!period) return [];
  const [[axis, { x }]] = Object.entries(table);
  const on = (place: (angle: number) => number) => (): Columns =>
    changed(table, (series) => onCircle(moved(series, place), period, maxStep));
  const turns = [1, 2, 3].map((quarters) => quarters * period / 4);
  // What lay below 0 is at the end of the turn by now.
  const radians = Array.prototype.every.call(x, (angle) => angle < 7 || angle > period - 7);
  if (radians) {
    const undone = (): Columns =>
      changed(table, (series) => {
        const within = moved(onCircle(moved(series, (angle) => angle + period / 2), period), (a) => a - period / 2);
        return onCircle(moved(within, (angle) => Number((angle * 180 / Math.PI).toFixed(1))), period, maxStep);
      });
    return [{ says: `the angles of ${name} look like radians. If so, head their column "${axis} [rad]".`, undone }];
  }
  return [
    ...turns.map((turn) => ({
      says: `the angles of ${name} look turned by ${turn}°. If so, subtract ${turn} from them.`,
      undone: on((angle) => angle - turn),
    })),
    ...[0, ...turns].map((turn) => ({
      says: `the angles of ${name} seem to run the other way. If so, write ${turn} less each angle.`,
      undone: on((angle) => turn - angle),
    })),
  ];
}

/** Other units of length, another zero or sense of an angle or of x, the other sign, and depths for levels. */
export function shapeConventions(
  name: string,
  table: Columns,
  spec: TableSpec,
  notes: ReadonlySet<string>,
  bedOf: () => Bed | undefined,
): Convention[] {
  const [axis, ...others] = Object.keys(table);
  const levels = (change: (level: number, at: number) => number) => (): Columns =>
    changed(table, (series, column) => {
      const { x, y } = series;
      return isLevel(spec, column) ? { ...series, y: Float64Array.from(y, (level, i) => change(level, x[i])) } : series;
    });
  const conventions = [...lengthConventions(name, table, spec, notes), ...angleConventions(name, table, spec)];
  const hasLevels = others.some((column) => isLevel(spec, column));
  if (hasLevels) {
    conventions.push({ says: `${name} looks upside down. Levels count upwards.`, undone: levels((level) => -level) });
  }
  if (spec.kind !== "profile" || spec.period || !/^[xy]$/.test(axis)) return conventions;
  conventions.push({
    says: `${axis} seems to run the other way in ${name}. If so, change its sign.`,
    undone: () => changed(table, (series) => moved(series, (x) => -x)),
  });
  const bed = hasLevels && axis === "x" ? bedOf() : undefined;
  const says = `${name} seems to hold the water's depth. If so, add the bed's level.`;
  return bed ? [...conventions, { says, undone: levels((depth, x) => depth + bed(x)) }] : conventions;
}
