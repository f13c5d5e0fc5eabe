/** The layout of a table that no particular program wrote, from its own header. */
import { InputError } from "../errors.ts";
import { withHeader } from "./header.ts";
import type { Expectation, GaugeColumn, Layout } from "./layout.ts";
import { byName, byNumber, gaugesIn, matchNames } from "./names.ts";
import { rises } from "./reshape.ts";
import type { Sheet } from "./sheet.ts";
import { surfaceAmong } from "./surface.ts";
import { isCounter, timeColumns } from "./time_columns.ts";
import { isLabelName } from "./vocabulary.ts";

/** The distinct names or numbers in a column, if each stands on several rows. */
function labelsIn({ columns, words, lines }: Sheet, column: number): string[] | undefined {
  const texts = words?.get(column)?.texts;
  const labels = new Set<string | number>();
  for (let row = 0; row < lines.length; row++) {
    if (labels.add(texts?.[row] ?? columns[column][row]).size > Math.min(10_000, lines.length / 2)) return undefined;
  }
  labels.delete(NaN);
  return [...labels].map(String);
}

/**
 * The column of a long table that says which of the case's columns each row belongs to: the one whose entries name
 * them, or else one that is headed so. `fitting` counts the entries that do.
 *
 * @param position The heading of a column of positions or times that may serve as well.
 */
export function labelColumn(
  sheet: Sheet,
  names: readonly string[],
  position: RegExp,
): { column: number; fitting: number } | undefined {
  const { columns, header, words } = sheet;
  if (columns.length < 3 || columns.length > 50) return undefined;
  // Under a clock that never repeats or goes back, a column of few numbers is a flag or a level of refinement.
  const clock = columns[isCounter(sheet, 0) ? 1 : 0];
  const repeats = clock.some((value, row) => value <= clock[row - 1]);
  const found = [...columns.keys()].flatMap((column) => {
    const name = header?.[column].name ?? "";
    const headed = isLabelName(name);
    const placed = position.test(name);
    if (!headed && !words?.has(column) && !repeats) return [];
    const labels = labelsIn(sheet, column) ?? [];
    const fitting = matchNames(labels, names).filter(Boolean).length;
    const several = labels.length > 1;
    const naming = fitting > 0 &&
      (headed || words?.has(column) || (several && (placed || fitting > labels.length / 2)));
    return naming
      ? { column, fitting, merit: 1 + fitting }
      : several && (headed || placed)
      ? { column, fitting: 0, merit: +headed }
      : [];
  });
  return found.sort((a, b) => b.merit - a.merit)[0];
}

/** In a long table with no header: the first column in which one gauge's rows all differ. */
function likeliestClock({ columns, words }: Sheet, label: number): number {
  const labelAt = (row: number): string | number => words?.get(label)?.texts[row] ?? columns[label][row];
  const rows = [...columns[label].subarray(0, 10_000).keys()].filter((row) => labelAt(row) === labelAt(0));
  const distinct = columns.map((values) => new Set(rows.map((row) => values[row])).size);
  const most = Math.max(...distinct);
  return distinct.findIndex((count, column) => column !== label && count > 0.9 * most);
}

/** The unit in a long table's column of units. Several are joined, and so refused by name. */
function unitColumn({ header, words }: Sheet): string | undefined {
  const column = header?.findIndex(({ name }) => /^units?$/i.test(name)) ?? -1;
  return [...new Set(words?.get(column)?.texts)].slice(0, 3).join(" or ") || undefined;
}

/** The columns with the names that remarks above the rows give them, if the header gives none. */
function asRemarked(sheet: Sheet, gauges: GaugeColumn[], names: readonly string[], notes: string[]): GaugeColumn[] {
  const useful = gauges.filter(({ spare }) => !spare);
  const lists = sheet.preamble.slice(-1000).map((line) => gaugesIn(line, names));
  const all = [...new Set(lists.flat())];
  const list = lists.findLast(({ length }) => length === useful.length && length > 1) ?? all;
  if (list.length === 1) return gauges.map((gauge) => ({ ...gauge, remarked: list[0] }));
  if (list.length === useful.length && list.length > 0) {
    notes.push(`${sheet.file}: the columns are taken as ${list.join(", ")}, as the text above the rows lists them.`);
    return gauges.map((gauge) => gauge.spare ? gauge : { ...gauge, name: list[useful.indexOf(gauge)] });
  }
  const inOrder = all.every((name, i) => i === 0 || names.indexOf(name) > names.indexOf(all[i - 1]));
  const doubt = inOrder ? sheet.doubt : `its text lists ${all.join(", ")}, which does not fit its columns`;
  return gauges.map((gauge) => ({ ...gauge, doubt }));
}

/** @throws {InputError} If it is unclear which column is the time, or a long table's elevation. */
export function delimited(written: Sheet, expected: Expectation): Layout {
  const { axis, gauges: names, variable } = expected;
  const notes = new Set<string>();
  const sheet = withHeader(written, [axis, ...names], notes);
  const { file, columns, header, stated, words, stamps } = sheet;
  if (sheet.misfit) throw new InputError(sheet.misfit);
  if (sheet.preamble.some((line) => /^\s*(ZONE.*\bF|.*\bDATAPACKING)\s*=\s*BLOCK/i.test(line))) {
    throw new InputError(`${file} is a Tecplot file in blocks. Write it with F=POINT.`);
  }
  const wide = header?.some(({ name }) => byName(name, names) ?? byNumber(name, names));
  const label = wide && names.length > 1 ? undefined : labelColumn(sheet, names, /^xp?$/i)?.column;
  const clocks = label !== undefined && !header && !stamps
    ? [likeliestClock(sheet, label)]
    : timeColumns(sheet, axis, label);
  const [time, ...later] = clocks;
  if (later.length > 0 && time > 0 && later.at(-1) === columns.length - 1 && !isCounter(sheet, 0)) {
    throw new InputError(`${file} has several time columns. Put each before the gauges that it belongs to.`);
  }
  if (byName(header?.[time].name, names) && label === undefined && !rises(columns[time])) {
    throw new InputError(`${file} has no column of time. Add one, headed ${axis}.`);
  }
  const timeUnitOf = (column: number): string | undefined =>
    stamps?.columns.includes(column) ? "s" : header?.[column].unit ?? stated?.time;
  const gauges = [...columns.keys()].filter((column) => !clocks.includes(column) && column !== label).map((column) => {
    const own = later.findLast((clock) => clock < column);
    const { name, unit = stated?.length } = header?.[column] ?? {};
    const empty = !name && header !== undefined && !columns[column].some(Number.isFinite);
    const spare = empty || words?.has(column) || stamps?.columns.includes(column) || isCounter(sheet, column);
    const clock = own === undefined ? undefined : { time: own, timeUnit: timeUnitOf(own) };
    return { column, name: name || undefined, unit, spare, clock };
  });
  for (const [column, { problem }] of words ?? []) {
    if (column !== label) notes.add(`${file}, ${problem}, so the words of column ${column + 1} are read as no value.`);
  }
  if (stamps?.columns.includes(time)) {
    notes.add(`${file}: stamps are read as seconds from the midnight before the first.`);
  } else if (time > 0 && !header?.[time].name) notes.add(`${file}: column ${time + 1} is taken as the time.`);
  const layout = { sheet, time, timeUnit: timeUnitOf(time), notes: [...notes] };
  if (label === undefined) return { ...layout, gauges: wide ? gauges : asRemarked(sheet, gauges, names, layout.notes) };
  const fields = gauges.filter(({ spare }) => !spare).map((gauge) => ({
    ...gauge,
    column: gauge.column + 1,
    values: columns[gauge.column],
  }));
  const { column, unit } = surfaceAmong(fields, file, variable);
  return { ...layout, label, gauges: [{ column: column - 1, unit: unitColumn(sheet) ?? unit }] };
}
