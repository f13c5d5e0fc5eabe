/** `wavegauge merge` */
import { runId } from "../harness/result_types.ts";
import { resultsPath } from "../harness/results/file.ts";
import { mergeShards } from "../harness/results/merge.ts";
import type { Call } from "./arguments.ts";
import { finish } from "./finish.ts";
import { openStore } from "./open_store.ts";
import { baselineOf, recordsOf } from "./options.ts";
import { ownCases, readSets } from "./report.ts";

export async function run(call: Call): Promise<number> {
  const { positionals, flags } = call;
  const shards = readSets(positionals);
  const results = mergeShards(shards);
  const ending = { records: recordsOf(flags), baseline: baselineOf(flags), cases: await ownCases(flags) };
  const inputs = shards.flatMap(({ folder }) => [folder, resultsPath(folder)]);
  using store = await openStore(flags, results.runs.map((run) => run.case), inputs);
  return await finish(call, results, {
    ...ending,
    store,
    origin: (run) => shards.find(({ results }) => results.runs.some((own) => runId(own) === runId(run)))?.folder,
  });
}
