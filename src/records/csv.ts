/** The CSV files that wavegauge writes, and reads back from its own results folders. */
import type { Table } from "../measure/series.ts";

/** Text stays text in a spreadsheet: whatever would start a formula gains an apostrophe. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One header row, and numbers with every digit, so that reading them back changes nothing. */
export function formatCsv(table: Record<string, ArrayLike<number | string>>): string {
  const columns = Object.values(table);
  const blocks = [`${Object.keys(table).map(textCell).join(",")}\n`];
  const count = columns[0]?.length ?? 0;
  for (let first = 0; first < count; first += 4096) {
    const lines: string[] = [];
    for (let row = first; row < Math.min(count, first + 4096); row++) {
      lines.push(columns.map(({ [row]: value }) => typeof value === "string" ? textCell(value) : value).join(","));
    }
    blocks.push(`${lines.join("\n")}\n`);
  }
  return blocks.join("");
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
