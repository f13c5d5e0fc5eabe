/** Sorts a user's files into the tables of a case, and leaves out those that are none. */
import { statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { InputError } from "../../errors.ts";
import { nameOf, stemOf } from "../../records/file_names.ts";
import { findFiles, type Found, GAUGE_FILE } from "../../records/find.ts";
import { NoTable, Unopened } from "../../records/refusals.ts";
import { headOf, type Opening, openSources, peekSource, type Source } from "../../records/source.ts";
import { isProse } from "./strays.ts";
import type { Reading } from "./units.ts";
import {
  evidentTable,
  isCalledAfter,
  judgedOf,
  namesGauges,
  seriesOf,
  type Specs,
  tableByName,
  tableOf,
} from "./which_table.ts";

export interface Sorted extends Source {
  /** Whether it counts as gauges only because it is nothing else, and the user did not name it. */
  loose?: boolean;
}

/** A file of such a kind holds no numbers to score, whatever it is called. */
const NO_DATA = /\.(md|log|png|jpe?g|gif|svg|pdf|eps|html?|py|m|sh|gp|plt|ipynb|tex|idx|inp|sws|partial)$/i;
/** Beside a program's own gauge files, a container is looked into if it is too small to hold fields. */
const CONTAINER = { name: /\.(xls[xm]|nc4?|h5|hdf5|mat|npz)$/i, bytes: 20_000_000 };

class Sorter {
  readonly sorted = new Map<string, Sorted[]>();
  /** Why files that merely lay in a folder were not read. */
  readonly refusals: InputError[] = [];
  readonly judged: Specs;
  private readonly opening: Opening;

  constructor(private readonly specs: Specs, private readonly reading: Reading, private readonly notes: Set<string>) {
    this.judged = judgedOf(specs);
    const names = Object.entries(this.judged).flatMap(([name, { columns }]) => [name, ...Object.keys(columns)]);
    this.opening = { format: reading.format, variable: reading.variable, names };
  }

  /** @throws {InputError} Unless the file merely lies in a folder, and is no table or cannot be looked into. */
  async take({ files, inFolder }: Found): Promise<void> {
    const [file] = files;
    const optional = inFolder && !GAUGE_FILE.test(nameOf(file)) && !isCalledAfter(stemOf(file), this.judged);
    const prose = (): boolean => optional && isProse(headOf(file) ?? "", this.opening.names);
    const notes = new Set<string>();
    try {
      const sources = await openSources(files, this.opening, notes);
      const [first] = sources;
      if (first.format === "delimited" && !first.title && prose() && !this.isTable(first)) {
        throw new NoTable(`${file} is no table.`);
      }
      const placed = sources.filter((source) => this.place(source, inFolder, optional));
      if (placed.length === 0 && first.part) throw new NoTable(`${file} holds none of this case's tables.`);
      for (const note of notes) this.notes.add(note);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!optional || !(error instanceof NoTable || error instanceof Unopened || prose())) throw error;
      this.refusals.push(error);
    }
  }

  /** The judged tables that a file holds although it does not look like output, and whether it could be read. */
  async hiddenIn(file: string): Promise<{ tables: string[]; readable: boolean }> {
    const name = nameOf(file);
    const small = CONTAINER.name.test(name) && statSync(file, { throwIfNoEntry: false })?.size! <= CONTAINER.bytes;
    const sources = small
      ? await openSources([file], this.opening, new Set()).catch(() => [])
      : [peekSource(file) ?? []].flat();
    const readable = sources.length > 0;
    const named = readable || !NO_DATA.test(name) ? tableByName(stemOf(file), this.judged) : undefined;
    const tables = GAUGE_FILE.test(name)
      ? [seriesOf(this.specs)]
      : [named, ...sources.map((source) => evidentTable(source, this.judged))];
    return { tables: tables.filter((table) => table !== undefined), readable };
  }

  /** Whether text that is mostly words ends in a table all the same. */
  private isTable(source: Source): boolean {
    if (source.isEmptyTable()) return false;
    const { lines, words, preamble } = source.sheet();
    return (lines.length >= Math.min(10, preamble.length) && !words?.size) ||
      evidentTable(source, this.judged) !== undefined;
  }

  /** @returns Whether it is a table. */
  private place(source: Source, inFolder: boolean, optional: boolean): boolean {
    const { specs, judged, notes } = this;
    const { file, stem, part } = source;
    const spare = part ? !isCalledAfter(stem, judged) : optional;
    if ((inFolder || part) && source.isEmptyTable()) {
      if (this.reading.unattended && !part) {
        throw new InputError(`${file} has a header and no rows: the run died early.`);
      }
      notes.add(`Left out ${file}, which has a header and no rows.`);
      return false;
    }
    let table: string | undefined;
    try {
      table = tableOf(source, specs);
    } catch (error) {
      if (!(part && spare && error instanceof InputError)) throw error;
      this.refusals.push(/no rows of numbers\.$/.test(error.message) ? error : new Unopened(error.message));
      return false;
    }
    if (!table) {
      const message = `${file} is none of this case's tables. Name it after one: ${Object.keys(judged).join(", ")}.`;
      if (!part) throw new Unopened(message);
      notes.add(`Left out ${file}.`);
      return false;
    }
    if (!judged[table] && !tableByName(stem, specs)) {
      notes.add(`${file} is taken as the table ${table}, which is not judged.`);
    }
    const loose = spare && source.format === "delimited" && !namesGauges(source, specs[table]);
    this.sorted.set(table, [...this.sorted.get(table) ?? [], { ...source, loose }]);
    return true;
  }
}

function noteLeftOut(files: readonly string[], notes: Set<string>): void {
  for (const [folder, own] of Map.groupBy(files, (file) => dirname(file))) {
    const names = own.slice(0, 5).map((file) => basename(file)).join(", ");
    notes.add(`Left out of ${folder}: ${names}${own.length > 5 ? ", and more" : ""}.`);
  }
}

/**
 * The files of each table. A file that holds a judged table is never passed over, though one in a sub-folder counts only
 * if no other gives that table. One that cannot be looked into is passed over only if no judged table is lacking.
 *
 * @throws {InputError} If a file cannot be read, is none of the tables, or no file has any rows.
 */
export async function sortFiles(
  paths: readonly string[],
  specs: Specs,
  reading: Reading,
  notes: Set<string>,
): Promise<Map<string, Sorted[]>> {
  const sorter = new Sorter(specs, reading, notes);
  const { sorted, refusals } = sorter;
  const listings = paths.map(findFiles);
  for (const found of listings.flatMap((listing) => listing.found)) await sorter.take(found);

  const beside = listings.flatMap((listing) => listing.beside);
  const taken = new Set<string>();
  for (const files of [beside, listings.flatMap(({ below }) => below)]) {
    const supplied = new Set(sorted.keys());
    for (const file of files) {
      const { tables, readable } = await sorter.hiddenIn(file);
      // Beside other output, a file that can be read counts as much as they do, so a rival is refused as given twice.
      if (!tables.some((table) => !supplied.has(table) || (files === beside && readable))) continue;
      await sorter.take({ files: [file], inFolder: true });
      taken.add(file);
    }
  }
  const unopened = refusals.find((refusal) => refusal instanceof Unopened);
  if (unopened && Object.keys(sorter.judged).some((table) => !sorted.has(table))) throw unopened;
  noteLeftOut(beside.filter((file) => !taken.has(file)), notes);
  for (const { message } of refusals.slice(0, 10)) notes.add(`Left out: ${message}`);
  if (refusals.length > 10) notes.add(`Left out ${refusals.length - 10} more files that are no tables.`);
  for (const [earlier, later] of listings.flatMap(({ replaced }) => [...replaced])) {
    notes.add(`Left out ${earlier}, which is of an earlier run than ${basename(later)}.`);
  }
  if (sorted.size > 0) return sorted;
  if (refusals.length > 0) throw refusals[0];
  const any = listings.some(({ found }) => found.length > 0);
  throw new InputError(`${paths.join(", ")} holds no ${any ? "table with any rows" : "output files"}.`);
}
