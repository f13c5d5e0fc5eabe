/** Finds the names and units of a sheet's columns among the lines above its rows. */
import { InputError } from "../errors.ts";
import { splitFields } from "./dialect.ts";
import type { Sheet } from "./sheet.ts";

export interface Heading {
  name: string;
  unit?: string;
  /** Name and unit as they stand in the file. */
  written: string;
}

const UNIT = /^[[(]?(?:[mck]?m|ft|in|m?s|sec|min|hr?|deg|rad|°|-|m\/s)?[\])]?$/i;

function headingOf(written: string): Heading {
  const [, name, unit] = written.match(/^(.*?)\s*[[(]\s*([^()[\]]*?)\s*[\])]$/) ??
    written.match(/^(.+?)(?:_| *\/ *|,? +(?:in +)?)([mck]?m|m?s|deg|rad)$/i) ?? [];
  return name ? { name, unit: unit || undefined, written } : { name: written, written };
}

function fieldsOf(line: string, { dialect }: Sheet): string[] {
  const bare = line.replace(/^\s*(?:[#%!]+|\/\/)\s*/, "").slice(0, 100_000);
  if (dialect.separator !== " ") {
    const fields = splitFields(bare, dialect.separator);
    return fields.slice(0, fields.findLastIndex(Boolean) + 1);
  }
  if (/[,;]/.test(bare)) return splitFields(bare, bare.includes(";") ? ";" : ",");
  if (/^\s*[[(]/.test(bare)) return splitFields(bare, " ");
  // Between blanks, a unit in brackets belongs to the name before it.
  return splitFields(bare.replace(/(\S)\s+(?=[[(])/g, "$1"), " ");
}

/**
 * The last line above the rows that has a field for each column, with the units of a row of units below it.
 *
 * @throws {InputError} If the line just above the rows is plainly a header of another width.
 */
export function headerOf(sheet: Sheet): Heading[] | undefined {
  const width = sheet.columns.length;
  const all = sheet.preamble.slice(-20).map((line) => fieldsOf(line, sheet));
  const fitting = all.filter((fields) => fields.length === width);
  const last = fitting.at(-1);
  if (!last) {
    const above = all.at(-1) ?? [];
    if (above.length > 1 && /^(t|time)$/i.test(headingOf(above[0]).name) && width > 0) {
      throw new InputError(
        `${sheet.file}, line ${sheet.lines[0]} has ${width} columns, but the header names ${above.length}.`,
      );
    }
    return undefined;
  }
  if (fitting.length < 2 || !last.every((field) => UNIT.test(field))) return last.map(headingOf);
  return fitting.at(-2)!.map((name, i) => ({ ...headingOf(name), unit: last[i].replace(/[[\]()]/g, "") || undefined }));
}
