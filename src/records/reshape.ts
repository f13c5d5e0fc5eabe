/** Sheets that are not laid out as one column for each gauge: transposed, in blocks, or long. */
import { parseFields, splitFields } from "./dialect.ts";
import { headingOf } from "./heading.ts";
import { numberIn } from "./names.ts";
import type { Sheet, Words } from "./sheet.ts";

/** Whether a column rises as a clock does, restarts and lost values aside. */
export function rises(values: Float64Array): boolean {
  let steps = 0, ups = 0, previous = NaN;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (!Number.isNaN(previous)) steps++;
    if (value > previous) ups++;
    previous = value;
  }
  return steps > 0 && ups > 0.9 * steps;
}

/** Whether a column rises in whole numbers. */
export function counts(values: Float64Array): boolean {
  return values.every(Number.isInteger) && rises(values);
}

/** The rows from `start` up to `end`. */
export function rowsFrom(sheet: Sheet, start: number, end?: number): Sheet {
  const words = [...sheet.words ?? []].map(([i, own]): [number, Words] => [i, {
    ...own,
    texts: own.texts.slice(start, end),
  }]);
  return {
    ...sheet,
    columns: sheet.columns.map((column) => column.subarray(start, end)),
    lines: sheet.lines.subarray(start, end),
    words: new Map(words),
    remarks: sheet.remarks?.map(({ row, text }) => ({ row: row - start, text })),
  };
}

/** These rows, in this order, without their words. */
export function pickRows(sheet: Sheet, rows: readonly number[]): Sheet {
  return {
    ...sheet,
    columns: sheet.columns.map((column) => Float64Array.from(rows, (row) => column[row])),
    lines: Uint32Array.from(rows, (row) => sheet.lines[row]),
    words: undefined,
    remarks: undefined,
  };
}

/** The sheet turned, if it is far wider than long and its first row rises. Its first column may hold the names. */
export function transposed(sheet: Sheet): Sheet | undefined {
  const { columns, lines, words, dialect } = sheet;
  if (columns.length < 10 || columns.length < 2 * lines.length) return undefined;
  // Under a word and the times, the rows may start with their gauges' numbers.
  const above = parseFields(splitFields(sheet.preamble.at(-1) ?? "", dialect.separator).slice(1), dialect);
  if (typeof above !== "string" && above.length === columns.length - 1 && rises(Float64Array.from(above))) {
    const whole = columns.map((column, i) => Float64Array.of(above[i - 1] ?? NaN, ...column));
    const texts = words?.get(0) && new Map([[0, { ...words.get(0)!, texts: ["", ...words.get(0)!.texts] }]]);
    return transposed({ ...sheet, preamble: [], columns: whole, words: texts, lines: Uint32Array.of(0, ...lines) });
  }
  if (lines.length < 2) return undefined;
  const names = words?.get(0)?.texts;
  const named = names !== undefined || (Number.isNaN(columns[0][0]) && new Set(columns[0]).size === lines.length);
  const kept = named ? columns.slice(1) : columns;
  const turned = Array.from(lines, (_, row) => Float64Array.from(kept, (column) => column[row]));
  if (!rises(turned[0])) return undefined;
  const nameOf = (row: number): string => names?.[row] ?? (row === 0 ? "" : String(columns[0][row]));
  return {
    file: sheet.file,
    dialect,
    preamble: sheet.preamble,
    // The corner names the rows' axis or the column of names, which makes no difference.
    header: named ? turned.map((_, row) => headingOf(nameOf(row))) : undefined,
    columns: turned,
    lines: Uint32Array.from(kept, (_, i) => i + 1),
    unlined: true,
  };
}

/** The stretches between the remarks that `opens` picks, each with those remarks as its preamble. */
export function blocksOf(sheet: Sheet, opens: (text: string) => boolean): Sheet[] {
  const remarks = Map.groupBy(sheet.remarks ?? [], ({ row }) => row);
  const starts = [...remarks].filter(([row, own]) => row < sheet.lines.length && own.some(({ text }) => opens(text)));
  return [[0, undefined] as const, ...starts].map(([row, own], i) => ({
    ...rowsFrom(sheet, row, starts[i]?.[0]),
    preamble: own?.map(({ text }) => text) ?? sheet.preamble,
  }));
}

/**
 * Rows in the order of `axis`, unless they hold a second pass: a few rising stretches that repeat or interleave their
 * values. Those stay as they are, so that the passes are not mixed.
 */
function inOrder(rows: number[], axis: Float64Array): number[] {
  if (rows.some((row) => Number.isNaN(axis[row]))) return rows;
  const stretch = new Map<number, number>();
  let count = 0;
  rows.forEach((row, i) => stretch.set(row, axis[row] < axis[rows[i - 1]] ? ++count : count));
  if (count === 0) return rows;
  const sorted = rows.toSorted((a, b) => axis[a] - axis[b]);
  if (count > rows.length / 8) return sorted;
  const changes = sorted.filter((row, i) => i > 0 && stretch.get(row) !== stretch.get(sorted[i - 1])).length;
  return changes > 4 * (count + 1) ? rows : sorted;
}

/**
 * The rows of a long table for each name or number in one column, in the order of `axis`. Numbered names come in the
 * order of their numbers, and others as they first appear. A row with no name belongs to none.
 */
export function groupsOf(sheet: Sheet, label: number, axis: number): [name: string, rows: Sheet][] {
  const texts = sheet.words?.get(label)?.texts;
  const values = sheet.columns[label];
  const groups = Map.groupBy(sheet.lines.keys(), (row) => texts?.[row] ?? values[row]);
  groups.delete(NaN);
  const named = [...groups].map(([key, rows]): [string, Sheet] => [
    typeof key === "string" ? key : String(Number(key.toPrecision(7))),
    pickRows(sheet, inOrder(rows, sheet.columns[axis])),
  ]);
  const numbered = named.every(([name]) => Number.isFinite(numberIn(name)));
  return numbered ? named.sort(([a], [b]) => numberIn(a) - numberIn(b)) : named;
}
