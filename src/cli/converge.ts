/** `wavegauge converge` */
import { parseValue } from "../harness/case/resolve_parameters.ts";
import { type Convergence, type Results, type Run, runId } from "../harness/result_types.ts";
import { codeDigest } from "../harness/run/fingerprint.ts";
import { checkInputs } from "../harness/run/pool.ts";
import { concludeStudy, planStudy } from "../harness/run/refinement_study.ts";
import { describeSettling, formatNumber, formatTo } from "../report/format.ts";
import type { Call } from "./arguments.ts";
import { finish, newResults } from "./finish.ts";
import { openStore } from "./open_store.ts";
import { poolOptions, recordsOf } from "./options.ts";
import { columns, paint } from "./terminal.ts";
import { makeRunsAloud, planOf } from "./validate.ts";

function describeStudy(study: Convergence): string {
  const { levels, quantities, lostPasses } = study;
  const rows = quantities.map((settled) => [
    settled.quantity,
    ...settled.values.map((value) => formatTo(value, settled.band)),
    `± ${formatNumber(settled.band, 2)}`,
    describeSettling(settled),
  ]);
  const head = ["resolution", ...levels.map(({ factor }) => `× ${formatNumber(factor)}`), "band at × 1", ""];
  const cost = ["seconds", ...levels.map(({ seconds }) => formatNumber(seconds, 2)), "", ""];
  const lost = lostPasses.length > 0
    ? `${paint("fail", "Stops passing when refined:")} ${lostPasses.join(", ")}\n`
    : "";
  return `${paint("strong", runId(study))}\n${columns([head, cost, ...rows])}\n${lost}`;
}

export async function run(call: Call): Promise<number> {
  const { flags } = call;
  const factors = flags.factors?.split(",")
    .map((text) => parseValue("--factors", text, { default: 2, description: "", min: 0.01, max: 100 }) as number);
  const plan = await planOf(call);
  const refinable = plan.filter(({ definition, model }) => definition.models[model]?.refinement);
  const studies = (refinable.length > 0 ? refinable : plan).map((base) => planStudy(base, factors));
  const records = recordsOf(flags);
  checkInputs(plan, records);
  using store = await openStore(flags, plan.map((run) => run.case));
  const levels = studies.flatMap((study) => study.levels);
  const made = await makeRunsAloud(levels, { ...poolOptions(flags), store, records });

  const runs: Run[] = [];
  const concluded: Convergence[] = [];
  for (const study of studies) {
    const own = study.levels.map((level) => made[levels.indexOf(level)]);
    runs.push(...own.filter((run, i) => study.factors[i] === 1 || run.status === "error"));
    if (!own.some(({ reason }) => reason)) concluded.push(concludeStudy(study, own));
  }
  const results: Results = { ...newResults(call, plan, runs), convergence: concluded };
  // The studies join the folder's results, if those came from this code, so that one report shows both.
  const joining = store.earlier?.environment.code === codeDigest() && !store.earlier.shard;
  const preface = concluded.map(describeStudy).join("\n");
  return await finish(call, results, { store, records, cases: plan, joining, preface });
}
