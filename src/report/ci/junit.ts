/** `junit.xml`. It fails exactly where the exit status does. */
import { h, type VNode } from "preact";
import { conclude, faultOf, isAccepted, runVerdict } from "../../harness/judge/verdict.ts";
import { type Results, type Run, runId, type Verdict } from "../../harness/result_types.ts";
import { VERDICT_MEANING } from "../explain.ts";
import { formatChange, formatCheck } from "../format.ts";
import { xml } from "./xml.ts";

interface TestCase {
  name: string;
  outcome?: "failure" | "error" | "skipped";
  message?: string;
}

interface Suite {
  name: string;
  seconds: number;
  verdict: Verdict;
  cases: TestCase[];
}

/** A verdict that is neither a pass nor a failure must not look like a row of passes. */
function verdictCase(verdict: Verdict, strict: boolean): TestCase[] {
  if (verdict === "pass" || !isAccepted(verdict)) return [];
  return [{
    name: "verdict",
    outcome: strict ? "failure" : "skipped",
    message: `${verdict}: ${VERDICT_MEANING[verdict]}`,
  }];
}

/** A known miss, or a miss by a model that may miss, is skipped. */
function testCases(run: Run, { comparison, convergence }: Results, strict: boolean): TestCase[] {
  const cases = run.checks.map((check): TestCase => {
    const name = check.quantity;
    const message = formatCheck(run, check);
    if (check.status === "pass") return { name };
    if (check.status === "fail" && run.role === "main") return { name, outcome: "failure", message };
    const why = { fail: `A ${run.role} may miss`, known: "Known miss", skip: "Skipped" }[check.status];
    return { name, outcome: "skipped", message: `${why}: ${message}` };
  });
  const fault = faultOf(run);
  if (fault && run.status !== "fail") {
    cases.push({ name: "run", outcome: runVerdict(run) === "error" ? "error" : "failure", message: fault });
  }
  for (const change of comparison?.changes.filter((c) => c.run === runId(run) && c.regression) ?? []) {
    const [old, value, meaning] = formatChange(change);
    cases.push({ name: `baseline: ${change.quantity}`, outcome: "failure", message: `${old} to ${value}: ${meaning}` });
  }
  for (const quantity of convergence?.find((study) => runId(study) === runId(run))?.lostPasses ?? []) {
    const message = "It passes, but not at a finer resolution";
    cases.push({ name: `refined: ${quantity}`, outcome: "failure", message });
  }
  return run.role === "main" ? [...cases, ...verdictCase(runVerdict(run), strict)] : cases;
}

function totals(cases: readonly TestCase[]): Record<string, number> {
  const count = (outcome: string): number => cases.filter((test) => test.outcome === outcome).length;
  return { tests: cases.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}

function suiteXml({ name: classname, seconds, verdict, cases }: Suite): VNode {
  return h(
    "testsuite",
    { name: classname, time: seconds, ...totals(cases) },
    h("properties", null, h("property", { name: "verdict", value: verdict })),
    // GitLab shows a failure's body, and takes two tests of one name for the same.
    cases.map(({ name, outcome, message }, i) => {
      const earlier = cases.slice(0, i).filter((other) => other.name === name).length;
      const unique = earlier > 0 ? `${name} (${earlier + 1})` : name;
      return ["\n", h("testcase", { classname, name: unique }, outcome && h(outcome, { message }, message))];
    }),
  ) as VNode;
}

export function junitXml(results: Results, strict: boolean): string {
  const { verdict } = conclude(results);
  const suites = results.runs.map((run): Suite => (
    { name: runId(run), seconds: run.seconds, verdict: runVerdict(run), cases: testCases(run, results, strict) }
  ));
  if (verdict === "unjudged" && !results.runs.some(({ role }) => role === "main")) {
    suites.push({ name: "wavegauge", seconds: 0, verdict, cases: verdictCase(verdict, strict) });
  }
  // Jenkins's schema has no `skipped` on the root.
  const { skipped: _, ...counts } = totals(suites.flatMap(({ cases }) => cases));
  const whole = { name: `wavegauge: ${verdict}`, ...counts };
  return xml(h("testsuites", whole, suites.map((suite) => ["\n", suiteXml(suite)])) as VNode);
}
