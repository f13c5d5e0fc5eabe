/**
 * Turns a survey into what is stored, and holds what is stored against a fresh survey. A detection is claimed only with
 * a margin, and a miss is called stale only with twice that margin, so round-off cannot flip an entry.
 */
import { BEYOND_DOUBT, type Harm } from "./examiner.ts";
import { OTHER_CONDITION } from "./faults.ts";
import type { Detection, Places } from "./stored.ts";
import type { Finding, Survey } from "./survey.ts";

const CLAIMED = (1 + BEYOND_DOUBT) / 2;

function placesOf(findings: readonly Finding[]): Places {
  return Object.fromEntries(
    [...Map.groupBy(findings, ({ fault }) => fault)].map(([fault, group]) => [fault, group.map(({ place }) => place)]),
  );
}

/** @param survey One made with the records, if the condition uses any. */
export function toDetection({ usesRecords, unread, faults, mild }: Survey): Detection {
  const caught = (harm: Harm | undefined): boolean => harm!.severity > CLAIMED;
  return {
    usesRecords,
    unread,
    mild: mild.map(({ fault }) => fault),
    tried: Object.fromEntries(Object.entries(placesOf(faults)).map(([fault, places]) => [fault, places.length])),
    unseen: placesOf(faults.filter(({ withRecords }) => !caught(withRecords))),
    needRecords: placesOf(faults.filter((finding) => caught(finding.withRecords) && !caught(finding.withoutRecords))),
  };
}

/** The alterations that leave a model right, and yet fail. */
export function falseAlarms({ mild, symmetric }: Survey): string[] {
  return [...mild, ...symmetric].flatMap(({ fault, place, withRecords, withoutRecords }) => {
    const harm = [withRecords, withoutRecords].find((harm) => harm && harm.severity > 1);
    if (!harm) return [];
    return [
      `${fault} (${place}) must pass, but fails ${harm.quantity} at ${harm.severity.toPrecision(3)} times its limit`,
    ];
  });
}

/** Where the stored entry of a condition is not what the survey found. */
export function disagreements(stored: Detection | undefined, survey: Survey): string[] {
  if (!stored) return ["it is not in the stored table"];
  const found: string[] = [];
  const compare = (what: string, old: unknown, fresh: unknown): void => {
    if (String(old) !== String(fresh)) found.push(`${what}: stored [${old}], found [${fresh}]`);
  };
  compare("use of the records", stored.usesRecords, survey.usesRecords);
  compare("columns that no check reads", stored.unread, survey.unread);
  compare("mild alterations", stored.mild, survey.mild.map(({ fault }) => fault));

  const tried = placesOf(survey.faults);
  for (const fault of new Set([...Object.keys(stored.tried), ...Object.keys(tried)])) {
    if (fault === OTHER_CONDITION && survey.absentDonors.length > 0) continue;
    compare(`alterations of ${fault}`, stored.tried[fault] ?? 0, tried[fault]?.length ?? 0);
    const listed = [...stored.unseen[fault] ?? [], ...stored.needRecords[fault] ?? []];
    for (const place of listed) {
      if (!tried[fault]?.includes(place)) found.push(`${fault} (${place}) is no longer tried`);
    }
  }
  for (const { fault, place, withRecords, withoutRecords } of survey.faults) {
    const hold = (harm: Harm, claimed: boolean, when: string): void => {
      if (claimed && harm.severity <= 1) found.push(`${fault} (${place}) is said to be caught${when}, but passes`);
      if (!claimed && harm.severity > BEYOND_DOUBT) {
        found.push(`${fault} (${place}) is said to be unseen${when}, but fails ${harm.quantity}`);
      }
    };
    const seen = !stored.unseen[fault]?.includes(place);
    if (withRecords) hold(withRecords, seen, "");
    if (survey.usesRecords) {
      hold(withoutRecords, seen && !stored.needRecords[fault]?.includes(place), " without records");
    }
  }
  return found;
}
