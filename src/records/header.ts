/** Finds the names and units of a sheet's columns among the lines above its rows. */
import { gathered, likeRows, splittings } from "./header_lines.ts";
import { areUnits, statedUnits, unitRow } from "./header_units.ts";
import { type Heading, headingOf } from "./heading.ts";
import { byName, byNumber, isCount } from "./names.ts";
import { counts, rises, rowsFrom, transposed } from "./reshape.ts";
import type { Sheet } from "./sheet.ts";
import { unitOf } from "./unit_names.ts";
import { bySynonym, isTimeName, mayBeTimeName, surfaceRank } from "./vocabulary.ts";

/** A field that is one of these words shows that its line is a sentence. */
const PROSE = /^(?:and|at|by|for|from|in|is|of|on|the|to|with)$/i;
/** So many lines at either end of a long preamble are searched. */
const REACH = 500;

/** Whether headings name any of the case's columns but its clock. Bare numbers and counts may be anything. */
function nameColumns(headings: readonly Heading[], columns: readonly string[]): boolean {
  const names = headings.map(({ name }) => name).filter((name) => name && !isTimeName(name));
  const numbered = names.filter((name) => byNumber(name, columns));
  if (names.some((name) => byName(name, columns) && !/^[xy]$/i.test(name))) return true;
  if (isCount(names) && numbered.length < names.length - 1) return false;
  return numbered.some((name) => /^\p{L}/u.test(name)) || numbered.length > names.length / 2 ||
    (numbered.length > 0 && headings.length === 2 && mayBeTimeName(headings[0].name));
}

/** Whether headings are plainly those of a table, although they name none of the case's columns outright. */
function describeColumns(headings: readonly Heading[], columns: readonly string[]): boolean {
  const timed = headings.some(({ name }) => mayBeTimeName(name));
  return (timed && headings.some(({ name, unit }) => unit || surfaceRank(name) > 0)) ||
    headings.filter(({ name }) => byName(name, columns) ?? bySynonym(name, columns)).length > 1;
}

/** Every reading of a line that gives each column a heading. */
function readings(line: string, sheet: Sheet, columns: readonly string[]): Heading[][] {
  const width = sheet.columns.length;
  return splittings(line, sheet).flatMap((split) => {
    // A stamp is one column, whether or not its date has a heading.
    const date = sheet.stamps ? split.findIndex((f, i) => /^date/i.test(f) && /^time/i.test(split[i + 1] ?? "")) : -1;
    const fields = date >= 0 && split.length > width ? split.toSpliced(date, 1) : split;
    if (fields.length < width - 1 || fields.length > width) return [];
    if (areUnits(fields) || fields.some((field) => PROSE.test(field))) return [];
    const headings = fields.map(headingOf);
    if (fields.length === width) return [headings];
    // The first column may have no heading: R's row numbers, or the clock beside a list of gauges.
    const listsGauges = width > 2 && headings.every(({ name }) => byName(name, columns) ?? byNumber(name, columns));
    const timed = headings.some(({ name }) => mayBeTimeName(name));
    const numbered = counts(sheet.columns[0]) && fields.length > 1 &&
      (line.includes('"') || (timed && rises(sheet.columns[1])));
    return numbered || (listsGauges && !timed) ? [[headingOf(""), ...headings]] : [];
  });
}

/** The first row as headings, if it holds the gauges' numbers, or the 0, 1, 2, … that pandas gives to columns. */
function numericHeader({ columns: values }: Sheet, columns: readonly string[]): Heading[] | undefined {
  const [first, ...others] = values.map((column) => column[0]);
  if (others.length === 0 || !others.every(Number.isFinite) || new Set(others).size < others.length) return undefined;
  const found = others.filter((value) => byNumber(String(value), columns)).length;
  const blank = Number.isNaN(first);
  const fromZero = others.every((value, i) => value === i + (blank ? 0 : 1)) && (blank || first === 0);
  if (fromZero && others.length > 2 && !values.every((column) => Number.isInteger(column[1]))) {
    return values.map(() => headingOf(""));
  }
  const numbers = others.map(String);
  const names = found === others.length ? blank || found > 1 : blank && found > 0 && !isCount(numbers);
  return names ? ["", ...numbers].map(headingOf) : undefined;
}

/** The nearest line that is separated like the rows and as wide. */
function nearestFitting(sheet: Sheet): Heading[] | undefined {
  const isHeader = (fields: string[]): boolean =>
    fields.length === sheet.columns.length && !areUnits(fields) && fields.some((field) => /\p{L}/u.test(field)) &&
    !fields.some((field) => PROSE.test(field));
  const fitting = sheet.preamble.slice(-20).map((line) => likeRows(line, sheet)).filter(isHeader)
    .map((fields) => fields.map(headingOf));
  return fitting.findLast(([{ name }]) => mayBeTimeName(name)) ?? fitting.at(-1);
}

function misfitOf(sheet: Sheet): string | undefined {
  const { file, lines, columns: { length }, preamble } = sheet;
  const above = likeRows(preamble.at(-1) ?? "", sheet);
  const isHeader = above.length > 1 && isTimeName(headingOf(above[0]).name) &&
    !/\b(?:and|in|of|at)\b/.test(above.join());
  return isHeader
    ? `${file}, line ${lines[0]} has ${length} columns, but the header names ${above.length}.`
    : undefined;
}

/**
 * The sheet with its `header`, if it has one. The last line that names any of the case's columns decides, however it is
 * separated and whatever follows it. A sheet whose axis runs along its first row is turned.
 *
 * @param columns The names of a table of the case, with its axis first.
 */
export function withHeader(sheet: Sheet, columns: readonly string[], notes?: Set<string>): Sheet {
  if (sheet.header) return sheet;
  const { preamble } = sheet;
  const near = preamble.length > 2 * REACH ? [...preamble.slice(0, REACH), ...preamble.slice(-REACH)] : preamble;
  const byLine = [...gathered(near), ...near].map((line) => readings(line, sheet, columns));
  // Of one line's readings the first counts, and of the lines the last.
  const all = byLine.flatMap((own) => own.toReversed());
  const namings = all.filter((headings) => nameColumns(headings, columns));
  const isAxis = ({ name }: Heading): boolean =>
    mayBeTimeName(name) || (byName(name, columns) ?? bySynonym(name, columns)) === columns[0];
  const naming = namings.findLast((headings) => headings.some(isAxis)) ?? namings.at(-1);
  const describing = all.findLast((headings) => describeColumns(headings, columns));
  const turned = naming || describing ? undefined : transposed(sheet);
  if (turned) {
    notes?.add(`${sheet.file} is transposed: its first row is read as the axis, and each other row as a column.`);
    return { ...turned, stated: statedUnits(near) };
  }
  const numeric = naming || (describing && !Number.isNaN(sheet.columns[0][0]))
    ? undefined
    : numericHeader(sheet, columns);
  const found = naming ?? numeric ?? describing ?? nearestFitting(sheet);
  const units = unitRow(near, sheet);
  const header = (found ?? ((units ?? sheet.cellUnits) && sheet.columns.map(() => headingOf(""))))?.map((
    heading,
    i,
  ) => ({
    ...heading,
    name: heading.name || (numeric && describing?.[i].name) || "",
    unit: sheet.cellUnits?.get(i) ?? units?.[i] ?? heading.unit ?? describing?.[i].unit,
  }));
  const isHeader = (own: Heading[][]): boolean => own.some((one) => one === found || one === describing);
  const remarks = near.filter((_, i) => !isHeader(byLine[byLine.length - near.length + i]));
  const stated = units || header?.some(({ unit }) => unitOf(unit)?.kind === "length") ? { length: undefined } : {};
  return {
    ...numeric ? rowsFrom(sheet, 1) : sheet,
    header,
    misfit: found ? undefined : misfitOf(sheet),
    stated: { ...statedUnits(remarks), ...stated, ...sheet.stated },
  };
}
