/** A verdict in plain sentences, the same on the terminal, in the summary and in the report. */
import type { Conclusion } from "../harness/judge/verdict.ts";
import type { Comparison, Verdict } from "../harness/result_types.ts";
import { plural } from "../plural.ts";

export const VERDICT_MEANING: Record<Verdict, string> = {
  "error": "a run broke",
  "fail": "a check failed, a known miss grew past its bound, or a result regressed",
  "unjudged": "no check of accuracy applied",
  "known-miss": "a check misses for a stated cause, within its bound",
  "partial": "all that could be checked holds, but a check was skipped",
  "pass": "every check was made, and held",
};

function headline({ verdict, counts, faults, regressions, skipped }: Conclusion): string {
  switch (verdict) {
    case "error":
      return "A run broke.";
    case "fail":
      return [
        faults.length > 0 && `${plural(faults.length, "run")} failed.`,
        regressions > 0 && `It regressed since the baseline, in ${plural(regressions, "place")}.`,
      ].filter(Boolean).join(" ");
    case "unjudged": {
      if (counts.pass + counts.known + counts.skip === 0) return "No main model was judged.";
      const rest = counts.pass > 0 ? "; the checks that remain hold" : "";
      return skipped.changed > 0
        ? `Accuracy was not judged, because the references belong to other parameters${rest}.`
        : `Accuracy was not judged${rest}.`;
    }
    case "known-miss":
      return `All that could be checked holds, apart from ${plural(counts.known, "known miss")}.`;
    case "partial":
      return "All that could be checked holds.";
    case "pass":
      return "Every check was made, and held.";
  }
}

/**
 * What the verdict means here, and then what would complete it. Commands stand between backticks.
 *
 * @param program How the reader starts wavegauge.
 */
export function explain(conclusion: Conclusion, program: string = "wavegauge"): string[] {
  const { records, output, changed } = conclusion.skipped;
  const need = (count: number): string => `${plural(count, "check")} ${count === 1 ? "needs" : "need"}`;
  return [
    headline(conclusion),
    records > 0 && `${need(records)} the laboratory records. \`${program} fetch\` gets them for every later run.`,
    output > 0 && `${need(output)} a gauge or table that was not supplied.`,
    changed > 0 && `\`${program} converge\` estimates the numerical error of a built-in model at any parameters.`,
  ].filter((line) => line !== false);
}

/** How a comparison came out, in a sentence. */
export function explainComparison({ changes, compared, added }: Comparison): string {
  if (compared === 0) {
    return "Warning: nothing was compared, because the baseline has no results for any of these runs.";
  }
  const regressions = changes.filter(({ regression }) => regression).length;
  const moved = changes.length === 0
    ? "nothing moved"
    : `${plural(changes.length, "change")}, ${plural(regressions, "regression")}`;
  const others = added.length > 0 ? `; ${plural(added.length, "run")} not in it` : "";
  return `Baseline: ${moved} in ${plural(compared, "run")}${others}.`;
}
