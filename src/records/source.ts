/** Opens one of a user's files, and tells its format. */
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../errors.ts";
import { DATA_LIMITS, requireReadable } from "../limits.ts";
import { decode } from "./decode.ts";
import { TEXT_FORMATS } from "./formats.ts";
import { readSheet, type Sheet } from "./sheet.ts";

export interface Source {
  file: string;
  format: string;
  /** The contents of a binary format. */
  bytes?: Uint8Array;
  /** The rows of a text format. @throws {InputError} If it has none. */
  sheet(): Sheet;
  /** The pieces that restarts left in later folders. */
  continuations: Sheet[];
  isEmptyTable(): boolean;
}

function bytesOf(file: string): Uint8Array {
  requireReadable(file, DATA_LIMITS.bytes);
  return readFileSync(file);
}

function binaryFormat(file: string, bytes: Uint8Array): string | undefined {
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (magic === "\x89HDF") throw new InputError(`${file} is netCDF-4 or HDF5. Convert it with "nccopy -k classic".`);
  if (magic.startsWith("CDF") && bytes[3] < 6) return "netcdf";
  return /^point\d+\.dat$/.test(basename(file)) && bytes.includes(0) ? "xbeach" : undefined;
}

function binarySource(file: string, format: string, bytes: Uint8Array): Source {
  const sheet = (): never => {
    throw new InputError(`${file} is a binary file, from which only gauges can be read.`);
  };
  return { file, format, bytes, sheet, continuations: [], isEmptyTable: () => false };
}

/** Apart from `openSource`, so that its functions do not keep the whole text in memory. */
function textSource(file: string, format: string, sheets: Sheet[], head: string): Source {
  const [first, ...continuations] = sheets.filter(({ lines }) => lines.length > 0);
  const { unreadable } = sheets[0];
  const sheet = (): Sheet => {
    if (first) return first;
    const why = /file format binary/.test(head) ? " Ask GeoClaw for ascii gauges." : "";
    throw new InputError(`${file} has no rows of numbers${unreadable ? `: ${unreadable}` : ""}.${why}`);
  };
  return { file, format, sheet, continuations, isEmptyTable: () => !first && /^[^{[<\n][^\n]*$/.test(head.trim()) };
}

/**
 * @param files One file, or the pieces of one in the order that they were written.
 * @param declared Overrides detection.
 * @throws {InputError} If a file is too large, empty, or binary in no known format.
 */
export function openSource(files: readonly string[], declared: string | undefined, notes: Set<string>): Source {
  const [file] = files;
  const bytes = bytesOf(file);
  const binary = binaryFormat(file, bytes) ?? declared;
  if (binary === "netcdf" || binary === "xbeach") return binarySource(file, binary, bytes);
  const text = decode(bytes, file);
  // A slice would hold on to the text that it was cut from.
  const head = Array.from(text.slice(0, 100_000)).join("");
  if (/^#\s*Probe\s+\d+\s+\(/m.test(head)) {
    throw new InputError(`${file} is an OpenFOAM probes file, which holds no elevation. Use interfaceHeight.`);
  }
  const format = declared ??
    Object.keys(TEXT_FORMATS).find((name) => TEXT_FORMATS[name].detect?.(basename(file), head)) ?? "delimited";
  const skip = TEXT_FORMATS[format].headerLines?.(head);
  const sheets = files.map((path, i) => readSheet(i === 0 ? text : decode(bytesOf(path), path), path, notes, skip));
  return textSource(file, format, sheets, head);
}

/** The first lines of a file as delimited text, if they hold rows of two or more numbers. */
export function peekSource(file: string): Source | undefined {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  const bytes = new Uint8Array(8192);
  try {
    const handle = openSync(file, "r");
    const length = readSync(handle, bytes);
    closeSync(handle);
    const head = decode(bytes.subarray(0, length), file);
    const sheet = readSheet(head, file, new Set());
    return sheet.columns.length > 1 ? textSource(file, "delimited", [sheet], head) : undefined;
  } catch {
    return undefined; // It is empty, binary, unreadable or no table.
  }
}
