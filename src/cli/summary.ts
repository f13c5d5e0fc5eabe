/** What the terminal says about results. */
import { describeCounts } from "../harness/judge/counts.ts";
import { conclude, concludeCases, faultOf, isAccepted, worstJudged } from "../harness/judge/verdict.ts";
import { type Check, type Comparison, isExploratory, type Results, runId } from "../harness/result_types.ts";
import { plural } from "../plural.ts";
import { explain, explainComparison } from "../report/explain.ts";
import { formatChange, formatNumber, formatTo, formatUsed, regressionsFirst } from "../report/format.ts";
import { columns, invocation, paint } from "./terminal.ts";

const MOST_ROWS = 60;

export function describeComparison(comparison: Comparison, limit: number = Infinity): string {
  const { changes } = comparison;
  const rows = regressionsFirst(changes).slice(0, limit).map((change) => {
    const [old, value, meaning] = formatChange(change);
    return [change.run, change.quantity, `${old} -> ${value}`, change.regression ? paint("fail", meaning) : meaning];
  });
  return [
    explainComparison(comparison),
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
      status === "fail" ? check.reason ?? "" : `bound ${formatNumber(check.missBound)}`,
    ]);
    return rows.length > 0 ? [`${paint(status, title)} ${runId(run)}\n${columns(rows)}`] : [];
  });
}

export function describeResults(results: Results, strict: boolean = false): string {
  const { runs, comparison } = results;
  const conclusion = conclude(results);
  const { verdict, counts } = conclusion;
  const cases = concludeCases(results).map(({ id, runs, conclusion: { verdict, counts } }) => {
    const worst = worstJudged(runs);
    const excuse = worst?.check.status === "known" ? ", a known miss" : "";
    const closest = worst && worst.used < Infinity
      ? paint("quiet", `worst error ${formatUsed(worst.used)} of tolerance${excuse}`)
      : "";
    return [paint(verdict, verdict), id, describeCounts(counts), closest];
  });
  const others = runs.filter((run) => run.status !== "fail" && faultOf(run)).map((run) =>
    `${paint("fail", runId(run))} ${faultOf(run)}`
  );
  const remarks = [
    runs.some(isExploratory) && "Runs with changed parameters are exploratory, and are not compared with a baseline.",
    comparison && describeComparison(comparison, MOST_ROWS),
  ];
  const ending = [
    `${paint(verdict, verdict.toUpperCase())}: ${plural(runs.length, "run")}; checks ${describeCounts(counts)}.`,
    ...explain(conclusion, invocation.program).map((line) => line.replaceAll("`", '"')),
    isAccepted(verdict) && !isAccepted(verdict, strict) && "With --strict, this verdict exits with 1.",
  ];
  return [
    columns(cases, ""),
    ...checksWith(results, "known", "Known misses of"),
    ...checksWith(results, "fail", "Failed in"),
    others.join("\n"),
    remarks.filter(Boolean).join("\n"),
    ending.filter(Boolean).join("\n"),
  ].filter(Boolean).join("\n\n");
}
