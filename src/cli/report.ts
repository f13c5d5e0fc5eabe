/** `wavegauge report` */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CASES } from "../../cases/mod.ts";
import { InputError } from "../errors.ts";
import { writeAtomically } from "../files.ts";
import { loadCase, type LoadedCase } from "../harness/case/load.ts";
import { isAccepted } from "../harness/judge/verdict.ts";
import type { Results } from "../harness/result_types.ts";
import { readResults, resultsPath } from "../harness/results/file.ts";
import type { Store } from "../harness/results/folder.ts";
import { ciOutputs, verdictIn } from "../report/ci_outputs.ts";
import { collect, type ResultSet } from "../report/collect.ts";
import type { ReportOptions } from "../report/site.tsx";
import type { Call, Flags } from "./arguments.ts";
import { DEFAULT_OUT, openStore, recordsOf } from "./options.ts";
import { paint, print } from "./terminal.ts";

export function readSets(paths: readonly string[]): ResultSet[] {
  return paths.map((path) => ({ folder: dirname(resultsPath(path)), results: readResults(path) }));
}

/** The cases that `--case` names. Results never name a file to run: they may come from anyone. */
export function ownCases(flags: Flags): Promise<LoadedCase[]> {
  return Promise.all((flags.case ?? []).map((file) => loadCase(CASES, file)));
}

/** The built-in cases that the results hold, and then the user's own. */
export async function casesFor(results: readonly Results[], own: readonly LoadedCase[]): Promise<LoadedCase[]> {
  const ids = Object.keys(CASES).filter((id) => results.some(({ runs }) => runs.some((run) => run.case === id)));
  return [...await Promise.all(ids.map((id) => loadCase(CASES, id))), ...own];
}

/** @returns The path of the page to open. */
export async function writeReport(store: Store, sets: readonly ResultSet[], options: ReportOptions): Promise<string> {
  const { buildReport } = await import("../report/site.tsx");
  const files = await buildReport(sets, options);
  if (options.singleFile) writeAtomically(join(store.folder, "report.html"), files.get("report.html")!);
  else store.replaceReport(files);
  return resolve(store.folder, options.singleFile ? "report.html" : "index.html");
}

/** Replaces those of wavegauge's CI files that give another verdict than the results do when they are read today. */
function renewCiOutputs(folder: string, results: Results, strict?: boolean): void {
  for (const [name, text] of ciOutputs(results, strict)) {
    const file = join(folder, name);
    const said = existsSync(file) ? verdictIn(readFileSync(file, "utf8")) : undefined;
    if (said !== undefined && said !== results.verdict) writeAtomically(file, text);
  }
}

export async function run({ positionals, flags }: Call): Promise<number> {
  const sets = readSets(positionals);
  const cases = await casesFor(sets.map(({ results }) => results), await ownCases(flags));
  const records = recordsOf(flags).folder;
  if (flags["single-file"] && flags.out?.endsWith(".html")) {
    throw new InputError(
      `--out names the folder in which report.html is written. Did you mean --out ${dirname(flags.out)}?`,
    );
  }
  using store = await openStore(flags.out ?? (sets.length === 1 ? sets[0].folder : DEFAULT_OUT));
  const page = await writeReport(store, sets, { cases, records, singleFile: flags["single-file"] });
  const { results, conclusion: { verdict } } = collect(sets);
  if (sets.length === 1 && realpathSync(sets[0].folder) === realpathSync(store.folder)) {
    renewCiOutputs(store.folder, results, flags.strict);
  }
  print(`Verdict: ${paint(verdict, verdict)}\nReport: ${page}`);
  return !flags.strict || isAccepted(verdict, true) ? 0 : 1;
}
