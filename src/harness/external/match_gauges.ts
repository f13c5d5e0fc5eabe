/** Decides which gauge of the case each column of a user's files is. */
import { InputError } from "../../errors.ts";
import { type Channel, joinRestart } from "../../records/channel.ts";
import { byName, byNumber } from "../../records/names.ts";
import { unknownName } from "../../suggest.ts";
import { candidatesOf, ownGauges, refuseConflict } from "./own_names.ts";
import type { Reading } from "./units.ts";

type Match = [Channel, string?];

/** Whether each file starts later than the one before. */
function areParts(files: readonly Channel[][]): boolean {
  const firsts = files.map(([first]) => first).sort((a, b) => a.time[0] - b.time[0]);
  return firsts.every((channel, i) => i === 0 || joinRestart(firsts[i - 1], channel));
}

/** The channels that a list of so many gauges is about: all of them, or those that are left without the spare ones. */
function listed(
  files: Channel[][],
  gauges: readonly string[],
  reading: Reading,
  notes: Set<string>,
): Channel[] | undefined {
  const { length } = reading.gauges!;
  const all = files.flat();
  if (all.length === length && all.length > files.length) return all;
  const naming = { gauges, variable: reading.variable, onePerFile: files.length === length && length > 1 };
  const likely = files.flatMap((file) => candidatesOf(file, naming, notes));
  if (likely.length === length || likely.length === 0) return likely.length > 0 ? likely : undefined;
  const own = ownGauges(likely, gauges);
  return [likely.filter((_, i) => own[i]), likely.filter(({ name }) => /\d/.test(name ?? ""))]
    .find((channels) => channels.length === length);
}

function asDeclared(files: Channel[][], gauges: readonly string[], reading: Reading, notes: Set<string>): Match[] {
  const declared = reading.gauges!;
  // Each file may have all the gauges, as the parts of a restarted run do.
  const parts = files.length > 1 && areParts(files) ? files.map((file) => listed([file], gauges, reading, notes)) : [];
  const lists = parts.length > 0 && parts.every(Boolean) ? parts : [listed(files, gauges, reading, notes)];
  if (!lists[0]) {
    const where = files.length === 1 ? `${files[0][0].file} has` : `the ${files.length} files have`;
    throw new InputError(`${declared.length} gauges are named, but ${where} ${files.flat().length} columns of values.`);
  }
  return lists.flatMap((channels) => {
    const matched = declared.map((name, i): Match => {
      const gauge = byName(name, gauges) ?? byNumber(name, gauges);
      if (!gauge && name !== "-") throw unknownName("gauge", name, gauges);
      return [channels![i], gauge];
    });
    refuseConflict(matched, gauges);
    return matched;
  });
}

function asWritten(files: Channel[][], gauges: readonly string[], { variable }: Reading, notes: Set<string>): Match[] {
  const channels = files.flatMap((file) => candidatesOf(file, { gauges, variable }, notes));
  const found = channels.length > 0 ? ownGauges(channels, gauges) : [];
  if (found.some(Boolean)) return channels.map((channel, i) => [channel, found[i]]);
  const [[{ file, doubt }]] = files;
  if (files.length === 1 && channels.length === gauges.length && channels.every((c) => !c.name || c.nameFromFile)) {
    if (doubt) throw new InputError(`${file} has no header, and ${doubt}. Name its gauges in order with --gauges.`);
    notes.add("Nothing names the gauges, so the columns are taken in the case's order.");
    return channels.map((channel, i) => [channel, gauges[i]]);
  }
  const have = files.length > 1
    ? `The ${files.length} files do not say which gauges they hold`
    : `${file} has ${files[0].length + 1} columns and none is named as a gauge`;
  throw new InputError(`${have}; the case has time and ${gauges.join(", ")}. Name them in order with --gauges.`);
}

function placeOf({ file, column, name, nameFromFile, field }: Channel): string {
  const heading = nameFromFile ? field : name;
  return `${file}, column ${column}${heading ? ` (${heading})` : ""}`;
}

/** @throws {InputError} If the gauges cannot be told, or one is given twice. */
export function assignGauges(
  channels: Channel[],
  gauges: readonly string[],
  reading: Reading,
  notes: Set<string>,
): Map<string, Channel> {
  const assigned = new Map<string, Channel>();
  const files = [...Map.groupBy(channels, ({ file }) => file).values()];
  const matched = (reading.gauges ? asDeclared : asWritten)(files, gauges, reading, notes);
  const byStart = [...Map.groupBy(matched, ([, gauge]) => gauge).values()]
    .flatMap((parts) => parts.sort(([a], [b]) => a.time[0] - b.time[0]));
  for (const [channel, gauge] of byStart) {
    if (!gauge) continue;
    const other = assigned.get(gauge);
    const joined = other && joinRestart(other, channel);
    if (joined) notes.add(`${channel.file} goes on from a restart at ${channel.time[0]}. The later pass is kept.`);
    else if (other) {
      throw new InputError(
        `${gauge} is given twice: by ${other.file}, column ${other.column}, and by ${placeOf(channel)}.`,
      );
    }
    if (channel.words) throw new InputError(`${channel.file}, ${channel.words}.`);
    assigned.set(gauge, joined || channel);
    if (channel.name !== gauge || channel.nameFromFile) notes.add(`${gauge} is ${placeOf(channel)}.`);
  }
  if (assigned.size === 0) throw new InputError("Every column was passed over, so there is nothing to score.");
  const used = new Set(matched.flatMap(([{ values }, gauge]) => gauge ? [values] : []));
  for (const file of files) {
    const spare = file.filter(({ values }) => !used.has(values));
    for (const channel of spare.slice(0, 10)) notes.add(`Left out ${placeOf(channel)}.`);
    if (spare.length > 10) notes.add(`Left out ${spare.length - 10} more columns of ${file[0].file}.`);
  }
  return assigned;
}
