/** Where a sheet keeps its time and its gauges. */
import type { Channel } from "./channel.ts";
import type { Sheet } from "./sheet.ts";

/** What the case and the user lead a reader to expect. */
export interface Expectation {
  /** The case's name for time, and its gauges. */
  axis: string;
  gauges: readonly string[];
  /** How many gauges the user named. */
  count?: number;
  /** The column that the user named as the elevation. */
  variable?: string;
  /** Whether the user named the format. */
  declared?: boolean;
  /** Whether the case limits the step, so that rows without a value can be left out and a gap still shows. */
  limitsStep?: boolean;
}

/** A gauge's own time column, where the file has several. */
export interface Clock {
  time: number;
  timeUnit?: string;
}

export interface GaugeColumn extends Pick<Channel, "name" | "nameFromFile" | "unit" | "spare" | "remarked" | "doubt"> {
  column: number;
  clock?: Clock;
}

/** Columns are counted from 0. */
export interface Layout extends Clock {
  gauges: GaugeColumn[];
  /** The sheet that the columns are counted in, if its header or its turning changed it. */
  sheet?: Sheet;
  /** In a long table, the column that says which gauge each row belongs to. */
  label?: number;
  /** Rows at the top that hold positions, not samples. */
  skipRows?: number;
  /** Turns a dimensionless file into seconds and metres. */
  factors?: { time: number; length: number };
  /** Several points may share the file, one row each at every time. */
  interleaved?: boolean;
  /** The file may end in the unused part of a buffer. */
  buffered?: boolean;
  /** The program's own marks for no value. */
  marks?: number[];
  /** What the file proved to be, if not the format that its name suggests. */
  title?: string;
  /** What the reader should know about this program's output. */
  note?: string;
  /** Whatever else was assumed, in whole sentences. */
  notes?: string[];
}
