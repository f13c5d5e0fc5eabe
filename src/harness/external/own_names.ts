/** What a user's files themselves say about which gauge each column is. */
import { InputError } from "../../errors.ts";
import type { Channel } from "../../records/channel.ts";
import { byName, byNumber, byWord, isCount, isKin, matchNames, wordsIn } from "../../records/names.ts";
import { declaredField, surfaceAmong } from "../../records/surface.ts";
import { bySynonym, surfaceRank } from "../../records/vocabulary.ts";

export interface Naming {
  gauges: readonly string[];
  /** The column that the user named as the elevation. */
  variable?: string;
  /** Whether the user named one gauge for each file. */
  onePerFile?: boolean;
}

/** The gauge that a file is named after, outright or as in "gauge_6" and "WG6". */
export function gaugeOfFile(stem: string | undefined, gauges: readonly string[]): string | undefined {
  if (stem === undefined) return undefined;
  const numbered = byNumber(stem, gauges);
  return byName(stem, gauges) ?? byWord(stem, gauges) ??
    (numbered && wordsIn(stem).length > 0 && isKin(stem, numbered) ? numbered : undefined);
}

/** A file's one gauge, under the file's name unless its heading says more. @throws {InputError} If the two disagree. */
function named(channel: Channel, gauges: readonly string[]): Channel {
  const { file, name = "", stem = "", remarked } = channel;
  const [headed, called] = [name, stem].map((text) => byName(text, gauges));
  if (headed && called && headed !== called) {
    throw new InputError(`${file} is named after ${called}, but its column is headed ${name}. Rename one of them.`);
  }
  if (headed || (!called && byNumber(name, gauges))) return channel;
  const own = called ?? byWord(stem, gauges) ?? (gaugeOfFile(stem, gauges) ? stem : remarked) ??
    (/\d/.test(stem) && (!/\d/.test(name) || byNumber(stem, gauges)) ? stem : undefined);
  return own ? { ...channel, name: own, nameFromFile: true, field: channel.name } : channel;
}

/** Of several columns with one gauge's number, such as "eta6" and "u6", the one that is its elevation. */
function withoutOtherFields(channels: Channel[], { gauges, variable }: Naming): Channel[] {
  const merit = ({ name = "" }: Channel): number => {
    const words = wordsIn(name);
    if (variable !== undefined && words.includes(variable.toLowerCase())) return 4;
    return byName(name, gauges) ? 3 : Math.max(0, ...words.map(surfaceRank)) || Math.min(0, ...words.map(surfaceRank));
  };
  const gaugeOf = ({ name }: Channel): string | undefined => byName(name, gauges) ?? byNumber(name, gauges);
  const best = new Map<string | undefined, number>();
  for (const channel of channels) {
    best.set(gaugeOf(channel), Math.max(best.get(gaugeOf(channel)) ?? -1, merit(channel)));
  }
  // "g6.1" and "WG6" beside "g6" may be a second g6, so only a column that is plainly another field gives way.
  const isOther = (channel: Channel): boolean =>
    gaugeOf(channel) !== undefined && merit(channel) < best.get(gaugeOf(channel))! &&
    !(merit(channel) === 0 && isKin(channel.name!, gaugeOf(channel)!));
  return channels.filter((channel) => !isOther(channel));
}

/**
 * The columns of one file that may be gauges. A file of one gauge and several fields gives its elevation alone.
 *
 * @throws {InputError} If it is unclear which of such fields is the elevation.
 */
export function candidatesOf(all: readonly Channel[], naming: Naming, notes: Set<string>): Channel[] {
  const { gauges, variable, onePerFile } = naming;
  const channels = all.filter(({ spare, name }) => !spare || byName(name, gauges));
  if (channels.length < 2) return channels.map((channel) => named(channel, gauges));
  const [{ file, stem, remarked }] = channels;
  const isGauge = ({ name }: Channel): boolean => Boolean(byName(name, gauges) ?? byNumber(name, gauges));
  // The gauges of a long table all come from one column.
  if (channels.some(isGauge) || channels[0].column === channels[1].column) {
    const kept = withoutOtherFields(channels, naming);
    return onePerFile && kept.filter(isGauge).length === 1 ? kept.filter(isGauge) : kept;
  }
  const surfaces = channels.filter(({ name = "" }) => surfaceRank(name.replace(/\d/g, "")) > 0);
  const numbered = surfaces.length > 1 &&
    (surfaces.some(({ name }) => /\d/.test(name!)) || surfaces[0].name === surfaces[1].name);
  const headed = channels.some(({ name }) => name);
  const isOneGauge = onePerFile || declaredField(channels, variable) || gaugeOfFile(stem, gauges) ||
    (headed ? !numbered && (surfaces.length > 0 || remarked) : remarked && channels.length !== gauges.length) ||
    channels.some(({ name }) => name && bySynonym(name, gauges));
  if (!isOneGauge) return channels;
  const surface = surfaceAmong(channels, file, variable);
  if (!headed && variable === undefined) {
    notes.add("Where a gauge's file has no header, the column after time is taken as its elevation.");
  }
  return [named(surface, gauges)];
}

/** The gauge that each channel's own name gives. */
export function ownGauges(channels: readonly Channel[], gauges: readonly string[]): (string | undefined)[] {
  const [{ name, field = name }] = channels;
  if (channels.length === 1 && gauges.length === 1 && field && (surfaceRank(field) > 0 || bySynonym(field, gauges))) {
    return [gauges[0]];
  }
  return matchNames(channels.map((channel) => channel.name), gauges);
}

/**
 * Refuses a list of gauges that exchanges the channels' own names, or overrules one that is spelled as the case's. A
 * program's own count, such as g1 to g7, says nothing.
 *
 * @throws {InputError} Naming the first conflict.
 */
export function refuseConflict(matched: readonly [Channel, string?][], gauges: readonly string[]): void {
  const names = matched.map(([{ name = "" }]) => name);
  const own = names.map((name) => byName(name, gauges) ?? byNumber(name, gauges));
  if (isCount(names) && names.some((name, i) => /\d/.test(name) && !own[i])) return;
  const differing = [...matched.keys()].filter((i) => own[i] && matched[i][1] && own[i] !== matched[i][1]);
  const declared = new Set(differing.map((i) => matched[i][1]));
  const wrong = differing.every((i) => declared.has(own[i]))
    ? differing[0]
    : differing.find((i) => byName(names[i], gauges));
  if (wrong === undefined) return;
  const [{ file, column, name, nameFromFile }, gauge] = matched[wrong];
  const says = nameFromFile ? `${file} is named after ${own[wrong]}` : `${file} calls it ${name}`;
  throw new InputError(
    `--gauges makes ${gauge} of ${
      nameFromFile ? "a file" : `column ${column}`
    }, but ${says}. Leave out --gauges, or correct the names.`,
  );
}
