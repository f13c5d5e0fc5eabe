/** What a CI system shows: `junit.xml`, `summary.md` and `badge.svg`. */
import { h, type VNode } from "preact";
import { render } from "preact-render-to-string";
import { caseVerdicts, describeCounts, faultOf, plural, verdictOf, worstCheck } from "../harness/judge/verdict.ts";
import { type Check, type Results, type Run, runId } from "../harness/result_types.ts";
import { formatChange, formatExpected, formatTo, formatUsed } from "./format.ts";

interface TestCase {
  name: string;
  outcome?: "failure" | "error" | "skipped";
  message?: string;
}

function describe(run: Run, check: Check): string {
  const value = formatTo(run.quantities[check.quantity], check.tolerance);
  return `${check.quantity} = ${value}, expected ${formatExpected(check)}${check.reason ? `: ${check.reason}` : ""}`;
}

/** JUnit fails exactly where the exit status does. A known limit, or a miss by a model that may miss, is skipped. */
function testCases(run: Run, { comparison, convergence }: Results): TestCase[] {
  const cases = run.checks.map((check): TestCase => {
    const name = check.quantity, message = describe(run, check);
    if (check.status === "pass") return { name };
    if (check.status === "fail" && run.role === "main") return { name, outcome: "failure", message };
    const why = { fail: `A ${run.role} may miss`, known: "Known limit", skip: "Skipped" }[check.status];
    return { name, outcome: "skipped", message: `${why}: ${message}` };
  });
  const fault = faultOf(run);
  if (fault && run.status !== "fail") {
    cases.push({ name: "run", outcome: run.status === "error" ? "error" : "failure", message: fault });
  }
  for (const change of comparison?.changes.filter((c) => c.run === runId(run) && c.regression) ?? []) {
    const [old, value, meaning] = formatChange(change);
    cases.push({ name: `baseline: ${change.quantity}`, outcome: "failure", message: `${old} to ${value}: ${meaning}` });
  }
  for (const quantity of convergence?.find((study) => runId(study) === runId(run))?.lostPasses ?? []) {
    cases.push({
      name: `refined: ${quantity}`,
      outcome: "failure",
      message: "It passes, but not at a finer resolution",
    });
  }
  return cases;
}

/** XML cannot hold control characters at all, however they are escaped. */
function xml(root: VNode): string {
  const text = render(root).toWellFormed().replace(/[^\t\n\r\x20-\ufffd]/g, "\ufffd").replace(/(?<=\]\])>/g, "&gt;");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}

export function junitXml(results: Results): string {
  const totals = (cases: TestCase[]): Record<string, number> => {
    const count = (outcome: string): number => cases.filter((test) => test.outcome === outcome).length;
    return { tests: cases.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
  };
  const suites = results.runs.map((run) => ({ run, cases: testCases(run, results) }));
  const suite = ({ run, cases }: typeof suites[number]): VNode =>
    h(
      "testsuite",
      { name: runId(run), time: run.seconds, ...totals(cases) },
      cases.map((
        { name, outcome, message },
      ) => ["\n", h("testcase", { classname: runId(run), name }, outcome && h(outcome, { message }))]),
    ) as VNode;
  const all = totals(suites.flatMap(({ cases }) => cases));
  return xml(h("testsuites", { name: "wavegauge", ...all }, suites.map((item) => ["\n", suite(item)])) as VNode);
}

/** Text that Markdown, HTML and GitHub's mentions all leave alone. */
export function markdownText(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "@": "&#64;" };
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]|~$#!]|:(?=\/\/)/g, "\\$&").replace(/[&<>@]/g, (c) => entities[c]);
}

export function markdownTable(header: readonly string[], rows: readonly string[][], limit: number = Infinity): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const body = rows.slice(0, limit).map((row) => line(row.map(markdownText)));
  const more = rows.length > limit ? [`\nAnd ${rows.length - limit} more, in the report.`] : [];
  return [line(header), line(header.map(() => "---")), ...body, ...more].join("\n");
}

export function summaryMarkdown(results: Results): string {
  const verdict = verdictOf(results);
  const { comparison, environment, shard } = results;
  const section = (title: string, header: string[], rows: string[][]): string[] =>
    rows.length > 0 ? [`### ${title}`, markdownTable(header, rows, 50)] : [];
  const checks = (status: Check["status"]): string[][] =>
    results.runs.filter(({ role }) => role === "main")
      .flatMap((run) =>
        run.checks.filter((check) => check.status === status).map((check) => [runId(run), describe(run, check)])
      );
  const cases = caseVerdicts(results).map(({ id, runs, verdict }) => {
    const main = runs.filter(({ role }) => role === "main");
    const models = [...new Set(main.map(({ model }) => model))].join(", ");
    return [id, models, verdict.label, describeCounts(verdict.counts), formatUsed(worstCheck(main)?.used)];
  });
  const changes = comparison?.changes.toSorted((a, b) => Number(b.regression) - Number(a.regression)) ?? [];
  const baseline = comparison
    ? `${plural(changes.length, "change")} in ${plural(comparison.compared, "run")} since the baseline.`
    : "No baseline was compared.";
  return [
    `## wavegauge: ${verdict.label}${shard ? ` (shard ${shard.index}/${shard.count})` : ""}`,
    `Checks: ${describeCounts(verdict.counts)}. ${baseline}`,
    ...verdict.faults.length > 0
      ? [verdict.faults.slice(0, 50).map((fault) => `- ${markdownText(fault)}`).join("\n")]
      : [],
    markdownTable(["Case", "Model", "Verdict", "Checks", "Worst error / tolerance"], cases),
    ...section("Failed checks", ["Run", "Check"], checks("fail")),
    ...section(
      "Changes",
      ["Run", "Quantity", "Old", "New", "Direction"],
      changes.map((c) => [c.run, c.quantity, ...formatChange(c)]),
    ),
    ...section("Known limits", ["Run", "Check"], checks("known")),
    markdownText(`wavegauge ${environment.wavegauge}, commit ${environment.commit}, profile ${results.profile}.`),
  ].join("\n\n") + "\n";
}

export function badgeSvg(results: Results): string {
  const { status, label, counts } = verdictOf(results);
  const message = status === "skip" ? label : `${label}: ${describeCounts(counts)}`;
  const left = 78, right = Math.round(6.1 * message.length) + 14;
  const text = (content: string, x: number, width: number): VNode => (
    <text x={x + 7} y="14" textLength={width - 14} lengthAdjust="spacingAndGlyphs">{content}</text>
  );
  return xml(
    <svg xmlns="http://www.w3.org/2000/svg" width={left + right} height="20" role="img">
      <title>wavegauge: {message}</title>
      <rect
        width={left + right}
        height="20"
        rx="3"
        fill={{ pass: "#1a7f4b", fail: "#c2410c", skip: "#6b7280" }[status]}
      />
      <path d={`M3 0H${left}V20H3Q0 20 0 17V3Q0 0 3 0Z`} fill="#3d4550" />
      <g fill="#fff" font-family="Verdana, 'DejaVu Sans', sans-serif" font-size="11">
        {text("wavegauge", 0, left)}
        {text(message, left, right)}
      </g>
    </svg>,
  );
}
