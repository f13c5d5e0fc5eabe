/** What a CI system shows: `junit.xml`, `summary.md` and `badge.svg`. */
import type { Results } from "../harness/result_types.ts";
import { badgeSvg } from "./ci/badge.tsx";
import { junitXml } from "./ci/junit.ts";
import { summaryMarkdown } from "./ci/summary.ts";

export const CI_FILES: readonly string[] = ["junit.xml", "summary.md", "badge.svg"];

/** The three files by name. */
export function ciOutputs(results: Results, strict: boolean = false): Map<string, string> {
  return new Map([
    ["junit.xml", junitXml(results, strict)],
    ["summary.md", summaryMarkdown(results)],
    ["badge.svg", badgeSvg(results)],
  ]);
}
