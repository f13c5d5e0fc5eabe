/** `summary.md`, for a pull request or a job's page. */
import { describeCounts } from "../../harness/judge/counts.ts";
import { conclude, concludeCases, worstJudged } from "../../harness/judge/verdict.ts";
import { type Check, type Results, runId } from "../../harness/result_types.ts";
import { explain, explainComparison } from "../explain.ts";
import { formatChange, formatCheck, formatUsed, regressionsFirst } from "../format.ts";
import { markdownTable, markdownText } from "./markdown.ts";

const MOST_ROWS = 50;

function section(title: string, header: string[], rows: string[][]): string[] {
  return rows.length > 0 ? [`### ${title}`, markdownTable(header, rows, MOST_ROWS)] : [];
}

export function summaryMarkdown(results: Results): string {
  const conclusion = conclude(results);
  const { comparison, environment, shard } = results;
  const checks = (status: Check["status"]): string[][] =>
    results.runs.filter(({ role }) => role === "main").flatMap((run) =>
      run.checks.filter((check) => check.status === status).map((check) => [runId(run), formatCheck(run, check)])
    );
  const cases = concludeCases(results).map(({ id, runs, conclusion: { verdict, counts } }) => {
    const models = new Set(runs.filter(({ role }) => role === "main").map(({ model }) => model));
    return [id, [...models].join(", "), verdict, describeCounts(counts), formatUsed(worstJudged(runs)?.used)];
  });
  const changes = regressionsFirst(comparison?.changes ?? []).map((c) => [c.run, c.quantity, ...formatChange(c)]);
  const baseline = comparison ? explainComparison(comparison) : "No baseline was compared.";
  return [
    `## wavegauge: ${conclusion.verdict}${shard ? ` (shard ${shard.index}/${shard.count})` : ""}`,
    explain(conclusion).join(" "),
    `Checks: ${describeCounts(conclusion.counts)}. ${baseline}`,
    conclusion.faults.slice(0, MOST_ROWS).map((fault) => `- ${markdownText(fault)}`).join("\n"),
    markdownTable(["Case", "Model", "Verdict", "Checks", "Worst error / tolerance"], cases),
    ...section("Failed checks", ["Run", "Check"], checks("fail")),
    ...section("Changes", ["Run", "Quantity", "Old", "New", "Direction"], changes),
    ...section("Known misses", ["Run", "Check"], checks("known")),
    markdownText(`wavegauge ${environment.wavegauge}, commit ${environment.commit}, profile ${results.profile}.`),
  ].filter(Boolean).join("\n\n") + "\n";
}
