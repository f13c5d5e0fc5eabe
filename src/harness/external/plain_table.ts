/** Reads a table that is no time series: a profile, or rows of data. */
import { InputError } from "../../errors.ts";
import { isLevel, type TableSpec } from "../../experiment/tables.ts";
import type { Series } from "../../measure/series.ts";
import { blankMarks } from "../../records/channel.ts";
import { labelColumn } from "../../records/delimited.ts";
import { withHeader } from "../../records/header.ts";
import { type Heading, headingOf } from "../../records/heading.ts";
import { byName, matchNames } from "../../records/names.ts";
import { groupsOf } from "../../records/reshape.ts";
import type { Sheet } from "../../records/sheet.ts";
import type { Source } from "../../records/source.ts";
import { surfaceAmong } from "../../records/surface.ts";
import { isCounter } from "../../records/time_columns.ts";
import { unitOf } from "../../records/unit_names.ts";
import { bySynonym } from "../../records/vocabulary.ts";
import { onCircle, unrounded } from "./axes.ts";
import { gaugeOfFile } from "./own_names.ts";
import { distinctRows } from "./repeated_rows.ts";
import { convert, type Reading } from "./units.ts";

type Columns = Record<string, Series>;

/** The column of the case that each heading is: by its name, else its number, else a usual other name. */
export function matchColumns(header: readonly Heading[], expected: readonly string[]): (string | undefined)[] {
  const matched = matchNames(header.map(({ name, written }) => expected.includes(written) ? written : name), expected);
  const lacking = expected.filter((column) => !matched.includes(column));
  return header.map(({ name }, i) => matched[i] ?? bySynonym(name, lacking));
}

/** In a long table of profiles, the column that says which profile each row belongs to. */
export function profileLabel(sheet: Sheet, spec: TableSpec): number | undefined {
  const expected = Object.keys(spec.columns);
  if (spec.kind !== "profile" || expected.length < 3 || !sheet.header) return undefined;
  const found = matchColumns(sheet.header, expected).filter(Boolean);
  if (found.length !== 1 || found[0] !== expected[0]) return undefined;
  const label = labelColumn(sheet, expected.slice(1), /^(t\*?|time|phase|section)$/i);
  return label?.fitting ? label.column : undefined;
}

/** Where a sheet has each of the case's columns. */
function placesIn(sheet: Sheet, spec: TableSpec, notes: Set<string>): Map<string, number> {
  const { file, header, columns } = sheet;
  const expected = Object.keys(spec.columns);
  if (sheet.misfit) throw new InputError(sheet.misfit);
  if (!header?.some(({ name }) => name)) {
    const first = columns.length === expected.length + 1 && header && isCounter(sheet, 0) ? 1 : 0;
    if (columns.length !== first + expected.length) {
      throw new InputError(`${file} has ${columns.length} columns and no header; expected ${expected.join(", ")}.`);
    }
    notes.add(`${file} has no header, so its columns are taken as ${expected.join(", ")}.`);
    return new Map(expected.map((name, i) => [name, first + i]));
  }
  const matched = matchColumns(header, expected);
  // An axis that was a table's index has no heading.
  if (!matched.includes(expected[0]) && !header[0].name && !matched[0]) matched[0] = expected[0];
  const places = new Map<string, number>();
  let spare = 0;
  matched.forEach((column, i) => {
    const { name } = header[i];
    if (column && places.has(column)) {
      throw new InputError(
        `${file} has the column ${column} twice: as ${header[places.get(column)!].name} and as ${name}.`,
      );
    }
    if (column) places.set(column, i);
    else if (++spare <= 10) notes.add(`Left out ${file}, column ${i + 1}${name && ` (${name})`}.`);
    if (column && !byName(name, [column])) notes.add(`${column} is ${file}, column ${i + 1}${name && ` (${name})`}.`);
  });
  if (!places.has(expected[0]) || places.size < Math.min(2, expected.length)) {
    const some = expected.length > 12 ? `${expected.slice(0, 3).join(", ")} and so on` : expected.join(", ");
    throw new InputError(`${file} should have the columns ${some}.`);
  }
  return places;
}

function readColumns(sheet: Sheet, spec: TableSpec, reading: Reading, notes: Set<string>): Columns {
  const { file, header, words, stated } = sheet;
  const places = placesIn(sheet, spec, notes);
  const names = Object.keys(spec.columns).filter((name) => places.has(name));
  const wordy = names.map((name) => words?.get(places.get(name)!)).find(Boolean);
  if (wordy) throw new InputError(`${file}, ${wordy.problem}.`);
  const table = Object.fromEntries(names.map((name) => [name, sheet.columns[places.get(name)!]]));
  const axis = table[names[0]];
  const profile = spec.kind === "profile";
  const order = distinctRows(sheet, table, spec, notes);
  if (profile) {
    const bad = axis.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) throw new InputError(`${file}, line ${sheet.lines[bad]}: ${names[0]} has no value.`);
    order.sort((a, b) => axis[a] - axis[b]);
    if (order.some((row, i) => row < order[i - 1])) notes.add(`${file} was sorted by ${names[0]}.`);
  }
  const origin = { file, lines: sheet.unlined ? undefined : Uint32Array.from(order, (row) => sheet.lines[row]) };
  const columns = names.map((name, i) => {
    const heading = header?.[places.get(name)!];
    const kind = unitOf(spec.columns[name])?.kind;
    const unit = heading?.written === name && !sheet.unlined && heading.name !== name
      ? undefined
      : heading?.unit ?? (kind === "length" || kind === "time" ? stated?.[kind] : undefined);
    const sorted = Float64Array.from(order, (row) => table[name][row]);
    const column = { file, name, unit, values: profile && i > 0 ? blankMarks(sorted) : sorted };
    const values = convert(column, spec.columns[name], isLevel(spec, name), reading, notes);
    if (!profile || i > 0) return values;
    const x = unrounded(values, sorted, spec.maxStep);
    if (x !== values) notes.add(`${file}: ${name} is rounded, and was put back on its even steps.`);
    return x;
  });
  const [x] = columns;
  const { period, maxStep } = spec;
  if (!period) return Object.fromEntries(names.map((name, i) => [name, { x, y: columns[i], origin }]));
  if (x[0] < 0 || x.at(-1)! > period) notes.add(`${file}: ${names[0]} was brought into the turn from 0 to ${period}.`);
  const turned = columns.slice(1).map((y) => onCircle({ x, y, origin }, period, maxStep));
  return Object.fromEntries(names.map((name, i) => [name, i > 0 ? turned[i - 1] : { ...turned[0], y: turned[0].x }]));
}

/** A sheet as the axis and one profile under this name. */
function oneProfile(sheet: Sheet, axis: number, values: number, name: string): Sheet {
  const [own, other] = [axis, values].map((column) => sheet.header?.[column] ?? headingOf(""));
  const header = [own, { name, written: "", unit: other.unit }];
  return { ...sheet, header, columns: [sheet.columns[axis], sheet.columns[values]], words: undefined };
}

/** The sheets that a source gives: itself, or one for each profile of a long table, or the profile it is named after. */
function sheetsOf(source: Source, spec: TableSpec, { variable }: Reading, notes: Set<string>): Sheet[] {
  const expected = Object.keys(spec.columns);
  const sheet = withHeader(source.sheet(), expected, notes);
  const { file, header, columns } = sheet;
  const matched = matchColumns(header ?? [], expected);
  const axis = Math.max(0, matched.indexOf(expected[0]));
  const label = profileLabel(sheet, spec);
  const called = spec.kind === "profile" && expected.length > 2 && columns.length !== expected.length &&
    !matched.some((column, i) => column && i !== axis) && gaugeOfFile(source.stem, expected.slice(1));
  if (label === undefined && !called) return [sheet];
  const fields = columns.map((values, i) => ({ column: i + 1, values, name: header?.[i].name, unit: header?.[i].unit }))
    .filter((_, i) => i !== axis && i !== label && !isCounter(sheet, i) && !sheet.words?.has(i));
  const values = surfaceAmong(fields, file, variable).column - 1;
  if (label === undefined) return [oneProfile(sheet, axis, values, called as string)];
  notes.add(`${file} is a long table: column ${label + 1} says which profile each row belongs to.`);
  const groups = groupsOf(sheet, label, axis);
  const names = matchNames(groups.map(([name]) => name), expected.slice(1));
  if (names.includes(undefined)) notes.add(`Left out of ${file}: the profiles that the case does not ask for.`);
  const known = groups.flatMap(([, rows], i) => names[i] ? oneProfile(rows, axis, values, names[i]) : []);
  return known.length > 0 ? known : [sheet];
}

/**
 * One table from its files. Only profiles may come in several.
 *
 * @throws {InputError} If columns are lacking or given twice, or rows repeat with other values.
 */
export function plainTable(
  name: string,
  sources: Source[],
  spec: TableSpec,
  reading: Reading,
  notes: Set<string>,
): Columns {
  const [axis] = Object.keys(spec.columns);
  const table: Columns = {};
  for (const sheet of sources.flatMap((source) => sheetsOf(source, spec, reading, notes))) {
    const columns = readColumns(sheet, spec, reading, notes);
    const twice = Object.keys(columns).find((column) => table[column] && (column !== axis || spec.kind !== "profile"));
    if (twice) {
      throw new InputError(`The table ${name} is given twice: by ${table[twice].origin!.file} and by ${sheet.file}.`);
    }
    Object.assign(table, columns, table[axis] && { [axis]: table[axis] });
  }
  return Object.fromEntries(
    Object.keys(spec.columns).flatMap((column) => table[column] ? [[column, table[column]]] : []),
  );
}
