/** What a model hands in. */

/** The shape of a table that a model returns. */
export interface TableSpec {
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
  /**
   * The columns that are levels of the water, from which `--datum` is subtracted. Wave heights, run-up and ratios are
   * not. Default: every column of a `series` or `profile` but its axis and any with "runup" in its name.
   */
  levels?: readonly string[];
}
