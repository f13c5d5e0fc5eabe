/** XBeach's raw point output: records of doubles, with nothing to say how long one is. */
import { readFileSync } from "node:fs";
import { InputError } from "../errors.ts";
import { LIMITS, requireReadable } from "../limits.ts";
import { viewOf } from "./binary.ts";
import { nameOf, siblingOf } from "./file_names.ts";
import { NoTable } from "./refusals.ts";
import { binarySheet, type Sheet } from "./sheet.ts";

const INDEX = "pointvars.idx";

/** A point is written to `point001.dat` or under its own name. A run-up gauge has records of another kind. */
export function isPointFile(bytes: Uint8Array, file: string): boolean {
  const name = nameOf(file);
  const named = /^(?!rugau\d).*\.dat$/.test(name) && siblingOf(file, INDEX) !== undefined;
  return (named || /^point\d+\.dat$/.test(name)) && bytes.includes(0);
}

/** The shortest record that gives an even clock is taken. @throws {InputError} If there is none, or it has no zs. */
export function readPointFile(bytes: Uint8Array, file: string, notes: Set<string>): Sheet {
  const view = viewOf(bytes);
  const count = bytes.length / 8;
  const column = (width: number, i: number): Float64Array =>
    Float64Array.from({ length: count / width }, (_, row) => view.getFloat64(8 * (row * width + i), true));
  const isClock = (time: Float64Array): boolean =>
    time.length > 3 && time[1] > time[0] &&
    time.every((t, i) => i === 0 || Math.abs((t - time[i - 1]) / (time[1] - time[0]) - 1) < 0.5);
  const width = Array.from({ length: 63 }, (_, i) => i + 2).find((size) =>
    count % size === 0 && isClock(column(size, 0))
  );
  if (!width) throw new NoTable(`${file} is a binary file with no even clock, so it is not XBeach's point output.`);
  const index = siblingOf(file, INDEX);
  if (index) requireReadable(index, LIMITS.textBytes);
  const position = index ? readFileSync(index, "utf8").trim().split(/\s+/).indexOf("zs") : 0;
  if (position < 0 || position + 1 >= width) {
    throw new InputError(`${index} does not list zs among the values of ${file}.`);
  }
  notes.add(`${file}: records of ${width} values; zs is taken to be value ${position + 2}.`);
  return binarySheet(file, [column(width, 0), column(width, position + 1)]);
}
