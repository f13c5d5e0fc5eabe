/** Runs a case in this process, away from its printed parameters, and measures its tables or doctored ones. */
import { toOutput } from "../../src/harness/case/measurement.ts";
import { loadReferences } from "../../src/harness/case/references.ts";
import { resolveParameters } from "../../src/harness/case/resolve_parameters.ts";
import { measure, solve } from "../../src/harness/case/solve_and_measure.ts";
import { judge, statusOf } from "../../src/harness/judge/checks.ts";
import { Records } from "../../src/records/store.ts";

/** @param model Default: the main one. */
export async function solved(definition, condition, settings = {}, model = undefined, records = new Records()) {
  model ??= Object.entries(definition.models)
    .find(([, { role, conditions }]) => role === "main" && conditions?.includes(condition) !== false)[0];
  const text = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, String(value)]));
  const { parameters, overrides } = resolveParameters(definition, condition, definition.models[model], text);
  const tables = await solve(definition, condition, model, parameters, records);
  const score = (changed = tables) => measure(definition, condition, parameters, toOutput(changed), records);
  return { definition, condition, model, parameters, overrides, tables, score };
}

export function measured({ definition, condition, parameters, tables }, replaced = {}) {
  return measure(definition, condition, parameters, toOutput({ ...tables, ...replaced }), new Records());
}

/** The main model's verdict. `spoil(table, column, change)` judges it again with one column changed. */
export async function runCase(definition, condition, settings = {}) {
  const { model, overrides, tables, score } = await solved(definition, condition, settings);
  const changed = Object.keys(overrides).filter((key) => key in definition.parameters);
  const verdict = (output) => {
    const run = { condition, model, ...score(output) };
    return { quantities: run.quantities, status: statusOf(judge(run, loadReferences(definition).groups, changed)) };
  };
  const spoil = (table, column, change) =>
    verdict({ ...tables, [table]: { ...tables[table], [column]: Float64Array.from(tables[table][column], change) } });
  return { ...verdict(tables), tables, spoil };
}
