/** Runs a case in this process, for the tests of the time-periodic cases. */
import { measure, solve } from "../../src/harness/execute.ts";
import { judge, statusOf } from "../../src/harness/judge.ts";
import { toOutput } from "../../src/harness/measurement.ts";
import { resolveParameters } from "../../src/harness/parameters.ts";
import { loadReferences } from "../../src/harness/references.ts";
import { Records } from "../../src/records/store.ts";

/** The main model's result. `spoil(table, column, change)` judges it again with one column changed. */
export async function runCase(definition, condition, settings = {}) {
  const [model, spec] = Object.entries(definition.models)
    .find(([, { role, conditions }]) => role === "main" && conditions?.includes(condition) !== false);
  const { parameters, overrides } = resolveParameters(definition, condition, spec, settings);
  const records = new Records(undefined), tables = await solve(definition, condition, model, parameters, records);
  const changed = Object.keys(overrides).filter((key) => key in definition.parameters);
  const verdict = (output) => {
    const run = { condition, model, ...measure(definition, condition, parameters, toOutput(output), records) };
    return { quantities: run.quantities, status: statusOf(judge(run, loadReferences(definition).groups, changed)) };
  };
  const spoil = (table, column, change) =>
    verdict({ ...tables, [table]: { ...tables[table], [column]: Float64Array.from(tables[table][column], change) } });
  return { ...verdict(tables), tables, spoil };
}
