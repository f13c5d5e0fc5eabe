/** `badge.svg`, for a README. */
import type { VNode } from "preact";
import { describeCounts } from "../../harness/judge/counts.ts";
import { conclude, type Conclusion } from "../../harness/judge/verdict.ts";
import type { Results, Verdict } from "../../harness/result_types.ts";
import { xml } from "./xml.ts";

const COLOURS: Record<Verdict, string> = {
  "error": "#c2410c",
  "fail": "#c2410c",
  "unjudged": "#6b7280",
  "known-miss": "#9a6700",
  "partial": "#2f62b5",
  "pass": "#1a7f4b",
};

function messageOf({ verdict, counts, regressions }: Conclusion): string {
  const { pass, known, skip } = counts;
  if (verdict === "error" || verdict === "unjudged") return verdict;
  if (verdict === "fail" && counts.fail === 0) return regressions > 0 ? "fail: regressed" : verdict;
  if (verdict === "pass" || verdict === "fail") return `${verdict}: ${describeCounts(counts)}`;
  return `${verdict}: ${pass} of ${pass + known + skip} checks held`;
}

export function badgeSvg(results: Results): string {
  const conclusion = conclude(results);
  const message = messageOf(conclusion);
  const left = 78;
  const right = Math.round(6.1 * message.length) + 14;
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
        fill={COLOURS[conclusion.verdict]}
      />
      <path d={`M3 0H${left}V20H3Q0 20 0 17V3Q0 0 3 0Z`} fill="#3d4550" />
      <g fill="#fff" font-family="Verdana, 'DejaVu Sans', sans-serif" font-size="11">
        {text("wavegauge", 0, left)}
        {text(message, left, right)}
      </g>
    </svg>,
  );
}
