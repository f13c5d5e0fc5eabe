/** `wavegauge restore` */
import { existsSync } from "node:fs";
import { InputError } from "../errors.ts";
import { type Run, runId } from "../harness/result_types.ts";
import { earlierResults } from "../harness/results/file.ts";
import { joinResults } from "../harness/results/join.ts";
import { earlierSets } from "../harness/results/set_aside.ts";
import { plural } from "../plural.ts";
import { unknownName } from "../suggest.ts";
import type { Call } from "./arguments.ts";
import { finish } from "./finish.ts";
import { openStore } from "./open_store.ts";
import { recordsOf } from "./options.ts";
import { ownCases } from "./report.ts";

export async function run(call: Call): Promise<number> {
  const { positionals: [out, number], flags } = call;
  if (!existsSync(out)) throw new InputError(`${out} does not exist.`);
  const ending = { records: recordsOf(flags), cases: await ownCases(flags) };
  using store = await openStore({ ...flags, out }, []);
  const sets = earlierSets(store.output);
  if (sets.length === 0) throw new InputError(`No results were set aside from ${out}.`);
  const chosen = sets.filter((set) => number === undefined || String(set.number) === number);
  if (chosen.length === 0) throw unknownName("set of earlier results", number, sets.map((set) => String(set.number)));

  // A set that is named takes the place of today's runs. Otherwise only the missing runs come back, the newest of each.
  let results = store.joinable();
  const origins = new Map<string, string>();
  for (const { folder } of chosen) {
    const set = earlierResults(folder);
    if (!set) continue;
    const present = new Set(results?.runs.map(runId));
    const back = set.runs.map(runId).filter((id) => number !== undefined || !present.has(id));
    if (back.length === 0) continue;
    for (const id of back) origins.set(id, folder);
    results = !results ? set : number === undefined ? joinResults(set, results) : joinResults(results, set);
  }
  if (!results || origins.size === 0) throw new InputError(`${out} already has every run that was set aside.`);
  const origin = (run: Run): string | undefined => origins.get(runId(run));
  const preface = `Brought back ${plural(origins.size, "run")}.\n`;
  await finish(call, { ...results, shard: undefined }, { ...ending, store, origin, preface });
  return 0;
}
