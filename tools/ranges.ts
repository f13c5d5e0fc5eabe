/**
 * Runs both ends of the range of every problem parameter, one run at a time, and fails if one ends as an `error`. Where
 * an advertised end is refused, the last value that is accepted takes its place.
 *
 *     deno task ranges [case[/condition]...] [--seconds 60] [--model name|all] [--profile quick|standard|full]
 *                      [--parameter name]
 *
 * A run that is still going after `--seconds` is stopped and listed as `unfinished`: it has only been seen to start.
 */
import { parseArgs } from "node:util";
import { CASES } from "../cases/mod.ts";
import { InputError } from "../src/errors.ts";
import { problemOf, resolveParameters, workingRange } from "../src/harness/case/resolve_parameters.ts";
import type { Outcome } from "../src/harness/case/solve_and_measure.ts";
import { runVerdict } from "../src/harness/judge/verdict.ts";
import { runId } from "../src/harness/result_types.ts";
import { type PlannedRun, planRuns, PROFILES, type Selection } from "../src/harness/run/plan.ts";
import { runBuiltIn, toRun } from "../src/harness/run/pool.ts";
import { openRecords } from "../src/records/folder.ts";

/** The runs at the ends of the ranges, with one parameter changed in each. An end that is the condition's own is none. */
export async function endRuns(selection: Selection): Promise<PlannedRun[]> {
  return (await planRuns(CASES, selection)).flatMap((run) => {
    const { definition, condition } = run;
    const model = definition.models[run.model];
    const problem = problemOf(definition, condition);
    return Object.keys(problem).flatMap((key) => {
      const range = workingRange({ definition, condition, model }, problem, key);
      return (range ? [range.min, range.max] : []).filter((end) => end !== problem[key])
        .map((end) => ({ ...run, ...resolveParameters(definition, condition, model, { [key]: String(end) }) }));
    });
  });
}

/** What became of an end: its verdict, `unfinished` or `skipped`, and the cause of anything amiss. */
export function readEnd(planned: PlannedRun, outcome: Outcome): { result: string; cause: string } {
  if ("status" in outcome) {
    if (/did not finish within/.test(outcome.reason)) return { result: "unfinished", cause: "" };
    return { result: outcome.status === "skip" ? "skipped" : "error", cause: outcome.reason };
  }
  const run = toRun(planned, outcome, "", false);
  const { checks, quantities } = run;
  const failed = checks.filter(({ status }) => status === "fail")
    .map(({ quantity, reason }) => reason ?? `${quantity} = ${quantities[quantity].toPrecision(3)}`);
  return { result: runVerdict(run), cause: [...new Set(failed)].slice(0, 3).join("; ") };
}

async function main(): Promise<number> {
  const text = { type: "string" } as const;
  const { values: flags, positionals: targets } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: { seconds: text, model: text, profile: text, parameter: text },
  });
  const timeout = Number(flags.seconds ?? 60);
  if (!(timeout > 0)) throw new InputError(`--seconds must be a positive number: got "${flags.seconds}".`);
  const profile = PROFILES.find((name) => name === (flags.profile ?? "full"));
  if (!profile) throw new InputError(`--profile must be one of ${PROFILES.join(", ")}: got "${flags.profile}".`);
  const runs = (await endRuns({ targets, profile, model: flags.model }))
    .filter(({ overrides }) => flags.parameter === undefined || flags.parameter in overrides);
  if (runs.length === 0) throw new InputError("Nothing in this selection has a range to try.");

  const records = openRecords();
  const counts: Record<string, number> = {};
  for (const run of runs) {
    const folder = Deno.makeTempDirSync({ prefix: "wavegauge-ranges-" });
    const outcome = await runBuiltIn(run, folder, { records, timeout, jobs: 1 })
      .finally(() => Deno.removeSync(folder, { recursive: true }));
    const { result, cause } = readEnd(run, outcome);
    counts[result] = (counts[result] ?? 0) + 1;
    console.log(`${result.padEnd(10)} ${outcome.seconds.toFixed(1).padStart(6)} s  ${runId(run)}  ${cause}`.trimEnd());
  }
  console.log(`\n${runs.length} ends: ${Object.entries(counts).map(([result, n]) => `${n} ${result}`).join(", ")}`);
  return counts.error ? 1 : 0;
}

if (import.meta.main) {
  Deno.exit(
    await main().catch((error) => {
      if (!(error instanceof InputError || error.code?.startsWith?.("ERR_PARSE_ARGS"))) throw error;
      console.error(error.message);
      return 2;
    }),
  );
}
