/** The limits on what wavegauge reads. `docs/limits.md` lists them all. */
import { statSync } from "node:fs";
import { InputError } from "./errors.ts";

export const LIMITS = {
  /** `results.json` and baselines: about two hundred times the whole suite's. */
  resultsBytes: 200_000_000,
  /** A table that a results folder holds. */
  tableBytes: 500_000_000,
  /** `wavegauge.json`, and the README of a case. */
  textBytes: 1_000_000,
  /** Lists and objects inside each other, in any JSON file. */
  jsonDepth: 64,
} as const;

/** The limits on each file of a model's output. */
export const DATA_LIMITS = {
  /** A file that is read whole, and what a compressed one expands to. Near the longest string of the runtime. */
  bytes: 500_000_000,
  /** Twenty times the half-million rows that the benchmark reads. */
  lines: 10_000_000,
  /** Lines of text above the first row. */
  headerLines: 100_000,
  /** Characters in one line. */
  lineLength: 3_000_000,
  /** Columns of a table, or stations of a netCDF variable. */
  columns: 100_000,
  /** Rows times columns of a text file. */
  values: 200_000_000,
  /** Numbers in one array of a binary file: `bytes` of them, once they are doubles. */
  arrayValues: 62_500_000,
  /** Variables in a MATLAB file. */
  variables: 1_000_000,
  /** Variables and groups in a netCDF-4 or HDF5 file. */
  datasets: 10_000,
  /** What a workbook expands to. Its XML takes many times that in memory. */
  workbookBytes: 100_000_000,
  /** Rows times columns, over all sheets of a workbook. */
  workbookCells: 5_000_000,
} as const;

/** @throws {InputError} If `count` is past `most`, saying that the subject has more than so many `things`. */
export function requireAtMost(count: number, most: number, subject: string, things: string): void {
  if (!(count <= most)) throw new InputError(`${subject} has more than ${most} ${things}, which is the limit.`);
}

/** Refuses a file before it is read. @throws {InputError} If it is missing, no ordinary file, or too large. */
export function requireReadable(file: string, mostBytes: number): void {
  const stat = statSync(file, { throwIfNoEntry: false });
  if (!stat) throw new InputError(`${file} does not exist.`);
  if (!stat.isFile()) throw new InputError(`${file} is not an ordinary file.`);
  if (stat.size > mostBytes) throw new InputError(`${file} is larger than ${mostBytes / 1e6} MB, which is the limit.`);
}
