/** The part of a run that happens in a worker process. */

import { join } from "node:path";
import { messageOf, Unavailable } from "../../errors.ts";
import type { Values } from "../../experiment/parameters.ts";
import { fileName } from "../../files.ts";
import { writeCsv } from "../../records/csv.ts";
import { Records } from "../../records/store.ts";
import { loadCase, type Registry } from "../case/load.ts";
import { toOutput } from "../case/measurement.ts";
import { measure, type Outcome, solve } from "../case/solve_and_measure.ts";

export interface Job {
  /** An id or a path. */
  case: string;
  condition: string;
  model: string;
  parameters: Values;
  records?: string;
  /** Where the tables go. */
  folder: string;
}

export async function performJob(registry: Registry, job: Job): Promise<Outcome> {
  const { definition } = await loadCase(registry, job.case);
  const records = new Records(job.records);
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  try {
    const tables = await solve(definition, job.condition, job.model, job.parameters, records);
    const measured = measure(definition, job.condition, job.parameters, toOutput(tables), records);
    const seconds = elapsed();
    for (const [name, table] of Object.entries(tables)) {
      writeCsv(join(job.folder, `${fileName(name)}.csv`), table);
    }
    return { measured, tables: Object.keys(tables), seconds };
  } catch (error) {
    return { status: error instanceof Unavailable ? "skip" : "error", reason: messageOf(error), seconds: elapsed() };
  }
}
