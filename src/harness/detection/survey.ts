/** Tries the whole library on one condition. */
import type { Tables } from "../../measure/series.ts";
import { Records } from "../../records/store.ts";
import { BEYOND_DOUBT, Examiner, type Harm, type Subject } from "./examiner.ts";
import { readSymmetries } from "./stored.ts";
import { columnProbes, donorsOf, faultTrials, mildTrials, type Trial } from "./trials.ts";

/** What one altered model did to the checks. */
export interface Finding extends Pick<Trial, "fault" | "place"> {
  withoutRecords: Harm;
  /** Absent if the condition has checks that need records, and those were not at hand. */
  withRecords?: Harm;
}

export interface Survey {
  condition: string;
  /** Whether some of its checks need the records. */
  usesRecords: boolean;
  /** The columns that no check reads, as `table: column`. */
  unread: string[];
  faults: Finding[];
  mild: Finding[];
  /** Alterations of the library that give another right answer here. */
  symmetric: Finding[];
  /** The conditions whose answers should have been tried in this one's place, but were not at hand. */
  absentDonors: string[];
}

/**
 * @param others The case's other conditions.
 * @param unread The columns that no check reads. Finding them takes the records, so without those they must be given.
 */
export function survey(subject: Subject, others: readonly Subject[], records: Records, unread: string[] = []): Survey {
  const without = new Examiner(subject, new Records());
  const usesRecords = (subject.definition.records ?? []).length > 0 && without.skipsChecks;
  const whole = usesRecords && records.folder !== undefined ? new Examiner(subject, records) : undefined;
  const find = ({ fault, place, forms }: Trial): Finding => {
    const least = (examiner: Examiner): Harm =>
      forms.map((form) => examiner.harm(form)).reduce((a, b) => b.severity < a.severity ? b : a);
    const withoutRecords = least(without);
    if (!usesRecords) return { fault, place, withoutRecords, withRecords: withoutRecords };
    const settled = whole && withoutRecords.severity > BEYOND_DOUBT && whole.agreesWith(without);
    return { fault, place, withoutRecords, withRecords: settled ? withoutRecords : whole && least(whole) };
  };
  if (whole || !usesRecords) {
    const examiner = whole ?? without;
    unread = columnProbes(subject)
      .filter(({ blank, nonsense }) => examiner.harm(blank).severity <= 1 || nonsense && examiner.ignores(nonsense))
      .map(({ place }) => place);
  }
  const donors: Record<string, Tables> = {};
  const absentDonors: string[] = [];
  for (const name of donorsOf(subject.definition, subject.condition)) {
    const donor = others.find(({ condition }) => condition === name);
    if (donor) donors[name] = donor.tables;
    else absentDonors.push(name);
  }
  const symmetries = readSymmetries(subject.definition.id)
    .filter(({ conditions }) => conditions.includes(subject.condition));
  const isSymmetric = ({ fault, place }: Finding): boolean =>
    symmetries.some(({ alterations }) => alterations[fault]?.includes(place));
  const findings = Array.from(faultTrials(subject, unread, donors), find);
  return {
    condition: subject.condition,
    usesRecords,
    unread,
    faults: findings.filter((finding) => !isSymmetric(finding)),
    symmetric: findings.filter(isSymmetric),
    mild: mildTrials(subject).map(find),
    absentDonors,
  };
}
