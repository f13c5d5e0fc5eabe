/** What the terminal says about results. */
import { NEEDS_RECORDS } from "../errors.ts";
import {
  caseVerdicts,
  describeCounts,
  faultOf,
  isPartial,
  plural,
  verdictOf,
  worstCheck,
} from "../harness/judge/verdict.ts";
import { type Check, type Comparison, isExploratory, type Results, runId } from "../harness/result_types.ts";
import { formatChange, formatNumber, formatTo, formatUsed } from "../report/format.ts";
import { columns, paint } from "./terminal.ts";

const MOST_ROWS = 60;

export function describeComparison({ changes, compared, added }: Comparison, limit: number = Infinity): string {
  const rows = changes.toSorted((a, b) => Number(b.regression) - Number(a.regression)).slice(0, limit).map((change) => {
    const [old, value, meaning] = formatChange(change);
    return [change.run, change.quantity, `${old} -> ${value}`, change.regression ? paint("fail", meaning) : meaning];
  });
  const regressions = changes.filter(({ regression }) => regression).length;
  const moved = changes.length === 0
    ? "nothing moved"
    : `${plural(changes.length, "change")}, ${plural(regressions, "regression")}`;
  return [
    `Baseline: ${moved} in ${plural(compared, "run")}${
      added.length > 0 ? `; ${plural(added.length, "run")} not in it` : ""
    }.`,
    columns(rows),
    changes.length > limit && `  and ${changes.length - limit} more, in results.json`,
  ].filter(Boolean).join("\n");
}

function checksWith(results: Results, status: Check["status"], title: string): string[] {
  const main = results.runs.filter(({ role }) => role === "main");
  return (main.length > 0 ? main : results.runs).flatMap((run) => {
    const rows = run.checks.filter((check) => check.status === status).map((check) => [
      check.quantity,
      `value ${formatTo(run.quantities[check.quantity], check.tolerance)}`,
      `reference ${check.bound ? "at least " : ""}${check.reference}`,
      `tolerance ${formatNumber(check.tolerance)} ${check.unit ?? ""}`.trim(),
      status === "fail" ? check.reason ?? "" : "",
    ]);
    return rows.length > 0 ? [`${paint(status, title)} ${runId(run)}\n${columns(rows)}`] : [];
  });
}

export function describeResults(results: Results): string {
  const { runs, comparison } = results;
  const verdict = verdictOf(results);
  const cases = caseVerdicts(results).map(({ id, runs, verdict }) => {
    const worst = worstCheck(runs.filter(({ role }) => role === "main"));
    const excuse = worst?.check.status === "known" ? ", a known limit" : "";
    const closest = worst && worst.used < Infinity
      ? paint("quiet", `worst error ${formatUsed(worst.used)} of tolerance${excuse}`)
      : "";
    return [paint(verdict.status, verdict.label), id, describeCounts(verdict.counts), closest];
  });
  const others = runs.filter((run) => run.status !== "fail" && faultOf(run)).map((run) =>
    `${paint("fail", runId(run))} ${faultOf(run)}`
  );
  const unrecorded = runs.flatMap(({ checks }) => checks).filter(({ reason }) => reason === NEEDS_RECORDS).length;
  const remarks = [
    unrecorded > 0 &&
    `${
      plural(unrecorded, "check")
    } skipped for want of the raw records: run "wavegauge fetch", or give --records <dir>.`,
    runs.some(isPartial) && "The verdict is partial: checks on gauges or tables that were not supplied are skipped.",
    runs.some(isExploratory) && "Runs with changed parameters are exploratory, and are not compared with a baseline.",
    comparison && describeComparison(comparison, MOST_ROWS),
  ];
  return [
    columns(cases, ""),
    ...checksWith(results, "known", "Known limits of"),
    ...checksWith(results, "fail", "Failed in"),
    others.join("\n"),
    remarks.filter(Boolean).join("\n"),
    `${paint(verdict.status, verdict.label.toUpperCase())}: ${plural(runs.length, "run")}; checks ${
      describeCounts(verdict.counts)
    }.`,
  ].filter(Boolean).join("\n\n");
}
