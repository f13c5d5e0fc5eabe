/** How many checks held, and which came closest to failing. */
import { plural } from "../../plural.ts";
import { type Caveat, CAVEATS, type Check, EVIDENCE, type Evidence, type Run } from "../result_types.ts";
import { toleranceUsed } from "./checks.ts";

export type Counts = Record<Check["status"], number>;

export function countChecks(runs: readonly Pick<Run, "checks">[]): Counts {
  const counts = { pass: 0, fail: 0, known: 0, skip: 0 };
  for (const run of runs) for (const { status } of run.checks) counts[status]++;
  return counts;
}

/** The counts for each kind of evidence that has any checks, from the strongest kind down. */
export function countByEvidence(runs: readonly Run[]): { evidence: Evidence; caveat?: Caveat; counts: Counts }[] {
  const all = runs.flatMap(({ checks }) => checks);
  return EVIDENCE.flatMap((evidence) =>
    [undefined, ...CAVEATS].flatMap((caveat) => {
      const checks = all.filter((check) => check.evidence === evidence && check.caveat === caveat);
      return checks.length > 0 ? [{ evidence, caveat, counts: countChecks([{ checks }]) }] : [];
    })
  );
}

/** "12 passed, 1 failed, 2 known misses, 3 skipped", without the zeros. */
export function describeCounts({ pass, fail, known, skip }: Counts): string {
  return [`${pass} passed`, fail && `${fail} failed`, known && plural(known, "known miss"), skip && `${skip} skipped`]
    .filter(Boolean).join(", ");
}

/** The judged check that uses most of its tolerance. */
export function worstCheck(runs: readonly Run[]): { run: Run; check: Check; used: number } | undefined {
  const judged = runs.flatMap((run) =>
    run.checks.map((check) => ({ run, check, used: toleranceUsed(run, check) ?? -1 }))
  );
  return judged.filter(({ used }) => used >= 0).sort((a, b) => b.used - a.used)[0];
}
