/** The one reading of a set of results, which the exit status, the terminal, JUnit, the badge and the report share. */
import { NEEDS_RECORDS } from "../../errors.ts";
import { plural } from "../../plural.ts";
import { isExploratory, type Results, type Run, runId, type Verdict, VERDICTS } from "../result_types.ts";
import { isSanity, isSwitchedOff } from "./checks.ts";
import { countChecks, type Counts, worstCheck } from "./counts.ts";

/** The first of them in the order of `VERDICTS`. */
export function worstVerdict(verdicts: readonly Verdict[]): Verdict {
  return VERDICTS.find((verdict) => verdicts.includes(verdict)) ?? "unjudged";
}

/** Why a quantity could not be measured from the output that the model gave, if any could not. */
function damageOf({ unmeasured = {} }: Run): string | undefined {
  return Object.values(unmeasured).find(({ cause }) => cause === "faulty")?.reason;
}

/** Whether a user's model handed in tables, and no check could be made on any of them. */
function isEmptyHanded(run: Run): boolean {
  return run.outside === true && !isExploratory(run) && Object.keys(run.tables).length > 0 &&
    run.checks.every(({ status }) => status === "skip");
}

/** Whether the checks that were made say nothing of accuracy. Where a condition has only sanity checks, they count. */
function isUnjudged({ checks }: Run): boolean {
  const accuracy = checks.filter((check) => !isSanity(check));
  const deciding = accuracy.length > 0 ? accuracy : checks;
  return deciding.every(({ status }) => status === "skip") || deciding.some(isSwitchedOff);
}

/** The verdict on one run, from its checks. */
export function runVerdict(run: Run): Verdict {
  const { fail, known, skip } = countChecks([run]);
  if (run.status === "error") return "error";
  if (fail > 0 || (run.outside && damageOf(run))) return "fail";
  if (isEmptyHanded(run)) return "error";
  if (isUnjudged(run)) return "unjudged";
  if (known > 0) return "known-miss";
  return skip > 0 || damageOf(run) ? "partial" : "pass";
}

/** Why a run makes the whole fail, if it does. A comparison's checks never do. */
export function faultOf(run: Run): string | undefined {
  const verdict = runVerdict(run);
  if (verdict === "error") {
    return run.status === "error" ? `broke: ${run.reason}` : "supplied nothing that could be judged";
  }
  if (run.role === "main" && verdict === "fail") {
    const { fail } = countChecks([run]);
    return fail > 0 ? `failed ${plural(fail, "check")}` : `gave damaged output: ${damageOf(run)}`;
  }
  if (run.role === "control" && run.status === "pass" && !isExploratory(run)) {
    return "is a control and passed, so the checks cannot tell an inadequate model from a good one";
  }
}

/** The worst check of the main models. A run whose accuracy was not judged has no error worth showing. */
export function worstJudged(runs: readonly Run[]): ReturnType<typeof worstCheck> {
  return worstCheck(runs.filter((run) => run.role === "main" && runVerdict(run) !== "unjudged"));
}

/** What a set of runs comes to. */
export interface Conclusion {
  verdict: Verdict;
  /** Of the main models' checks. */
  counts: Counts;
  /** Why the verdict is `error` or `fail`, apart from regressions. */
  faults: string[];
  regressions: number;
  /** How many of the main models' checks were skipped, by cause. */
  skipped: { records: number; output: number; changed: number };
}

type Concluded = Pick<Results, "runs" | "comparison" | "convergence">;

/**
 * The worst verdict of the main models. A broken run of any role is an `error`; a control that passes, a regression and
 * a pass that refinement takes away are each a `fail`.
 */
export function conclude({ runs, comparison, convergence = [] }: Concluded): Conclusion {
  const main = runs.filter(({ role }) => role === "main");
  const faults = [
    ...runs.filter(faultOf).map((run) => `${runId(run)} ${faultOf(run)}`),
    ...convergence.filter(({ lostPasses }) => lostPasses.length > 0)
      .map((study) => `${runId(study)} stops passing ${study.lostPasses.join(", ")} when refined`),
  ];
  const regressions = comparison?.changes.filter(({ regression }) => regression).length ?? 0;

  // Beside runs that were judged, one that only waits for the records is a skipped part of the whole.
  const anyJudged = main.some((run) => runVerdict(run) !== "unjudged");
  const waits = (run: Run): boolean =>
    !isExploratory(run) && run.checks.some(({ reason }) => reason === NEEDS_RECORDS) && runVerdict(run) === "unjudged";
  const verdicts = main.map((run) => anyJudged && waits(run) ? "partial" : runVerdict(run));
  if (faults.length + regressions > 0) verdicts.push("fail");
  if (runs.some((run) => runVerdict(run) === "error")) verdicts.push("error");

  const skips = main.flatMap(({ checks }) => checks).filter(({ status }) => status === "skip");
  const records = skips.filter(({ reason }) => reason === NEEDS_RECORDS).length;
  const changed = skips.filter(isSwitchedOff).length;
  const skipped = { records, changed, output: skips.length - records - changed };
  return { verdict: worstVerdict(verdicts), counts: countChecks(main), faults, regressions, skipped };
}

/** Whether a verdict exits with 0. */
export function isAccepted(verdict: Verdict, strict: boolean = false): boolean {
  return strict ? verdict === "pass" : verdict !== "error" && verdict !== "fail";
}

/** The conclusion on each case, in the order of the runs. */
export function concludeCases(results: Results): { id: string; runs: Run[]; conclusion: Conclusion }[] {
  return [...Map.groupBy(results.runs, (run) => run.case)].map(([id, runs]) => {
    const ids = new Set(runs.map(runId));
    const changes = results.comparison?.changes.filter(({ run }) => ids.has(run)) ?? [];
    const comparison = results.comparison && { ...results.comparison, changes };
    const convergence = results.convergence?.filter((study) => study.case === id);
    return { id, runs, conclusion: conclude({ runs, comparison, convergence }) };
  });
}
