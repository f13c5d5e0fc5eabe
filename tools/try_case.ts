/**
 * Runs a case in this process, where a profiler or debugger can see it, and prints every check.
 *
 *     deno task try cases/<id>/case.ts [condition...] [--model name|all] [--set key=value] [--refine factor]
 *                   [--records dir] [--quantities] [--figures dir]
 */
import { resolve } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type { Values } from "../src/experiment/parameters.ts";
import { type Case, describeQuantity } from "../src/harness/case/define.ts";
import type { RunView } from "../src/harness/case/figure.ts";
import { toOutput } from "../src/harness/case/measurement.ts";
import { loadReferences } from "../src/harness/case/references.ts";
import { resolveParameters } from "../src/harness/case/resolve_parameters.ts";
import { measure, solve } from "../src/harness/case/solve_and_measure.ts";
import { judge, statusOf, toleranceUsed } from "../src/harness/judge/checks.ts";
import { Records } from "../src/records/store.ts";

const { values: flags, positionals: [file, ...named] } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    model: { type: "string" },
    set: { type: "string", multiple: true },
    refine: { type: "string" },
    records: { type: "string" },
    quantities: { type: "boolean" },
    figures: { type: "string" },
  },
});
const definition: Case = (await import(pathToFileURL(resolve(file)).href)).default;
const { groups, targets } = loadReferences(definition);
const folder = flags.records ?? Deno.env.get("WAVEGAUGE_RECORDS");
const records = new Records(folder === "none" ? undefined : folder);
const settings = Object.fromEntries((flags.set ?? []).map((pair) => pair.split("=")));
const standard = Object.keys(definition.conditions).filter((name) => definition.conditions[name].profile !== "full");
const runs: RunView[] = [];

for (const condition of named.length > 0 ? named : standard) {
  for (const [name, model] of Object.entries(definition.models)) {
    const wanted = flags.model ? flags.model === "all" || flags.model === name : model.role === "main";
    if (!wanted || model.conditions?.includes(condition) === false) continue;
    const { parameters, overrides } = resolveParameters(definition, condition, model, settings);
    if (flags.refine) Object.assign(parameters, model.refinement!.apply(parameters, Number(flags.refine)) as Values);
    const start = process.cpuUsage();
    const tables = await solve(definition, condition, name, parameters, records);
    const output = toOutput(tables);
    const run = { condition, model: name, ...measure(definition, condition, parameters, output, records) };
    const { user, system } = process.cpuUsage(start);
    const checks = judge(run, groups, Object.keys(overrides).filter((key) => key in definition.parameters));
    console.log(
      `\n${condition}/${name} (${model.role}): ${statusOf(checks)}, ${((user + system) / 1e6).toFixed(2)} CPU s`,
    );
    for (const check of checks) {
      const used = toleranceUsed(run, check)?.toFixed(2) ?? "-";
      console.log(
        `  ${check.status} ${check.quantity} = ${run.quantities[check.quantity]}`,
        `(${check.reference} ± ${check.tolerance}; ${used} of tolerance) ${check.reason ?? ""}`,
      );
    }
    for (const { quantity, limit } of targets.filter((t) => t.condition === condition && model.role === "main")) {
      const value = run.quantities[quantity];
      console.log(`  target ${value <= limit ? "met" : "MISSED"}: ${quantity} = ${value}, at most ${limit}`);
    }
    for (const [id, value] of Object.entries(run.quantities)) {
      if (!describeQuantity(definition, id)) console.log(`  UNDESCRIBED quantity ${id}`);
      if (flags.quantities && !checks.some((check) => check.quantity === id)) console.log(`  ${id} = ${value}`);
    }
    runs.push({
      ...run,
      label: name,
      role: model.role,
      parameters,
      checks,
      table: (table) => tables[table],
      series: (table, column) => output[table]?.[column],
    });
  }
}

if (flags.figures) {
  const { writeContactSheets } = await import("./contact_sheet.ts");
  for (const path of await writeContactSheets(definition, { runs, records }, flags.figures)) console.log(path);
}
