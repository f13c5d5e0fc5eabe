/** Tells the columns of a sheet that are clocks from those that merely count. */
import { InputError } from "../errors.ts";
import { counts, rises } from "./reshape.ts";
import type { Sheet } from "./sheet.ts";
import { unitOf } from "./unit_names.ts";
import { isCounterName, isTimeName, mayBeTimeName } from "./vocabulary.ts";

const nameAt = ({ header }: Sheet, column: number): string => header?.[column].name ?? "";

/** Whether a column counts rows or steps. Unless its name says so, it does only if it comes before the clock. */
export function isCounter(sheet: Sheet, column: number): boolean {
  const { columns, header, lines, stamps } = sheet;
  const name = nameAt(sheet, column);
  if (stamps?.columns.includes(column)) return false;
  if (name && isCounterName(name)) return columns[column].every(Number.isInteger);
  if (column > 0 || columns.length < 3 || mayBeTimeName(name) || header?.[0].unit || !counts(columns[0])) return false;
  const timed = !name && header?.some((heading) => mayBeTimeName(heading.name));
  return timed || (lines.length >= 10 && rises(columns[1]));
}

/** The columns whose names say that they are clocks. A name such as "t.1" or "time_g9" counts if its column rises. */
function namedClocks(sheet: Sheet, axis: string, rising: (column: number) => boolean): number[] {
  const all = [...sheet.columns.keys()];
  const outright = (column: number): boolean =>
    isTimeName(nameAt(sheet, column)) || nameAt(sheet, column).toLowerCase() === axis.toLowerCase();
  const hasWall = sheet.header?.some(({ name }) => name === "wall");
  const likely = all.filter((column) => {
    const name = nameAt(sheet, column);
    if (/cpu|comput/i.test(name) || (/wall/i.test(name) && !hasWall) || isCounter(sheet, column)) return false;
    return (outright(column) || /^(t|time)([._ -]\w+|\d+)$|^\w+[._ -](t|time)$/i.test(name)) && rising(column);
  });
  if (likely.length === 0) return all.filter(outright);
  // Of clocks side by side, the gauges go with the one in plain numbers and with the plainest name.
  const merit = (column: number): number => (sheet.stamps?.columns.includes(column) ? 0 : 2) + Number(outright(column));
  const runs = Map.groupBy(likely, (column, i) => column - i);
  return [...runs.values()].map((run) => run.reduce((best, column) => merit(column) > merit(best) ? column : best));
}

/**
 * The clocks, from left to right: those that are named so, or else stamps, or else the first column that is no counter.
 *
 * @param label The column that names each row's gauge. Such a table's clock need not rise.
 * @throws {InputError} If the sheet has a counter and no clock.
 */
export function timeColumns(sheet: Sheet, axis: string, label?: number): number[] {
  const { columns, header, words, stamps } = sheet;
  const rising = (column: number): boolean => label !== undefined || rises(columns[column]);
  const named = namedClocks(sheet, axis, rising);
  if (named.length > 0) return named;
  if (stamps?.columns.length) return stamps.columns;
  const others = [...columns.keys()].filter((column) => column !== label && !isCounter(sheet, column));
  const likely = others.find((column) =>
    (mayBeTimeName(nameAt(sheet, column)) || unitOf(header?.[column].unit)?.kind === "time") && rising(column)
  );
  if (likely !== undefined) return [likely];
  // Words that start with a digit are a clock that could not be read.
  const isClock = (column: number): boolean =>
    words?.has(column) ? /: "\d/.test(words.get(column)!.problem) : columns[column].some(Number.isFinite);
  const first = others.find(isClock) ?? 0;
  if (label !== 0 && isCounter(sheet, 0) && (first === 0 || !rising(first))) {
    throw new InputError(`${sheet.file} has the counter ${nameAt(sheet, 0)}, and no column of time. Add one.`);
  }
  return [first];
}
