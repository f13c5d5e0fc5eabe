/** Decides which gauge of the case each column of a user's files is. */
import { basename, extname } from "node:path";
import { InputError } from "../../errors.ts";
import { type Channel, joinRestart } from "../../records/channel.ts";
import { unknownName } from "../../suggest.ts";

/** The column that `name` spells, whatever its case. */
export function byName(name: string | undefined, columns: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_=-]/g, "");
  if (name === undefined) return undefined;
  return columns.find((column) => column === name) ?? columns.find((column) => plain(column) === plain(name));
}

/** The one gauge that has the number in `name`: "WG 6", "6" and "gauge00006" all give g6. */
export function byNumber(name: string | undefined, gauges: readonly string[]): string | undefined {
  const numberIn = (text: string): number => Number(text.match(/^\D*(\d+(?:[.,]\d+)?)\D*$/)?.[1].replace(",", "."));
  const matches = gauges.filter((gauge) => name !== undefined && numberIn(gauge) === numberIn(name));
  return matches.length === 1 ? matches[0] : undefined;
}

/** Whether each file starts later than the one before. */
function areParts(files: readonly Channel[][]): boolean {
  const firsts = files.map(([first]) => first).sort((a, b) => a.time[0] - b.time[0]);
  return firsts.every((channel, i) => i === 0 || joinRestart(firsts[i - 1], channel));
}

function asDeclared(channels: Channel[], gauges: readonly string[], declared: readonly string[]): [Channel, string?][] {
  const files = Map.groupBy(channels, ({ file }) => file);
  // Each file has all the gauges, as the parts of a restarted run do.
  const parts = [...files.values()];
  if (parts.length > 1 && parts.every((part) => part.length === declared.length) && areParts(parts)) {
    return parts.flatMap((part) => asDeclared(part, gauges, declared));
  }
  // Several files of several columns, with one name each: time, elevation, and then other fields.
  const onePerFile = channels.length !== declared.length && files.size === declared.length && files.size > 1;
  const chosen = onePerFile ? [...files.values()].map(([first]) => first) : channels;
  if (chosen.length !== declared.length) {
    const where = files.size === 1 ? `${channels[0].file} has` : `the ${files.size} files have`;
    throw new InputError(`${declared.length} gauges are named, but ${where} ${channels.length} columns of values.`);
  }
  return declared.map((name, i) => {
    const gauge = byName(name, gauges) ?? byNumber(name, gauges);
    if (!gauge && name !== "-") throw unknownName("gauge", name, gauges);
    return [chosen[i], gauge];
  });
}

function asWritten(channels: Channel[], gauges: readonly string[], notes: Set<string>): [Channel, string?][] {
  // A file of one column may be named after its gauge, and the column merely "eta".
  const files = Map.groupBy(channels, ({ file }) => file);
  const stemOf = ({ file }: Channel): string | undefined =>
    files.get(file)!.length === 1 ? basename(file, extname(file)) : undefined;
  const named = channels.map((channel) => byName(channel.name, gauges) ?? byName(stemOf(channel), gauges));
  // Numbers are trusted only if they fit every column: x1 to x6 are not the gauges at x = 2 m and 4 m.
  const numbered = channels.map(({ name }, i) => named[i] ?? byNumber(name, gauges));
  const found = numbered.every(Boolean) ? numbered : named;
  if (found.some(Boolean)) return channels.map((channel, i) => [channel, found[i]]);
  if (files.size === 1 && channels.length === gauges.length && channels.every((c) => !c.name || c.nameFromFile)) {
    notes.add("Nothing names the gauges, so the columns are taken in the case's order.");
    return channels.map((channel, i) => [channel, gauges[i]]);
  }
  const have = files.size > 1
    ? `The ${files.size} files do not say which gauges they hold`
    : `${channels[0].file} has ${channels.length + 1} columns and none is named as a gauge`;
  throw new InputError(`${have}; the case has time and ${gauges.join(", ")}. Name them in order with --gauges.`);
}

/** @throws {InputError} If the gauges cannot be told, or one is given twice. */
export function assignGauges(
  channels: Channel[],
  gauges: readonly string[],
  declared: readonly string[] | undefined,
  notes: Set<string>,
): Map<string, Channel> {
  const assigned = new Map<string, Channel>();
  const matched = declared ? asDeclared(channels, gauges, declared) : asWritten(channels, gauges, notes);
  const byStart = [...Map.groupBy(matched, ([, gauge]) => gauge).values()]
    .flatMap((parts) => parts.sort(([a], [b]) => a.time[0] - b.time[0]));
  for (const [channel, gauge] of byStart) {
    const place = `${channel.file}, column ${channel.column}${
      channel.name && !channel.nameFromFile ? ` (${channel.name})` : ""
    }`;
    const other = gauge && assigned.get(gauge);
    const joined = other && joinRestart(other, channel);
    if (joined) notes.add(`${channel.file} goes on from a restart at ${channel.time[0]}. The later pass is kept.`);
    else if (other) {
      throw new InputError(
        `${gauge} is given twice: by ${other.file}, column ${other.column}, and by ${place}.`,
      );
    }
    if (gauge) assigned.set(gauge, joined || channel);
    if (channel.name !== gauge || channel.nameFromFile) {
      notes.add(
        gauge ? `${gauge} is ${place}.` : `Left out ${place}.`,
      );
    }
  }
  if (assigned.size === 0) throw new InputError("Every column was passed over, so there is nothing to score.");
  return assigned;
}
