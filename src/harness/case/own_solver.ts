/** A user's own solver, from its file to a main model of every flume and basin that suits it. */
import { InputError, messageOf } from "../../errors.ts";
import { SOLVERS } from "../../models/registry.ts";
import type { AnySolver } from "../../models/solver.ts";
import type { Case } from "./define.ts";
import { withSolvers } from "./experiment_case.ts";
import { importDefault } from "./load.ts";

/** A solver, and the absolute path of the file that defines it. */
export interface OwnSolver {
  solver: AnySolver;
  file: string;
}

/** An id names folders and table rows. */
const ID = /^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u;

/** @throws {InputError} If the file does not define a solver with an id of its own. */
export async function loadSolver(name: string): Promise<OwnSolver> {
  const { file, value: solver } = await importDefault<AnySolver>(name);
  const lacking = (["id", "description", "parameters", "cannot", "start"] as const).find((field) => !solver?.[field]);
  if (lacking) {
    throw new InputError(`${name} must export defineSolver({ ... }) as its default: it has no "${lacking}".`);
  }
  const { id } = solver!;
  if (typeof id !== "string" || !ID.test(id)) {
    throw new InputError(`The id in ${name} must be letters, digits, ".", "_" and "-": got "${id}".`);
  }
  if (id === "all" || SOLVERS.some((builtIn) => builtIn.id === id)) throw taken(name, id);
  return { solver: solver!, file };
}

function taken(name: string, id: string): InputError {
  return new InputError(`${name} calls itself "${id}", which names a built-in model. Give it an id of its own.`);
}

/** A case with the solver as one more main model, where it suits. @throws {InputError} If the solver's own code throws. */
export function withOwnSolver(definition: Case, { solver, file }: OwnSolver): Case {
  if (Object.hasOwn(definition.models, solver.id)) throw taken(file, solver.id);
  let extended: Case;
  try {
    extended = withSolvers(definition, { [solver.id]: { solver, role: "main" } });
  } catch (error) {
    throw new InputError(`${file} fails on the experiment of ${definition.id}: ${messageOf(error)}`);
  }
  const shared = Object.keys(extended.models[solver.id]?.parameters ?? {}).find((key) => key in definition.parameters);
  if (shared) {
    throw new InputError(
      `${file} has a parameter "${shared}", and so has the case ${definition.id}. Rename the solver's.`,
    );
  }
  return extended;
}
