/** A case's stored table in few words, for its page. */
import { type Fault, FAULTS } from "./faults.ts";
import type { Detection, DetectionTable } from "./stored.ts";

/** How one fault fares over all conditions. */
export interface Outcome {
  tried: number;
  missed: number;
  /** Where it is missed, a line for each set of conditions. */
  where: string[];
}

/** Faults of one family that fare alike. */
export interface SummaryRow {
  family: Fault["family"];
  titles: string[];
  withRecords: Outcome;
  withoutRecords: Outcome;
}

/** More parts of one table than this are counted, not named. */
const MOST_NAMED = 6;

/** `["gauges: g6", "gauges: g9", "runup"]` becomes "gauges (g6, g9), runup". */
function describePlaces(places: readonly string[]): string {
  return [...Map.groupBy(places, (place) => place.split(": ")[0])].map(([table, group]) => {
    const parts = group.flatMap((place) => place.split(": ").slice(1));
    if (parts.length === 0) return table;
    return `${table} (${parts.length > MOST_NAMED ? `${parts[0]} and ${parts.length - 1} more` : parts.join(", ")})`;
  }).join(", ");
}

/** A line for each set of conditions with the same text. A condition whose text is undefined is left out. */
function byCondition(table: DetectionTable, describe: (detection: Detection) => string | undefined): string[] {
  const all = Object.keys(table);
  return [...Map.groupBy(all, (name) => describe(table[name]))].flatMap(([text, names]) => {
    if (text === undefined) return [];
    return [names.length === all.length ? text : `${names.join(", ")}: ${text}`];
  });
}

function outcomeOf(table: DetectionTable, fault: string, records: boolean): Outcome {
  const places = ({ unseen, needRecords }: Detection): string[] => [
    ...unseen[fault] ?? [],
    ...records ? [] : needRecords[fault] ?? [],
  ];
  const conditions = Object.values(table);
  const tried = conditions.reduce((sum, detection) => sum + (detection.tried[fault] ?? 0), 0);
  const missed = conditions.flatMap(places).length;
  const where = byCondition(table, (detection) => {
    const listed = places(detection).sort();
    if (listed.length === 0) return undefined;
    const everyPart = listed.length === detection.tried[fault];
    return describePlaces(everyPart ? listed.map((place) => place.split(": ")[0]) : listed);
  });
  return { tried, missed, where };
}

/** The faults that were tried, in the library's order. */
export function summariseFaults(table: DetectionTable): SummaryRow[] {
  const rows = new Map<string, SummaryRow>();
  for (const { id, family, title } of FAULTS) {
    const outcomes = [true, false].map((records) => outcomeOf(table, id, records));
    const [withRecords, withoutRecords] = outcomes;
    if (withRecords.tried === 0) continue;
    const key = JSON.stringify([family, outcomes.map(({ where }) => where)]);
    const row = rows.get(key);
    if (!row) {
      rows.set(key, { family, titles: [title], withRecords, withoutRecords });
      continue;
    }
    row.titles.push(title);
    [row.withRecords, row.withoutRecords].forEach((sum, i) => {
      sum.tried += outcomes[i].tried;
      sum.missed += outcomes[i].missed;
    });
  }
  return [...rows.values()];
}

/** The columns that no check reads, a line for each set of conditions. */
export function summariseUnread(table: DetectionTable): string[] {
  return byCondition(table, ({ unread }) => unread.length > 0 ? describePlaces(unread) : undefined);
}
