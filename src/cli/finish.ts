/** The common end of every command that makes results: compare, store, report, and say so. */
import { join, resolve } from "node:path";
import { writeAtomically } from "../files.ts";
import type { LoadedCase } from "../harness/case/load.ts";
import { loadReferences } from "../harness/case/references.ts";
import { standingStudies } from "../harness/judge/baseline.ts";
import { compareResults } from "../harness/judge/compare.ts";
import { rejudge } from "../harness/judge/rejudge.ts";
import { isAccepted } from "../harness/judge/verdict.ts";
import { FORMAT, isExploratory, type Results, type Run } from "../harness/result_types.ts";
import { formatResults } from "../harness/results/file.ts";
import type { Store } from "../harness/results/folder.ts";
import { describeEnvironment } from "../harness/run/environment.ts";
import type { Tables } from "../measure/series.ts";
import type { Records } from "../records/store.ts";
import { ciOutputs } from "../report/ci_outputs.ts";
import { type Call, type FlagName, flagWords } from "./arguments.ts";
import { namedRecords } from "./options.ts";
import { casesFor, writeReport } from "./report.ts";
import { describeResults } from "./summary.ts";
import { note, print, printJson } from "./terminal.ts";

/** The flags that decide what the results are, as against where they go or how fast they come. */
export const DECIDING: readonly FlagName[] = [
  "profile",
  "model",
  "set",
  "sweep",
  "config",
  "factors",
  "name",
  "gauges",
  "datum",
  "units",
  "scale",
  "format",
];

export function newResults({ command, positionals, flags }: Call, cases: readonly LoadedCase[], runs: Run[]): Results {
  const definitions = new Set(cases.map(({ definition }) => definition));
  const records = namedRecords(flags) === "none" ? ["--records", "none"] : [];
  return {
    format: FORMAT,
    profile: flags.profile ?? "standard",
    environment: describeEnvironment(runs.some(({ outside }) => outside)),
    command: [command, ...positionals, ...flagWords(flags, DECIDING), ...records],
    runs,
    sources: Object.assign({}, ...[...definitions].map((definition) => loadReferences(definition).sources)),
  };
}

export interface Ending {
  store: Store;
  records: Records;
  baseline?: Results;
  /** Cases that the user gave by path. */
  cases: readonly LoadedCase[];
  origin?(run: Run): string;
  /** Tables that are in memory already, by run id, and need not be read back. */
  tables?: ReadonlyMap<string, Tables>;
  /** Said before the summary. */
  preface?: string;
}

/** @returns The exit status. */
export async function finish({ flags }: Call, made: Results, ending: Ending): Promise<number> {
  const { store, records, baseline } = ending;
  if (baseline && !made.runs.every(isExploratory)) {
    made.comparison = compareResults(baseline, made);
    made.convergence = standingStudies(baseline, made);
  }
  const results = rejudge(made);
  store.publish(results, ending.origin);
  for (const [name, text] of ciOutputs(results, flags.strict)) writeAtomically(join(store.folder, name), text);

  const say = flags.json ? note : print;
  say(["", ending.preface, describeResults(results, flags.strict)].filter((part) => part !== undefined).join("\n"));
  if (flags.json) printJson(formatResults(results));
  // A report of earlier results must not outlive them, even if the new one cannot be drawn.
  store.replaceReport(new Map());
  if (flags["no-report"]) say(`Results: ${resolve(store.folder, "results.json")}`);
  else {
    const cases = await casesFor([results], ending.cases);
    say(
      `Report: ${await writeReport(store, [{ folder: store.folder, results }], {
        cases,
        records: records.folder,
        tables: ending.tables,
      })}`,
    );
  }
  return isAccepted(results.verdict!, flags.strict) ? 0 : 1;
}
