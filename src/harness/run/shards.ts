/** From a list of runs to shards. */
import { runId } from "../result_types.ts";
import type { PlannedRun } from "./plan.ts";

/** The runs of shard `index` (from 1) of `count`: each run, dearest first, joins the shard with least to do. */
export function shardOf(runs: readonly PlannedRun[], index: number, count: number): PlannedRun[] {
  const loads = new Array<number>(Math.min(count, runs.length)).fill(0);
  const mine = new Set<PlannedRun>();
  for (const run of runs.toSorted((a, b) => b.cost - a.cost || (runId(a) < runId(b) ? -1 : 1))) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += run.cost + 0.2; // Starting a worker is not free.
    if (lightest === index - 1) mine.add(run);
  }
  return runs.filter((run) => mine.has(run));
}
