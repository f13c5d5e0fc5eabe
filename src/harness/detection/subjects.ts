/** Takes the main models' tables from a results folder. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseCsv } from "../../records/csv.ts";
import type { Case } from "../case/define.ts";
import { loadReferences } from "../case/references.ts";
import { problemOf } from "../case/resolve_parameters.ts";
import { isExploratory, type Run } from "../result_types.ts";
import type { Subject } from "./examiner.ts";

/** One for each condition of the case that a built-in main model has answered with tables that anyone could hand in. */
export function subjectsOf(definition: Case, runs: readonly Run[], folder: string): Subject[] {
  const { groups } = loadReferences(definition);
  return Object.keys(definition.conditions).flatMap((condition) => {
    const run = runs.find((run) =>
      run.case === definition.id && run.condition === condition && run.role === "main" && !run.outside &&
      !isExploratory(run)
    );
    const parameters = problemOf(definition, condition);
    const specs = definition.tables(parameters, condition);
    const files = Object.entries(run?.tables ?? {}).filter(([name]) =>
      specs[name] && specs[name].kind !== "diagnostic"
    );
    if (!run || files.length === 0) return [];
    const tables = Object.fromEntries(
      files.map(([name, path]) => [name, parseCsv(readFileSync(join(folder, path), "utf8"))]),
    );
    return [{ definition, groups, condition, model: run.model, parameters, tables }];
  });
}
