/** Everything that this copy of wavegauge offers to users' programs and scripts, in a form that can be stored. */
import { CASES } from "../../cases/mod.ts";
import { COMMANDS } from "../../src/cli/commands.ts";
import { problemOf } from "../../src/harness/case/resolve_parameters.ts";
import { exportFiles } from "../../src/harness/external/export.ts";
import { planRuns } from "../../src/harness/run/plan.ts";
import { parseCsv } from "../../src/records/csv.ts";
import { Records } from "../../src/records/store.ts";
import * as library from "../../mod.ts";

/** Exported values, the members of namespaces, and the methods of classes. */
export function libraryNames(module = library, prefix = "") {
  return Object.entries(module).flatMap(([key, value]) => {
    const name = prefix + key;
    if (value?.[Symbol.toStringTag] === "Module") return libraryNames(value, `${name}.`);
    const methods = Object.getOwnPropertyNames(value?.prototype ?? {}).filter((method) => method !== "constructor");
    return [name, ...methods.map((method) => `${name}#${method}`)];
  });
}

export function commandFlags() {
  return Object.fromEntries(Object.entries(COMMANDS).map(([name, { flags }]) => [name, flags.join(" ")]));
}

/** The parameters of each run, and the columns of each table that a user may hand in. */
export async function caseIds() {
  const ids = {};
  for (const run of await planRuns(CASES, { targets: [], model: "all", profile: "full" })) {
    const { definition, condition } = run;
    ids[`${run.case}/${condition}/${run.model}`] = Object.keys(run.parameters).join(" ");
    for (const [name, { columns }] of Object.entries(definition.tables(problemOf(definition, condition), condition))) {
      ids[`${run.case}/${condition} table ${name}`] = Object.keys(columns).join(" ");
    }
  }
  return ids;
}

/** The rows of a CSV file, and the root mean square of each column to six digits. */
function digestOf(text) {
  const columns = Object.entries(parseCsv(text));
  const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length) || 0;
  const figures = columns.map(([name, values]) => `${name}=${Number(rms(values).toPrecision(6))}`);
  return [`rows=${columns[0][1].length}`, ...figures].join(" ");
}

/** What `export` writes for each condition that needs no record. */
export async function exportedFiles() {
  const digests = {};
  for (const run of await planRuns(CASES, { targets: [], profile: "full" })) {
    if (run.definition.conditions[run.condition].inputs) continue;
    for (const [name, text] of exportFiles(run, new Records())) {
      const numeric = name.endsWith(".csv") && !name.startsWith("tables/");
      digests[`${run.case}/${run.condition} ${name}`] = numeric
        ? digestOf(text)
        : name === "setup.json"
        ? Object.keys(JSON.parse(text)).join(" ")
        : "";
    }
  }
  return digests;
}
