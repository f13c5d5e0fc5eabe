/** Opens one of a user's files, and tells its format. */
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { InputError } from "../errors.ts";
import { DATA_LIMITS, requireReadable } from "../limits.ts";
import { withCellUnits } from "./cell_units.ts";
import type { Sought } from "./containers/array_tables.ts";
import { gunzip, gunzipStart, isGzip } from "./containers/gzip.ts";
import { type Contents, openContainer } from "./containers/open.ts";
import { containerOf } from "./containers/signatures.ts";
import { decode } from "./decode.ts";
import { nameOf, siblingOf, stemOf } from "./file_names.ts";
import { GAUGE_FILE } from "./find.ts";
import { TEXT_FORMATS } from "./formats.ts";
import { matchNames } from "./names.ts";
import { NoTable, Unopened } from "./refusals.ts";
import { rowsFrom } from "./reshape.ts";
import { readSheet, type Sheet } from "./sheet.ts";
import { isPointFile, readPointFile } from "./xbeach.ts";

/** One table's worth of a file: all of it, or one sheet or variable of a container. */
export interface Source {
  file: string;
  /** What it is called, without folder or extension. Absent where a program numbers its own files. */
  stem?: string;
  /** Whether its container holds others. */
  part?: boolean;
  format: string;
  /** What to call its format, if it came out of a container. */
  title?: string;
  /** @throws {InputError} If it has no rows. */
  sheet(): Sheet;
  /** The pieces that restarts left in later folders. */
  continuations: Sheet[];
  isEmptyTable(): boolean;
}

export interface Opening extends Sought {
  /** Overrides the detection of a format of text. */
  format?: string;
}

async function bytesOf(file: string): Promise<Uint8Array> {
  requireReadable(file, DATA_LIMITS.bytes);
  const bytes = readFileSync(file);
  return isGzip(bytes) ? await gunzip(bytes, file) : bytes;
}

function stemFor(file: string, format: string): string | undefined {
  return format !== "delimited" && GAUGE_FILE.test(nameOf(file)) ? undefined : stemOf(file);
}

function binarySource(sheet: Sheet, title: string, stem: string | undefined): Source {
  const { file } = sheet;
  return { file, stem, format: "delimited", title, sheet: () => sheet, continuations: [], isEmptyTable: () => false };
}

/** Apart from `openText`, so that its functions do not keep the whole text in memory. */
function textSource(file: string, format: string, sheets: Sheet[], head: string): Source {
  const [first, ...continuations] = sheets.filter(({ lines }) => lines.length > 0);
  const { unreadable } = sheets[0];
  const sheet = (): Sheet => {
    if (first) return first;
    const why = /file format binary/.test(head) ? " Ask GeoClaw for ascii gauges." : "";
    throw new InputError(`${file} has no rows of numbers${unreadable ? `: ${unreadable}` : ""}.${why}`);
  };
  const isEmptyTable = (): boolean => !first && /^[^{[<\n][^\n]*$/.test(head.trim());
  return { file, stem: stemFor(file, format), format, sheet, continuations, isEmptyTable };
}

/** A sheet with the times of another file before its columns. Either may have been cut off a row earlier. */
async function withClock(sheet: Sheet, name: string, notes: Set<string>): Promise<Sheet> {
  const file = siblingOf(sheet.file, name);
  if (!file) throw new InputError(`${sheet.file} has no times. Put ${name} beside it.`);
  const { columns: [time = new Float64Array()] } = readSheet(decode(await bytesOf(file), file), file, notes);
  if (Math.abs(time.length - sheet.lines.length) > 1) {
    throw new InputError(`${sheet.file} has ${sheet.lines.length} rows, but ${file} has ${time.length}.`);
  }
  return rowsFrom({ ...sheet, columns: [time, ...sheet.columns] }, 0, Math.min(time.length, sheet.lines.length));
}

async function openText(
  text: string,
  files: readonly string[],
  declared: string | undefined,
  notes: Set<string>,
  separator?: "\t",
): Promise<Source> {
  const [file] = files;
  // A slice would hold on to the text that it was cut from.
  const head = Array.from(text.slice(0, 100_000)).join("");
  if (/^#\s*Probe\s+\d+\s+\(/m.test(head)) {
    throw new NoTable(`${file} is an OpenFOAM probes file, which holds no elevation. Use interfaceHeight.`);
  }
  if (/^\s*(\{|\[\s*[[{])/.test(head) && /[\]}]\s*$/.test(text.slice(-100))) {
    throw new Unopened(`${file} has no rows of numbers: it looks like JSON. Write it as CSV.`);
  }
  const formats = Object.keys(TEXT_FORMATS);
  const format = formats.find((name) => name === declared) ??
    formats.find((name) => TEXT_FORMATS[name].detect?.(nameOf(file), head)) ?? "delimited";
  const { headerLines, rewrite, clockFile } = TEXT_FORMATS[format];
  const sheets: Sheet[] = [];
  for (const path of files) {
    const own = path === file ? text : decode(await bytesOf(path), path);
    const sheet = withCellUnits(readSheet(rewrite?.(own, path) ?? own, path, notes, headerLines?.(head), separator));
    sheets.push(clockFile ? await withClock(sheet, clockFile, notes) : sheet);
  }
  return textSource(file, format, sheets, head);
}

/** A lone table goes by its file's name, unless its own is one that the case knows. */
async function sourcesIn(contents: Contents, file: string, opening: Opening, notes: Set<string>): Promise<Source[]> {
  const known = (name: string | undefined): boolean => matchNames([name], opening.names)[0] !== undefined;
  if ("tables" in contents) {
    const part = contents.tables.length > 1;
    return contents.tables.map(({ name, sheet }) => {
      const own = name && name !== stemOf(file) ? { ...sheet, file: `${file}:${name}` } : sheet;
      // Most variables are called "eta", and that names no table.
      const stem = part || (known(name) && !sheet.header) ? name : stemOf(file);
      return { ...binarySource(own, contents.title, stem), part };
    });
  }
  const filled = contents.sheets.filter(({ text }) => /\d/.test(text));
  if (filled.length === 0) throw new NoTable(`${file} is a workbook with no numbers.`);
  const sources: Source[] = [];
  for (const { name, text } of filled) {
    // A sheet of one column may hold whole lines of text, pasted in.
    const source = await openText(
      text,
      [`${file}:${name}`],
      opening.format,
      notes,
      text.includes("\t") ? "\t" : undefined,
    );
    const part = filled.length > 1;
    const own = /^(sheet|tabelle|feuil|hoja|foglio|blad|planilha) ?\d+$/i.test(name) ? undefined : name;
    sources.push({ ...source, title: "a workbook's sheet", part, stem: part || known(own) ? own : stemOf(file) });
  }
  return sources;
}

/**
 * @param files One file, or the pieces of one in the order that they were written.
 * @throws {InputError} If a file is too large, empty, damaged, or binary in no known format.
 */
export async function openSources(files: readonly string[], opening: Opening, notes: Set<string>): Promise<Source[]> {
  const [file] = files;
  let bytes: Uint8Array;
  try {
    bytes = await bytesOf(file);
    const container = containerOf(bytes, file);
    if (container) return await sourcesIn(await openContainer(container, bytes, file, opening), file, opening, notes);
  } catch (error) {
    throw error instanceof InputError && !(error instanceof NoTable) ? new Unopened(error.message) : error;
  }
  if (opening.format === "xbeach" ? bytes.includes(0) : isPointFile(bytes, file)) {
    return [binarySource(readPointFile(bytes, file, notes), "XBeach point output", stemFor(file, "xbeach"))];
  }
  const text = decode(bytes, file);
  // The bytes can be freed while the text is read.
  bytes = new Uint8Array();
  return [await openText(text, files, opening.format, notes)];
}

/** The first few kilobytes of what a file holds, or none if it cannot be read. */
export function startOf(file: string): Uint8Array {
  const bytes = new Uint8Array(8192);
  try {
    if (!statSync(file).isFile()) return new Uint8Array();
    const handle = openSync(file, "r");
    const start = bytes.subarray(0, readSync(handle, bytes));
    closeSync(handle);
    return isGzip(start) ? gunzipStart(start).subarray(0, bytes.length) : start;
  } catch {
    return new Uint8Array();
  }
}

/** The first lines of a file, if it is text. */
export function headOf(file: string): string | undefined {
  try {
    return decode(startOf(file), file);
  } catch {
    return undefined; // It is empty or binary.
  }
}

/** The first lines of a file as delimited text, if they hold rows of two or more numbers. */
export function peekSource(file: string): Source | undefined {
  const head = headOf(file) ?? "";
  try {
    const sheet = readSheet(head, file, new Set());
    return sheet.columns.length > 1 ? textSource(file, "delimited", [sheet], head) : undefined;
  } catch {
    return undefined; // It is no table.
  }
}
