/** Many programs write no value where a profile is dry. The cases ask for the bed's level there. */
import { Unavailable } from "../../errors.ts";
import { isLevel, type TableSpec } from "../../experiment/tables.ts";
import type { Series } from "../../measure/series.ts";
import type { Output } from "../case/measurement.ts";
import type { Setup } from "../../experiment/setup.ts";

export type Bed = (x: number) => number;

/** The bed of a flume. A case that has none, or whose set-up needs records that are absent, gives nothing. */
export function bedOf(setupOf: () => Setup | undefined): Bed | undefined {
  try {
    const { bed, domain } = setupOf() ?? {};
    return bed && !domain?.y ? (x) => bed(x, 0) : undefined;
  } catch (error) {
    if (error instanceof Unavailable) return undefined;
    throw error;
  }
}

/** Water that is thinner than this share of the profile's range may be a shoreline. */
const THIN = 0.1;

/** Whether the rows from `first` to `last` can be dry: the water ends at the bed on each side that has any. */
function canBeDry({ x, y }: Series, first: number, last: number, bed: Bed, range: number): boolean {
  const shores = [[first - 1, first], [last + 1, last]].filter(([wet]) => wet >= 0 && wet < x.length);
  const lowest = Math.min(...shores.map(([, dry]) => bed(x[dry]) - THIN * range));
  // Land that reaches the end of the table may be met by a bore, whose front is not thin.
  const meets = ([wet, dry]: number[]): boolean =>
    y[wet] - bed(x[dry]) <= THIN * range + Math.abs(bed(x[wet]) - bed(x[dry])) ||
    (shores.length === 1 && bed(x[dry]) >= 0);
  for (let i = first; i <= last; i++) if (bed(x[i]) < Math.min(0, lowest)) return false;
  return shores.length > 0 && shores.every(meets);
}

function filled(series: Series, bed: Bed): Series {
  const y = Float64Array.from(series.y);
  const wet = y.filter((level, i) => level > bed(series.x[i]) + 1e-3 * Math.abs(level));
  const range = wet.reduce((most, level) => Math.max(most, Math.abs(level)), 0);
  let changed = false;
  for (let first = 0; first < y.length; first++) {
    if (!Number.isNaN(y[first])) continue;
    let last = first;
    while (Number.isNaN(y[last + 1])) last++;
    if (canBeDry(series, first, last, bed, range)) {
      for (let i = first; i <= last; i++) y[i] = bed(series.x[i]);
      changed = true;
    }
    first = last;
  }
  return changed ? { ...series, y } : series;
}

/**
 * The output, with the bed's level where a profile along x has no value beyond a shoreline. A value that is lacking in
 * the water stays a gap.
 *
 * @param flumeBed Called only if a value is lacking.
 */
export function fillDryLand(
  output: Output,
  specs: Record<string, TableSpec>,
  flumeBed: () => Bed | undefined,
  notes: Set<string>,
): Output {
  const mend = (spec: TableSpec, column: string, series: Series): Series => {
    const alongX = spec.kind === "profile" && Object.keys(spec.columns)[0] === "x" && isLevel(spec, column);
    const bed = alongX && Array.prototype.some.call(series.y, Number.isNaN) ? flumeBed() : undefined;
    const mended = bed ? filled(series, bed) : series;
    if (mended !== series) {
      notes.add(`${series.origin?.file}: where it has no value on dry land, the bed's level is taken.`);
    }
    return mended;
  };
  return Object.fromEntries(
    Object.entries(output).map(([name, columns]) => [
      name,
      Object.fromEntries(
        Object.entries(columns).map(([column, series]) => [column, mend(specs[name], column, series)]),
      ),
    ]),
  );
}
