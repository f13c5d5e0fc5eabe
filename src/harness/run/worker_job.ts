/** The part of a run that happens in a worker process. */

import { join } from "node:path";
import { messageOf } from "../../errors.ts";
import type { Values } from "../../experiment/parameters.ts";
import { fileName } from "../../files.ts";
import { writeCsv } from "../../records/csv.ts";
import { Records } from "../../records/store.ts";
import { loadCase, type Registry } from "../case/load.ts";
import { loadSolver, withOwnSolver } from "../case/own_solver.ts";
import { attempt, type Outcome } from "../case/solve_and_measure.ts";

export interface Job {
  /** An id or a path. */
  case: string;
  condition: string;
  model: string;
  /** The path of a user's own solver, if that is the model. */
  solverFile?: string;
  parameters: Values;
  records?: string;
  /** Where the tables go. */
  folder: string;
}

export async function performJob(registry: Registry, job: Job): Promise<Outcome> {
  const { definition: stated } = await loadCase(registry, job.case);
  const definition = job.solverFile ? withOwnSolver(stated, await loadSolver(job.solverFile)) : stated;
  const { outcome, tables } = await attempt(definition, job, new Records(job.records));
  try {
    for (const [name, table] of Object.entries(tables)) writeCsv(join(job.folder, `${fileName(name)}.csv`), table);
    return outcome;
  } catch (error) {
    return { status: "error", reason: messageOf(error), seconds: outcome.seconds };
  }
}
