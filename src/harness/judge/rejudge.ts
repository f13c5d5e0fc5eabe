/** Derives every status and verdict from the values, references and tolerances. What a file says of them is not trusted. */
import { type Check, isExploratory, type Results, type Run } from "../result_types.ts";
import { isSwitchedOff, statusFor, statusOf } from "./checks.ts";
import { conclude, runVerdict } from "./verdict.ts";

function rejudgeCheck(run: Run, check: Check): Check {
  const value = run.quantities[check.quantity];
  const skipped = check.status === "skip" && (value === undefined || (isSwitchedOff(check) && isExploratory(run)));
  const status = skipped ? "skip" : statusFor(check, value);
  return status === check.status ? check : { ...check, status };
}

export function rejudgeRun(stored: Run): Run {
  const checks = stored.checks.map((check) => rejudgeCheck(stored, check));
  const run = { ...stored, checks, status: stored.status === "error" ? "error" : statusOf(checks) };
  return { ...run, verdict: runVerdict(run) };
}

export function rejudge(stored: Results): Results {
  const results = { ...stored, runs: stored.runs.map(rejudgeRun) };
  return { ...results, verdict: conclude(results).verdict };
}
