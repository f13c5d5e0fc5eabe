/**
 * Stores programs' runs in the leaderboard. A row replaces the one of its model and condition.
 *
 *     deno task leaderboard [results folder...] [--published <folder>] [--version program=text]
 *
 * A results folder comes from `validate --model <program>`, with the records and the default decks. `--published` names a
 * folder of the published runs, laid out as `tools/published_runs.ts` reads it. `--version` is for a program that does not
 * state its own. `deno task generate` then adds our models from the baseline, and writes the manual's page.
 */
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { CASES } from "../cases/mod.ts";
import { score } from "../mod.ts";
import { NEEDS_RECORDS } from "../src/errors.ts";
import { isExploratory, type Run } from "../src/harness/result_types.ts";
import { readResults } from "../src/harness/results/file.ts";
import { type Entry, entryOf, LEADERBOARD_FILE, readLeaderboard } from "../src/harness/results/leaderboard.ts";
import { planExternal } from "../src/harness/run/plan_external.ts";
import { toRun } from "../src/harness/run/pool.ts";
import { packagePath } from "../src/package.ts";
import { type Published, publishedRuns } from "./published_runs.ts";

const { values: flags, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { published: { type: "string" }, version: { type: "string", multiple: true } },
});
const versions = Object.fromEntries((flags.version ?? []).map((pair) => pair.split("=")));
const board = readLeaderboard();

function store(run: Run, entry: Entry): void {
  if (run.checks.some(({ reason }) => reason === NEEDS_RECORDS)) {
    throw new Error(`${entry.model} was judged without the records`);
  }
  const target = `${run.case}/${run.condition}`;
  board[target] = [
    ...(board[target] ?? []).filter(({ model, kind }) => model !== entry.model || kind !== entry.kind),
    entry,
  ];
  console.log(`${target}  ${entry.model}  ${entry.verdict}  ${entry.nrmsd ?? ""}  ${entry.checks}`);
}

async function judged({ target, tables, quantities = {} }: Published): Promise<Run> {
  if (tables) return { ...await score(target, tables), tables: {} };
  const run = toRun(
    await planExternal(CASES, target, {}),
    { measured: { quantities }, tables: [], seconds: 0 },
    "",
    true,
  );
  const checks = run.checks.map((check) =>
    check.quantity in quantities ? check : { ...check, status: "skip" as const }
  );
  return { ...run, checks };
}

for (const run of positionals.flatMap((folder) => readResults(folder).runs)) {
  const { program, notes = [] } = run;
  if (!program || isExploratory(run) || run.status === "error") continue;
  const version = program.version ?? versions[run.model];
  if (!version) throw new Error(`${program.name} states no version: give --version ${run.model}=<text>`);
  const departures = notes.filter((note) => /^The (paddle|waves?|plain build) /.test(note));
  const setUp = ["The default deck.", ...departures].join(" ");
  const { name: model, grid = "", cpuSeconds } = program;
  store(run, entryOf(run, { model, kind: "deck", ranBy: "the wavegauge project", version, grid, setUp, cpuSeconds }));
}
for (const published of flags.published ? publishedRuns(flags.published) : []) {
  const run = await judged(published);
  store(run, entryOf(run, published.credit));
}
writeFileSync(packagePath(LEADERBOARD_FILE), `${JSON.stringify(board, null, 2)}\n`);
