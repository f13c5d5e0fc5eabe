/** What a model hands in. */

/** The shape of a table that a model returns. */
export interface TableSpec {
  /** What the table holds. */
  description: string;
  /** Column name to unit ("" if it has none). The first column is the axis. No name may be a whole number. */
  columns: Record<string, string>;
  /**
   * - `series`: gauges against time. `score` maps gauge files onto it, and mends restarts and padding.
   * - `profile`: values along an increasing axis that is not time.
   * - `data`: any other rows, taken as they come.
   * - `diagnostic`: what only a built-in solver gives, such as Newton's residuals or frames for a plot.
   */
  kind: "series" | "profile" | "data" | "diagnostic";
  /** The widest step along the axis that may be interpolated. A wider one inside a scored window is a gap. */
  maxStep?: number;
  /** If the axis of a `profile` is an angle round a circle: a whole turn. `score` brings it into the turn from 0. */
  period?: number;
  /**
   * The columns that are levels of the water, from which `--datum` is subtracted. Wave heights, run-up and ratios are
   * not. Default: every column of a `series` or `profile` but its axis and any with "runup" in its name.
   */
  levels?: readonly string[];
  /**
   * The columns that together tell one row from another. A file that repeats them with other values is refused. Default:
   * the axis of a `profile`, or of `data` with two columns; otherwise none.
   */
  key?: readonly string[];
}

/** Whether a column is a level of the water, and so depends on the datum. */
export function isLevel({ columns, kind, levels }: TableSpec, column: string): boolean {
  if (levels) return levels.includes(column);
  if (column === Object.keys(columns)[0]) return false;
  return (kind === "series" || kind === "profile") && !column.includes("runup");
}

/** The columns that tell one row of a table from another. */
export function keyOf({ columns, kind, key }: TableSpec): readonly string[] {
  const names = Object.keys(columns);
  return key ?? (kind === "profile" || (kind === "data" && names.length === 2) ? [names[0]] : []);
}

/**
 * A table whose columns have no units.
 *
 * @param columns Their names, with blanks between them.
 * @param keys How many of the first columns tell one row from another.
 */
export function plainTable(kind: TableSpec["kind"], description: string, columns: string, keys: number = 1): TableSpec {
  const names = columns.split(" ");
  const spec = { kind, description, columns: Object.fromEntries(names.map((name) => [name, ""])) };
  return kind === "data" ? { ...spec, key: names.slice(0, keys) } : spec;
}
