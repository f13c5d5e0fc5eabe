/** Decides which table of a case each of a user's files holds. */
import { basename, dirname, extname } from "node:path";
import { InputError } from "../../errors.ts";
import type { TableSpec } from "../../experiment/tables.ts";
import { findFiles, type Found, GAUGE_FILE } from "../../records/find.ts";
import { headerOf } from "../../records/header.ts";
import { openSource, peekSource, type Source } from "../../records/source.ts";
import { byName, byNumber } from "./match_gauges.ts";
import type { Reading } from "./units.ts";

type Specs = Record<string, TableSpec>;

/** A file of such a kind holds no numbers to score, whatever it is called. */
const NO_DATA = /\.(md|log|png|jpe?g|gif|svg|pdf|eps|html?|py|m|sh|gp|plt|ipynb|tex|idx|inp|sws|partial)$/i;

const stemOf = (file: string): string => basename(file, extname(file));
const seriesOf = (specs: Specs): string | undefined => Object.keys(specs).find((name) => specs[name].kind === "series");
const judgedOf = (specs: Specs): Specs =>
  Object.fromEntries(Object.entries(specs).filter(([, { kind }]) => kind !== "diagnostic"));

/** The table that a file is named after, or the series that has the gauge which it is named after. */
function tableByName(file: string, specs: Specs): string | undefined {
  const hasGauge = (name: string): boolean =>
    specs[name].kind === "series" && byName(stemOf(file), Object.keys(specs[name].columns).slice(1)) !== undefined;
  return byName(stemOf(file), Object.keys(specs)) ?? Object.keys(specs).find(hasGauge);
}

/** The table that shares most columns with a file's header: its axis, and at least one more. */
function tableByColumns(source: Source, specs: Specs): string | undefined {
  const header = source.format === "delimited" ? headerOf(source.sheet())?.map(({ name }) => name) ?? [] : [];
  const names = Object.keys(specs);
  const shared = names.map((name) => {
    const [axis, ...others] = Object.keys(specs[name].columns);
    const found = others.filter((column) => byName(column, header)).length;
    return byName(axis, header) && found > 0 ? found + found / others.length : 0;
  });
  const best = Math.max(...shared);
  return best > 0 ? names[shared.indexOf(best)] : undefined;
}

/** A table that is judged always wins over a diagnostic that a header such as "t,eta" would fit as well. */
function tableOf(source: Source, specs: Specs): string | undefined {
  const judged = tableByName(source.file, specs) ?? tableByColumns(source, judgedOf(specs));
  if (judged) return judged;
  const diagnostic = tableByColumns(source, specs);
  return diagnostic && Object.keys(specs[diagnostic].columns).length > 2 ? diagnostic : seriesOf(specs) ?? diagnostic;
}

/** Whether a header has a time, and then only the numbers of the case's gauges, as in "time,WG6,WG9". */
function namesGauges(source: Source, { columns }: TableSpec): boolean {
  const [time, ...others] = headerOf(source.sheet())?.map(({ name }) => name) ?? [];
  const gauges = Object.keys(columns).slice(1);
  return /^t(ime)?$/i.test(time) && others.length > 0 && others.every((n) => byName(n, gauges) ?? byNumber(n, gauges));
}

/** The judged table that a file holds although it does not look like output, by its name or its first lines. */
function hiddenTable(file: string, judged: Specs): string | undefined {
  const source = peekSource(file);
  const named = tableByName(file, judged);
  if (!source) return NO_DATA.test(file) ? undefined : named;
  const series = seriesOf(judged);
  try {
    const gauges = series && (namesGauges(source, judged[series]));
    return named ?? tableByColumns(source, judged) ?? (gauges ? series : undefined);
  } catch (error) {
    // Its header does not fit its rows, and nothing says that it is a table.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function noteLeftOut(files: readonly string[], notes: Set<string>): void {
  for (const [folder, own] of Map.groupBy(files, (file) => dirname(file))) {
    const names = own.slice(0, 5).map((file) => basename(file)).join(", ");
    notes.add(`Left out of ${folder}: ${names}${own.length > 5 ? ", and more" : ""}.`);
  }
}

/**
 * The files of each table. A file that holds a judged table is never passed over, though one in a sub-folder counts only if no other gives that table.
 *
 * @throws {InputError} If a file cannot be read, is none of the tables, or no file has any rows.
 */
export async function sortFiles(
  paths: readonly string[],
  specs: Specs,
  reading: Reading,
  notes: Set<string>,
): Promise<Map<string, Source[]>> {
  const sorted = new Map<string, Source[]>();
  const judged = judgedOf(specs);
  const take = async ({ files, inFolder }: Found): Promise<void> => {
    const source = await openSource(files, reading.format, notes);
    if (inFolder && source.isEmptyTable()) {
      if (reading.unattended) throw new InputError(`${source.file} has a header and no rows: the run died early.`);
      notes.add(`Left out ${source.file}, which has a header and no rows.`);
      return;
    }
    const table = tableOf(source, specs);
    if (!table) {
      const expected = Object.keys(judged).join(", ");
      throw new InputError(`${source.file} is none of this case's tables. Name it after one: ${expected}.`);
    }
    if (!judged[table] && !tableByName(source.file, specs)) {
      notes.add(`${source.file} is taken as the table ${table}, which is not judged.`);
    }
    sorted.set(table, [...sorted.get(table) ?? [], source]);
  };
  const listings = paths.map(findFiles);
  for (const found of listings.flatMap((listing) => listing.found)) await take(found);

  const beside = listings.flatMap((listing) => listing.beside);
  const tableIn = (file: string): string | undefined =>
    GAUGE_FILE.test(basename(file)) ? seriesOf(specs) : hiddenTable(file, judged);
  const taken = new Set<string>();
  for (const files of [beside, listings.flatMap(({ below }) => below)]) {
    const supplied = new Set(sorted.keys());
    for (const file of files) {
      const table = tableIn(file);
      // Beside other output, a file that can be read counts as much as they do, so a rival is refused as given twice.
      if (!table || (supplied.has(table) && !(files === beside && peekSource(file)))) continue;
      await take({ files: [file], inFolder: true });
      taken.add(file);
    }
  }
  noteLeftOut(beside.filter((file) => !taken.has(file)), notes);
  if (sorted.size > 0) return sorted;
  const any = listings.some(({ found }) => found.length > 0);
  throw new InputError(`${paths.join(", ")} holds no ${any ? "table with any rows" : "output files"}.`);
}
