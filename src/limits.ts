/** The limits on what wavegauge reads, apart from a model's output. `docs/limits.md` lists them all. */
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

/** Refuses a file before it is read. @throws {InputError} If it is missing, no ordinary file, or too large. */
export function requireReadable(file: string, mostBytes: number): void {
  const stat = statSync(file, { throwIfNoEntry: false });
  if (!stat) throw new InputError(`${file} does not exist.`);
  if (!stat.isFile()) throw new InputError(`${file} is not an ordinary file.`);
  if (stat.size > mostBytes) throw new InputError(`${file} is larger than ${mostBytes / 1e6} MB, which is the limit.`);
}
