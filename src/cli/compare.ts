/** `wavegauge compare` */
import { InputError } from "../errors.ts";
import { compareResults } from "../harness/judge/compare.ts";
import { isExploratory, type Results, runId } from "../harness/result_types.ts";
import { readResults } from "../harness/results/file.ts";
import type { Call } from "./arguments.ts";
import { describeComparison } from "./summary.ts";
import { print, printJson } from "./terminal.ts";

export function run({ positionals, flags }: Call): number {
  const [old, fresh] = positionals.map((path) => {
    const results = readResults(path);
    if (results.runs.length > 0 && results.runs.every(isExploratory)) {
      throw new InputError(`${path} is exploratory (--set or --sweep), and such results are never compared.`);
    }
    return results;
  });
  const comparison = compareResults(old, fresh);
  if (comparison.compared === 0) {
    const example = (results: Results): string => results.runs.length > 0 ? runId(results.runs[0]) : "no run";
    throw new InputError(
      `Nothing can be compared: no run has results in both. ${positionals[0]} has ${example(old)} first, ` +
        `and ${positionals[1]} has ${example(fresh)}.`,
    );
  }
  if (flags.json) printJson(comparison);
  else print(describeComparison(comparison));
  return comparison.changes.some(({ regression }) => regression) ? 1 : 0;
}
