/** `wavegauge baseline` */
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../errors.ts";
import { writeAtomically } from "../files.ts";
import { acceptResults } from "../harness/judge/baseline.ts";
import { compareResults } from "../harness/judge/compare.ts";
import { conclude } from "../harness/judge/verdict.ts";
import { formatResults, readResults, resultsPath } from "../harness/results/file.ts";
import { RESULTS_FILE } from "../harness/results/folder.ts";
import { realPath } from "../harness/results/paths.ts";
import { plural } from "../plural.ts";
import type { Call } from "./arguments.ts";
import { defaultBaseline } from "./defaults.ts";
import { describeComparison } from "./summary.ts";
import { print } from "./terminal.ts";

export function run({ positionals: [folder], flags }: Call): number {
  if (flags.baseline === "none") throw new InputError("--baseline must name the file to write.");
  const results = readResults(folder);
  const file = resultsPath(flags.baseline ?? defaultBaseline());
  const old = existsSync(file) ? readResults(file) : undefined;
  // A copy of results under another name is a baseline like any other.
  const holdsResults = basename(file) === RESULTS_FILE &&
    old?.runs.some(({ tables, fingerprint }) => fingerprint || Object.keys(tables).length > 0);
  if (holdsResults || realPath(file) === realPath(resultsPath(folder))) {
    throw new InputError(
      `${file} holds results, and is no baseline. Name a file of its own, such as ${defaultBaseline()}.`,
    );
  }
  const baseline = acceptResults(results, old);
  writeAtomically(realPath(file), formatResults(baseline));
  if (old) print(describeComparison(compareResults(old, results), 60));
  for (const fault of conclude({ runs: results.runs }).faults) {
    print(`Note: ${fault}. Accepting it does not make it pass.`);
  }
  print(`Accepted ${plural(results.runs.length, "run")} into ${file}, which now holds ${baseline.runs.length}.`);
  return 0;
}
