/** The one reading of a set of results, which the exit status, the terminal, JUnit, the badge and the report share. */
import { type Check, isExploratory, type Results, type Run, runId } from "../result_types.ts";
import { toleranceUsed } from "./checks.ts";

export type Counts = Record<Check["status"], number>;

export function countChecks(runs: readonly Run[]): Counts {
  const counts = { pass: 0, fail: 0, known: 0, skip: 0 };
  for (const run of runs) for (const { status } of run.checks) counts[status]++;
  return counts;
}

/** "12 passed, 1 failed, 2 known limits, 3 skipped", without the zeros. */
export function describeCounts({ pass, fail, known, skip }: Counts): string {
  return [`${pass} passed`, fail && `${fail} failed`, known && plural(known, "known limit"), skip && `${skip} skipped`]
    .filter(Boolean).join(", ");
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Why a run makes the whole fail, if it does. A comparison's checks never do. */
export function faultOf(run: Run): string | undefined {
  if (run.status === "error") return `broke: ${run.reason}`;
  if (run.role === "main" && run.status === "fail") return `failed ${plural(countChecks([run]).fail, "check")}`;
  if (run.role === "control" && run.status === "pass" && !isExploratory(run)) {
    return "is a control and passed, so the checks cannot tell an inadequate model from a good one";
  }
  if (run.outside && run.status === "skip" && !isExploratory(run) && Object.keys(run.tables).length > 0) {
    return "supplied nothing that could be judged";
  }
}

/** Whether an outside model left out a gauge or table that a check needs. */
export function isPartial(run: Run): boolean {
  return run.checks.some(({ quantity, status }) => status === "skip" && run.unmeasured?.[quantity]?.cause === "output");
}

/** The judged check that uses most of its tolerance. */
export function worstCheck(runs: readonly Run[]): { run: Run; check: Check; used: number } | undefined {
  const judged = runs.flatMap((run) =>
    run.checks.map((check) => ({ run, check, used: toleranceUsed(run, check) ?? -1 }))
  );
  return judged.filter(({ used }) => used >= 0).sort((a, b) => b.used - a.used)[0];
}

export interface Verdict {
  /** Whether the exit status is 0. */
  ok: boolean;
  status: "pass" | "fail" | "skip";
  /** A word or two: "pass", "partial pass", "regressed". */
  label: string;
  /** Of the main models' checks. */
  counts: Counts;
  faults: string[];
  regressions: number;
}

export function verdictOf(
  { runs, comparison, convergence }: Pick<Results, "runs" | "comparison" | "convergence">,
): Verdict {
  const main = runs.filter(({ role }) => role === "main");
  const counts = countChecks(main);
  const faults = [
    ...runs.filter(faultOf).map((run) => `${runId(run)} ${faultOf(run)}`),
    ...(convergence ?? []).filter(({ lostPasses }) => lostPasses.length > 0)
      .map((study) => `${runId(study)} stops passing ${study.lostPasses.join(", ")} when refined`),
  ];
  const regressions = comparison?.changes.filter(({ regression }) => regression).length ?? 0;
  const ok = faults.length === 0 && regressions === 0;
  const status = !ok ? "fail" : counts.pass > 0 ? "pass" : "skip";
  const label = {
    fail: faults.length > 0 ? "fail" : "regressed",
    pass: main.some(isPartial) ? "partial pass" : "pass",
    skip: main.length === 0 && runs.length > 0 ? "no main model" : "not judged",
  }[status];
  return { ok, status, label, counts, faults, regressions };
}

/** The verdict on each case, in the order of the runs. */
export function caseVerdicts(results: Results): { id: string; runs: Run[]; verdict: Verdict }[] {
  return [...Map.groupBy(results.runs, (run) => run.case)].map(([id, runs]) => {
    const ids = new Set(runs.map(runId));
    const changes = results.comparison?.changes.filter(({ run }) => ids.has(run)) ?? [];
    const comparison = results.comparison && { ...results.comparison, changes };
    const convergence = results.convergence?.filter((study) => study.case === id);
    return { id, runs, verdict: verdictOf({ runs, comparison, convergence }) };
  });
}
