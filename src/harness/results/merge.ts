/** Joins shards into the results that one call would have given. */
import { InputError } from "../../errors.ts";
import { type Results, runId } from "../result_types.ts";
import { storedTable, tablePath } from "./paths.ts";

export interface Shard {
  folder: string;
  results: Results;
}

/** @throws {InputError} Naming any shard that is missing, given twice, or of another selection or code. */
export function mergeShards(shards: readonly Shard[]): Results {
  const [first] = shards;
  const seen = new Map<number, string>();
  for (const { folder, results: { shard, environment, runs } } of shards) {
    if (!shard) throw new InputError(`${folder} is not a shard: it was made without --shard.`);
    const name = `shard ${shard.index}/${shard.count}`;
    const expected = first.results;
    const differs = shard.count !== expected.shard!.count
      ? "number of shards"
      : environment.code !== expected.environment.code || environment.commit !== expected.environment.commit
      ? "code"
      : shard.plan !== expected.shard!.plan && "selection, parameters or records";
    if (differs) throw new InputError(`${folder} (${name}) does not match ${first.folder}: it has another ${differs}.`);
    if (seen.has(shard.index)) throw new InputError(`Duplicate ${name}: ${seen.get(shard.index)} and ${folder}.`);
    seen.set(shard.index, folder);
    for (const run of runs) {
      for (const [table, path] of Object.entries(run.tables)) {
        if (path !== tablePath(run, table)) {
          throw new InputError(
            `${folder} (${name}) names ${path} as a table, which belongs at ${tablePath(run, table)}.`,
          );
        }
        storedTable(folder, run, table);
      }
    }
  }
  const { count, runs: order } = first.results.shard!;
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !seen.has(index));
  if (missing.length > 0) throw new InputError(`Missing ${missing.map((i) => `shard ${i}/${count}`).join(", ")}.`);

  const runs = Map.groupBy(shards.flatMap(({ results }) => results.runs), runId);
  const wrong = order.find((id) => runs.get(id)?.length !== 1);
  if (wrong) throw new InputError(`The shards hold the run ${wrong} ${runs.has(wrong) ? "twice" : "nowhere"}.`);
  return {
    ...first.results,
    runs: order.map((id) => runs.get(id)![0]),
    sources: Object.assign({}, ...shards.map(({ results }) => results.sources)),
    shard: undefined,
    comparison: undefined,
  };
}
