/** Runs a case's main model away from its printed parameters, and measures its tables or doctored ones. */
import { measure, solve } from "../../src/harness/execute.ts";
import { toOutput } from "../../src/harness/measurement.ts";
import { resolveParameters } from "../../src/harness/parameters.ts";
import { Records } from "../../src/records/store.ts";

export async function solved(definition, condition, settings = {}) {
  const [name, model] = Object.entries(definition.models)
    .find(([, model]) => model.role === "main" && model.conditions?.includes(condition) !== false);
  const text = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, String(value)]));
  const { parameters } = resolveParameters(definition, condition, model, text);
  const tables = await solve(definition, condition, name, parameters, new Records());
  return { definition, condition, parameters, tables };
}

export function measured({ definition, condition, parameters, tables }, replaced = {}) {
  return measure(definition, condition, parameters, toOutput({ ...tables, ...replaced }), new Records());
}
