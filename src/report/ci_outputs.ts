/** What a CI system shows: `junit.xml`, `summary.md` and `badge.svg`. */
import type { Results } from "../harness/result_types.ts";
import { badgeSvg } from "./ci/badge.tsx";
import { junitXml } from "./ci/junit.ts";
import { summaryMarkdown } from "./ci/summary.ts";

/** The three files by name. */
export function ciOutputs(results: Results, strict: boolean = false): Map<string, string> {
  return new Map([
    ["junit.xml", junitXml(results, strict)],
    ["summary.md", summaryMarkdown(results)],
    ["badge.svg", badgeSvg(results)],
  ]);
}

/** The verdict that one of these files gives, as any release wrote it. It is undefined for anyone else's file. */
export function verdictIn(text: string): string | undefined {
  const found = text.match(/^(?:## |<\?xml.*\n(?:<testsuites name="|<svg[^>]*><title>))wavegauge(?:: ([a-z -]+)|")/);
  return found ? found[1]?.trim() ?? "" : undefined;
}
