/** Reading the files of a run folder. */
import { closeSync, openSync, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { InputError } from "../errors.ts";
import { DATA_LIMITS, requireReadable } from "../limits.ts";
import { bytesOfDescriptor, type ByteSource, latin1 } from "../records/binary.ts";
import { decode } from "../records/decode.ts";
import { parseNumber, parseRunTogether } from "../records/numbers.ts";

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** The names in a folder that fit a pattern, in natural order. A folder that is not there has none. */
export function namesIn(folder: string, pattern: RegExp): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder).filter((name) => pattern.test(name) && !name.startsWith("."))
    .sort(new Intl.Collator("en", { numeric: true }).compare);
}

/** A file that stays open, to be read a piece at a time. @throws {InputError} If it is missing or empty. */
export function openBytes(file: string): ByteSource & { close(): void } {
  requireReadable(file, Infinity);
  if (statSync(file).size === 0) throw new InputError(`${file} is empty.`);
  const descriptor = openSync(file, "r");
  return { ...bytesOfDescriptor(descriptor), close: () => closeSync(descriptor) };
}

/** Opens a file for a reader that keeps it open, and closes it if the reader throws. */
export function withBytes<T extends object>(file: string, open: (bytes: ByteSource) => T): T & { close(): void } {
  const bytes = openBytes(file);
  try {
    return { ...open(bytes), close: bytes.close };
  } catch (error) {
    bytes.close();
    throw error;
  }
}

/** The first 64 kB of a log, or with a negative `from` its end. It is empty if the file is, or is not there. */
export function excerpt(file: string, from: number = 0): string {
  if (!isFile(file) || statSync(file).size === 0) return "";
  const bytes = openBytes(file);
  const text = latin1(bytes.read(from < 0 ? Math.max(0, bytes.size + from) : from, 65_536));
  bytes.close();
  return text;
}

/** @throws {InputError} If the file is missing, empty, binary or too large. */
export function readText(file: string): string {
  requireReadable(file, DATA_LIMITS.bytes);
  return decode(readFileSync(file), file).replace(/\r\n?/g, "\n");
}

/** The numbers of one line, or nothing if it holds anything else. */
export function numbersOf(line: string): number[] | undefined {
  const values: number[] = [];
  for (const field of line.split(/[\s,]+/)) {
    if (field === "") continue;
    const value = parseNumber(field);
    const several = value === undefined ? parseRunTogether(field) : [value];
    if (!several) return undefined;
    for (const each of several) values.push(each);
  }
  return values;
}

/** The rows of a file of numbers, without blank lines and comments. @throws {InputError} Naming a line that is not. */
export function readRows(file: string): number[][] {
  return readText(file).split("\n").flatMap((line, i) => {
    const values = /^\s*[#%$!]/.test(line) ? [] : numbersOf(line);
    if (!values) throw new InputError(`${file}, line ${i + 1} is not a row of numbers.`);
    return values.length > 0 ? [values] : [];
  });
}
