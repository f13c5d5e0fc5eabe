/** The CSV files that wavegauge writes, and reads back from its own results folders. */
import { closeSync, openSync, writeFileSync } from "node:fs";
import type { Table } from "../measure/series.ts";

/** Text stays text in a spreadsheet: whatever would start a formula gains an apostrophe. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

type Columns = Record<string, ArrayLike<number | string>>;

function* blocksOf(table: Columns): Generator<string> {
  const columns = Object.values(table);
  yield `${Object.keys(table).map(textCell).join(",")}\n`;
  const count = columns[0]?.length ?? 0;
  const numeric = columns.every((column) => typeof column[0] !== "string");
  for (let first = 0; first < count; first += 512) {
    const rows = Array.from(
      { length: Math.min(512, count - first) },
      (_, i) => columns.map((column) => column[first + i]),
    );
    // JSON prints the same digits without making a string of each, which saves 100 MB on half a million rows.
    yield numeric
      ? `${JSON.stringify(rows).slice(2, -2).replaceAll("],[", "\n").replaceAll("null", "NaN")}\n`
      : rows.map((row) => `${row.map((value) => typeof value === "string" ? textCell(value) : value).join(",")}\n`)
        .join("");
  }
}

/** One header row, and numbers with every digit, so that reading them back changes nothing. Infinity becomes NaN. */
export function formatCsv(table: Columns): string {
  return [...blocksOf(table)].join("");
}

/** As `formatCsv`, without ever holding the whole text. */
export function writeCsv(path: string, table: Columns): void {
  const file = openSync(path, "w");
  try {
    for (const block of blocksOf(table)) writeFileSync(file, block);
  } finally {
    closeSync(file);
  }
}

/** The inverse of `formatCsv` for numbers. Users' files go through `readSheet` instead. */
export function parseCsv(text: string): Table {
  const lines = text.trimEnd().split(/\r?\n/);
  const names = [...lines[0].matchAll(/"((?:[^"]|"")*)"|[^,]+/g)]
    .map(([plain, quoted]) => (quoted?.replaceAll('""', '"') ?? plain).replace(/^'(?=[=+\-@])/, ""));
  const columns = names.map(() => new Float64Array(lines.length - 1));
  for (let row = 1; row < lines.length; row++) {
    const fields = lines[row].split(",");
    for (let i = 0; i < columns.length; i++) columns[i][row - 1] = fields[i] ? Number(fields[i]) : NaN;
  }
  return Object.fromEntries(names.map((name, i) => [name, columns[i]]));
}
