/** Measures an outside model's files with the code that measures ours. */

import { join } from "node:path";
import { fileName } from "../../files.ts";
import type { Series, Table, Tables } from "../../measure/series.ts";
import { writeCsv } from "../../records/csv.ts";
import type { Records } from "../../records/store.ts";
import type { Output } from "../case/measurement.ts";
import { loadReferences } from "../case/references.ts";
import type { ResolvedCondition } from "../case/resolve_parameters.ts";
import { measure, type Outcome, problemPart } from "../case/solve_and_measure.ts";
import { judge } from "../judge/checks.ts";
import { hints } from "./hints.ts";
import { readOutput } from "./read_tables.ts";
import type { Reading } from "./units.ts";

/** One table for storage. Gauges on different clocks share the union of their times, with blanks between samples. */
function joined(columns: Output[string]): Table {
  const [[axis, first], ...others] = Object.entries(columns);
  const sameClock = ({ x }: Series): boolean =>
    x === first.x || x.length === first.x.length && Array.prototype.every.call(x, (t, i) => t === first.x[i]);
  if (others.every(([, series]) => sameClock(series))) {
    return Object.fromEntries(Object.entries(columns).map(([n, s]) => [n, s.y]));
  }
  const all = new Float64Array(others.reduce((sum, [, { x }]) => sum + x.length, 0));
  others.reduce((at, [, { x }]) => (all.set(x, at), at + x.length), 0);
  all.sort();
  const times = all.filter((time, i) => i === 0 || time !== all[i - 1]);
  const spread = ({ x, y }: Series): Float64Array => {
    let next = 0;
    return times.map((time) => x[next] === time ? y[next++] : NaN);
  };
  return { [axis]: times, ...Object.fromEntries(others.map(([name, series]) => [name, spread(series)])) };
}

/** @throws {InputError} If the files cannot be read. */
export async function scoreFiles(
  planned: ResolvedCondition & { model: string },
  paths: readonly string[],
  reading: Reading,
  records: Records,
): Promise<{ outcome: Outcome; output: Output }> {
  const start = performance.now();
  const { definition, condition, parameters, model } = planned;
  const specs = definition.tables(problemPart(definition, parameters), condition);
  const notes = new Set<string>();
  const output = await readOutput(paths, specs, reading, notes);
  const measured = measure(definition, condition, parameters, output, records);
  const checks = judge({ condition, model, outside: true, ...measured }, loadReferences(definition).groups);
  const { shift } = measured.quantities;
  if (shift !== undefined) {
    notes.add(`A shift of ${Number(shift.toFixed(4))}, fitted once for all gauges, was added to the model's clock.`);
  }
  for (const hint of hints({ ...measured, checks }, output, specs)) notes.add(hint);
  const seconds = (performance.now() - start) / 1000;
  return { output, outcome: { measured, tables: Object.keys(output), notes: [...notes], seconds } };
}

/** The tables in the case's own names and units. */
export function joinOutput(output: Output): Tables {
  return Object.fromEntries(Object.entries(output).map(([name, columns]) => [name, joined(columns)]));
}

/** Writes those tables. */
export function stageOutput(output: Output, folder: string): Tables {
  const tables = joinOutput(output);
  for (const [name, table] of Object.entries(tables)) writeCsv(join(folder, `${fileName(name)}.csv`), table);
  return tables;
}
