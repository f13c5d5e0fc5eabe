/** The sheets of an Excel workbook, as delimited text. */
import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { InputError, messageOf } from "../../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../../limits.ts";
import { unzip } from "./zip.ts";

/** Rows times columns of a sheet's XML, which is what the library would allocate for it. */
function cellsOf(xml: string): number {
  let rows = 0, columns = 1;
  for (const [, letters, row, rest] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']([^<>]{0,200})/gi)) {
    rows = Math.max(rows, Number(row));
    // A cell that is only formatted takes no room.
    if (rest.endsWith("/")) continue;
    columns = Math.max(columns, [...letters].reduce((place, letter) => 26 * place + parseInt(letter, 36) - 9, 0));
  }
  return rows * columns;
}

function fieldOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? "NaN" : cell.toISOString();
  return String(cell ?? "").replace(/[\s"]+/g, " ");
}

/**
 * Each sheet with a line for each of its rows, so that a message's line is the sheet's row. A formula gives the value
 * that was saved with it.
 *
 * @throws {InputError} If the workbook is too large or damaged.
 */
export async function workbookSheets(bytes: Uint8Array, file: string): Promise<{ name: string; text: string }[]> {
  const members = unzip(bytes, file, /^xl\/(worksheets\/|_rels\/)?[^/]+\.(xml|rels)$/, DATA_LIMITS.workbookBytes);
  const cells = Object.entries(members).filter(([name]) => name.endsWith(".xml"))
    .reduce((sum, [, xml]) => sum + cellsOf(new TextDecoder().decode(xml)), 0);
  requireAtMost(cells, DATA_LIMITS.workbookCells, file, "cells");
  try {
    // The library is handed only what has been measured.
    const sheets = await readWorkbook(zipSync(members, { level: 0 }).buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      text: data.map((row) => `${row.map(fieldOf).join("\t")}\n`).join(""),
    }));
  } catch (error) {
    throw new InputError(`${file} is a damaged workbook: ${messageOf(error).slice(0, 200).split("\n")[0]}.`);
  }
}
