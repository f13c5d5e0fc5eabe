/** Makes one run in a new process, as a worker does, and prints its CPU time and peak memory as JSON. */
import process from "node:process";
import { CASES } from "../cases/mod.ts";
import { loadCondition } from "../src/harness/case/load.ts";
import { toOutput } from "../src/harness/case/measurement.ts";
import { resolveParameters } from "../src/harness/case/resolve_parameters.ts";
import { measure, solve } from "../src/harness/case/solve_and_measure.ts";
import { Records } from "../src/records/store.ts";

const [target, settings] = Deno.args;
const { definition, condition } = await loadCondition(CASES, target);
const [name, model] = Object.entries(definition.models)
  .find(([, { role, conditions }]) => role === "main" && conditions?.includes(condition) !== false)!;
const { parameters } = resolveParameters(definition, condition, model, JSON.parse(settings));
const folder = Deno.env.get("WAVEGAUGE_RECORDS");
const records = new Records(folder === "none" ? undefined : folder);

const start = process.cpuUsage();
measure(
  definition,
  condition,
  parameters,
  toOutput(await solve(definition, condition, name, parameters, records)),
  records,
);
const { user, system } = process.cpuUsage(start);
console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 }));
