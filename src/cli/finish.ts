/** The common end of every command that makes results: compare, store, report, and say so. */
import { resolve } from "node:path";
import { messageOf } from "../errors.ts";
import type { LoadedCase } from "../harness/case/load.ts";
import { loadReferences } from "../harness/case/references.ts";
import { standingStudies } from "../harness/judge/baseline.ts";
import { compareResults } from "../harness/judge/compare.ts";
import { rejudge } from "../harness/judge/rejudge.ts";
import { isAccepted } from "../harness/judge/verdict.ts";
import { FORMAT, isExploratory, type Results, type Run } from "../harness/result_types.ts";
import { formatResults } from "../harness/results/file.ts";
import { RESULTS_FILE, type Store, subjectOf } from "../harness/results/folder.ts";
import { joinResults } from "../harness/results/join.ts";
import { describeEnvironment } from "../harness/run/environment.ts";
import type { Tables } from "../measure/series.ts";
import type { Records } from "../records/store.ts";
import { ciOutputs } from "../report/ci_outputs.ts";
import { advice } from "./advice.ts";
import { type Call, type FlagName, flagWords } from "./arguments.ts";
import { describeDisplaced } from "./open_store.ts";
import { namedRecords } from "./options.ts";
import { casesFor, drawReport } from "./report.ts";
import { describeResults } from "./summary.ts";
import { note, print, printJson } from "./terminal.ts";

/** The flags that decide what the results are, as against where they go or how fast they come. */
export const DECIDING: readonly FlagName[] = [
  "profile",
  "suite",
  "model",
  "spacing",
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
  "time-unit",
  "variable",
  "origin",
  "mirror-x",
  "depth",
  "wet-depth",
];

export function newResults(
  { command, positionals, flags }: Call,
  cases: readonly (LoadedCase & { outside?: unknown })[],
  runs: Run[],
): Results {
  const definitions = new Set(cases.map(({ definition }) => definition));
  const records = namedRecords(flags) === "none" ? ["--records", "none"] : [];
  return {
    format: FORMAT,
    profile: flags.profile ?? "standard",
    // The whole plan decides, so that a shard which got none of its external runs still matches the others.
    environment: describeEnvironment([...cases, ...runs].some(({ outside }) => outside)),
    command: [command, ...positionals, ...flagWords(flags, [...DECIDING, "strict"]), ...records],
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
  /** The folder that holds a run's tables, if it is not the store. */
  origin?(run: Run): string | undefined;
  /** Whether the runs join those in the folder even without `--add`. */
  joining?: boolean;
  /** Tables that are in memory already, by run id, and need not be read back. */
  tables?: ReadonlyMap<string, Tables>;
  /** Said before the summary. */
  preface?: string;
}

/** Everything is written into a draft first, so the folder changes in one step or not at all. @returns The exit status. */
export async function finish({ flags }: Call, made: Results, ending: Ending): Promise<number> {
  const { store, records, baseline, tables } = ending;
  if (baseline && !made.runs.every(isExploratory)) {
    made.comparison = compareResults(baseline, made);
    made.convergence = standingStudies(baseline, made);
  }
  const earlier = flags.add || ending.joining ? store.joinable() : undefined;
  using draft = store.output.draft();
  const results = store.gather(rejudge(earlier ? joinResults(earlier, made) : made), draft, ending.origin);
  for (const [name, text] of ciOutputs(results, flags.strict)) draft.write(name, text);

  // Results are worth keeping even if a chart of them cannot be drawn.
  let report = new Map<string, string>();
  let undrawn: unknown;
  try {
    if (!flags["no-report"]) {
      const cases = await casesFor([results], ending.cases);
      report = await drawReport([{ folder: draft.folder, results }], { cases, records: records.folder, tables });
    }
  } catch (error) {
    undrawn = error;
  }
  for (const [name, text] of report) draft.write(name, text);
  const displaced = store.publish(draft, subjectOf([results]), results);
  advice.ifStopped = "";

  const say = flags.json ? note : print;
  say(["", ending.preface, describeResults(results, flags.strict)].filter((part) => part !== undefined).join("\n"));
  if (flags.json) printJson(formatResults(results));
  if (displaced) say(describeDisplaced(displaced, store.folder));
  if (report.size > 0) say(`Report: ${resolve(store.folder, "index.html")}`);
  else say(`Results: ${resolve(store.folder, RESULTS_FILE)}`);
  if (undrawn) {
    throw new Error(`The results are stored, but their report cannot be drawn: ${messageOf(undrawn)}`, {
      cause: undrawn,
    });
  }
  return isAccepted(results.verdict!, flags.strict) ? 0 : 1;
}
