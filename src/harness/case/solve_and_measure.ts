/** One run, in this process: solve, then measure. */
import { messageOf, NEEDS_RECORDS, Unavailable } from "../../errors.ts";
import type { Values } from "../../experiment/parameters.ts";
import type { Tables } from "../../measure/series.ts";
import type { Records } from "../../records/store.ts";
import type { Run } from "../result_types.ts";
import { type Case, describeQuantity } from "./define.ts";
import { Measurement, type Output, toOutput } from "./measurement.ts";

/** The part of a run's parameters that belongs to the problem. A run that is older than a parameter had its default. */
export function problemPart(definition: Case, parameters: Values): Values {
  return Object.fromEntries(
    Object.entries(definition.parameters).map(([key, spec]) => [key, parameters[key] ?? spec.default]),
  );
}

/** The records that drive a condition. @throws {Unavailable} If one is not there. */
export function requireInputs(definition: Case, condition: string, records: Records): readonly string[] {
  const { inputs = [] } = definition.conditions[condition];
  if (!inputs.every((path) => records.has(path))) throw new Unavailable("records", NEEDS_RECORDS);
  return inputs;
}

/**
 * Runs a built-in model. Its tables come back with their columns in the declared order.
 *
 * @throws {Unavailable} If the condition is driven by a record that is not there.
 * @throws {Error} If the solver fails, diverges, or returns tables that the case does not declare.
 */
export async function solve(
  definition: Case,
  condition: string,
  model: string,
  parameters: Values,
  records: Records,
): Promise<Tables> {
  const inputs = requireInputs(definition, condition, records);
  const input = (path: string): number[][] => {
    if (!inputs.includes(path)) throw new Error(`${path} is not an input of ${definition.id}/${condition}`);
    return records.rows(path);
  };
  const tables = await definition.models[model].solve(parameters, { condition, input });
  const specs = definition.tables(problemPart(definition, parameters), condition);
  return Object.fromEntries(
    Object.entries(tables).map(([name, table]) => {
      if (!specs[name]) throw new Error(`The model returned a table "${name}" that the case does not declare`);
      const declared = Object.keys(specs[name].columns);
      const stray = Object.keys(table).find((column) => !declared.includes(column));
      if (stray) throw new Error(`Table ${name} has a column "${stray}" that the case does not declare`);
      const axis = table[declared[0]];
      if (!axis) throw new Error(`Table ${name} lacks its axis, ${declared[0]}`);
      for (const [column, values] of Object.entries(table)) {
        if (values.length !== axis.length) throw new Error(`Column ${column} of table ${name} has the wrong length`);
        const bad = specs[name].kind === "series" ? Array.from(values).findIndex((v) => !Number.isFinite(v)) : -1;
        if (bad >= 0) throw new Error(`The solution diverged: ${column} is ${values[bad]} at ${axis[bad]}`);
      }
      return [name, Object.fromEntries(declared.filter((column) => table[column]).map((c) => [c, table[c]]))];
    }),
  );
}

export type Measured = Pick<Run, "quantities" | "unmeasured" | "noise">;

/** Measures any model's output. */
export function measure(
  definition: Case,
  condition: string,
  parameters: Values,
  output: Output,
  records: Records,
): Measured {
  const problem = problemPart(definition, parameters);
  const m = new Measurement(problem, condition, definition.tables(problem, condition), output, records);
  definition.measure(m);
  const measured: Measured = { quantities: m.quantities };
  for (const [id, error] of Object.entries(m.unmeasured)) {
    const cause = error instanceof Unavailable ? error.lacking : "faulty";
    (measured.unmeasured ??= {})[id] = { cause, reason: error.message };
  }
  for (const id of Object.keys(m.quantities)) {
    const noise = describeQuantity(definition, id)?.noise;
    if (noise) (measured.noise ??= {})[id] = noise;
  }
  return measured;
}

/** What became of one run, before it is judged. */
export type Outcome =
  & Pick<Run, "seconds" | "notes" | "program">
  & ({ measured: Measured; tables: string[] } | { status: "error" | "skip"; reason: string });

/** Runs a built-in model and measures it. Whatever goes wrong is in the outcome, and there are then no tables. */
export async function attempt(
  definition: Case,
  { condition, model, parameters }: Pick<Run, "condition" | "model" | "parameters">,
  records: Records,
): Promise<{ outcome: Outcome; tables: Tables }> {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  try {
    const tables = await solve(definition, condition, model, parameters, records);
    const measured = measure(definition, condition, parameters, toOutput(tables), records);
    return { outcome: { measured, tables: Object.keys(tables), seconds: elapsed() }, tables };
  } catch (error) {
    const status = error instanceof Unavailable ? "skip" : "error";
    return { outcome: { status, reason: messageOf(error), seconds: elapsed() }, tables: {} };
  }
}
