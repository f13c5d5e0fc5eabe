/** Mends a table's axis where it was rounded, or where it is an angle. */
import { InputError } from "../../errors.ts";
import type { Series } from "../../measure/series.ts";
import { maximum, minimum } from "../../measure/statistics.ts";

/** The unit of the last digit to which values were printed, or stored in single precision. */
function lastDigit(values: Float64Array): number {
  const stride = Math.ceil(values.length / 2000) | 1;
  const some = Array.from(values.filter((_, i) => i % stride === 0));
  const digits = maximum(some.map((value) => Math.abs(value).toExponential().replace(/\.|e.*/g, "").length));
  const largest = maximum(some.map(Math.abs));
  const single = some.every((value) => Math.fround(value) === value) ? 2 ** (Math.floor(Math.log2(largest)) - 23) : 0;
  return Math.max(single, 10 ** (Math.floor(Math.log10(largest)) - digits + 1));
}

/** The nearest points of a lattice with this spacing, if each value is one of them after rounding to `digit`. */
function onLattice(x: Float64Array, spacing: number, digit: number): Float64Array | undefined {
  // On a finer lattice than this, any values would pass for rounded points.
  if (spacing <= 2 * digit) return undefined;
  const offsets = x.map((value) => value - spacing * Math.round((value - x[0]) / spacing));
  const [low, high] = [minimum(offsets), maximum(offsets)];
  const slack = 0.5001 * digit;
  const origin = [spacing * Math.round(x[0] / spacing), (low + high) / 2]
    .find((at) => high - at <= slack && at - low <= slack);
  if (origin === undefined) return undefined;
  const points = x.map((value) => origin + spacing * Math.round((value - origin) / spacing));
  return points.every((point, i) => i === 0 || point > points[i - 1]) ? points : undefined;
}

/**
 * An increasing axis as it was before it was printed, if rounding alone made some step wider than `maxStep`. That needs
 * evidence: all its values must be the rounded points of one even lattice. Otherwise the axis is returned as it is.
 *
 * @param written The axis in the file's own unit.
 */
export function unrounded(x: Float64Array, written: Float64Array, maxStep: number | undefined): Float64Array {
  if (maxStep === undefined) return x;
  let least = Infinity;
  for (let i = 1; i < x.length; i++) {
    if (x[i] - x[i - 1] > maxStep * (1 + 1e-6)) least = Math.min(least, x[i] - x[i - 1]);
  }
  if (least === Infinity) return x;
  const span = x.at(-1)! - x[0];
  const digit = lastDigit(written) * span / (written.at(-1)! - written[0]);
  if (!(least <= maxStep + 1.001 * digit)) return x;
  const spacings = [
    ...Array.from({ length: 20 }, (_, i) => maxStep / (i + 1)),
    Math.min(maxStep, span / (x.length - 1)),
  ];
  for (const spacing of spacings) {
    const points = onLattice(x, spacing, digit);
    if (points) return points;
  }
  return x;
}

/**
 * A series on a circle, within the turn that starts at 0. Where its ends lie no further apart than `maxStep` and 0 is
 * between them, the last point also stands before the first.
 *
 * @param x Increasing.
 * @throws {InputError} If it goes round more than once with other values.
 */
export function onCircle(series: Series, period: number, maxStep: number = 0): Series {
  const { x, y, origin } = series;
  const turn = (value: number): number => {
    const angle = value - period * Math.floor(value / period + 1e-9);
    return angle === value ? value : Math.max(0, Number(angle.toFixed(9)));
  };
  const where = (...rows: number[]): string =>
    `${origin?.file}${origin?.lines ? `, lines ${rows.map((row) => origin.lines![row]).join(" and ")}` : ""}`;
  const angles = Float64Array.from(x, turn);
  // Of two rows for one angle, the one that was written within the turn comes first.
  const moved = (row: number): number => Number(angles[row] !== x[row]);
  const sorted = [...angles.keys()].sort((a, b) => angles[a] - angles[b] || moved(a) - moved(b));
  const rows: number[] = [];
  for (const row of sorted) {
    const kept = rows.at(-1)!;
    if (!(angles[row] - angles[kept] < 1e-6)) rows.push(row);
    // A program's two ends of a ring may differ a little, as they are sampled apart.
    else if (Math.abs(y[row] - y[kept]) > 0.05 * Math.abs(y[kept])) {
      throw new InputError(`${where(kept, row)}: ${x[kept]} and ${x[row]} are one angle, with different values.`);
    }
  }
  const again = rows.filter((row) => x[row] >= x[0] + period * 1.125);
  const laps = new Set(rows.map((row) => Math.floor((x[row] - x[0]) / period + 1e-9)));
  const interleaved = rows.filter((row, i) => i > 0 && Math.abs(x[row] - x[rows[i - 1]]) > period / 2).length > 4;
  if (again.length > 0 && laps.size > 1 && interleaved) {
    throw new InputError(`${where(0, again[0])}: the angle goes round twice. Keep one pass, and remove the other.`);
  }
  const at = rows.map((row) => angles[row]);
  if (at[0] > 0 && at[0] + period - at.at(-1)! <= maxStep * (1 + 1e-6)) {
    const [first, last] = [rows[0], rows.at(-1)!];
    at.unshift(angles[last] - period), at.push(angles[first] + period);
    rows.unshift(last), rows.push(first);
  }
  const lines = origin?.lines && Uint32Array.from(rows, (row) => origin.lines![row]);
  return {
    x: Float64Array.from(at),
    y: Float64Array.from(rows, (row) => y[row]),
    origin: origin && { ...origin, lines },
  };
}
