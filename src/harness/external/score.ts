/** Measures an outside model's files with the code that measures ours. */

import { join } from "node:path";
import type { TableSpec } from "../../experiment/tables.ts";
import { fileName } from "../../files.ts";
import type { Series, Table, Tables } from "../../measure/series.ts";
import { writeCsv } from "../../records/csv.ts";
import type { Records } from "../../records/store.ts";
import type { Output } from "../case/measurement.ts";
import { loadReferences } from "../case/references.ts";
import type { ResolvedCondition } from "../case/resolve_parameters.ts";
import { measure, type Outcome, problemPart } from "../case/solve_and_measure.ts";
import { judge } from "../judge/checks.ts";
import type { Run } from "../result_types.ts";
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

/** The finite values in order: some ten thousand of them at most, which is plenty for a hint. */
function sample(values: ArrayLike<number>): number[] {
  const stride = Math.ceil(values.length / 10_000);
  const some = Array.from({ length: Math.ceil(values.length / stride) }, (_, i) => values[i * stride]);
  return some.filter(Number.isFinite).sort((a, b) => a - b);
}

function median(values: ArrayLike<number>): number {
  const sorted = sample(values);
  return sorted[sorted.length >> 1];
}

/** The likely cause of a failure that looks like a wrong datum or unit. */
function hints(run: Pick<Run, "quantities" | "checks">, output: Output, specs: Record<string, TableSpec>): string[] {
  if (!run.checks.some(({ status }) => status === "fail")) return [];
  const gauges = Object.entries(output).filter(([name]) => specs[name].kind === "series")
    .flatMap(([, columns]) => Object.values(columns).slice(1));
  const samples = gauges.map(({ y }) => sample(y));
  const level = median(samples.map((sorted) => sorted[sorted.length >> 1]));
  const range = median(samples.map((sorted) => sorted.at(-1)! - sorted[0]));
  if (Math.abs(level) > range / 2) {
    const atRest = median(gauges.map(({ y }) => y[0]));
    const guess = Number((Math.abs(atRest - level) < range / 50 ? atRest : level).toPrecision(3));
    return [`Hint: the gauges swing about ${guess}, not about 0. If that is still water, declare it with --datum.`];
  }
  const ratio = median(
    run.checks.filter(({ reference, unit }) => reference !== 0 && unit !== "s")
      .map(({ quantity, reference }) => run.quantities[quantity] / reference),
  );
  const unit = ratio > 30 && ratio < 300 ? "cm" : ratio >= 300 && ratio < 3000 ? "mm" : undefined;
  return unit
    ? [
      `Hint: the values are about ${
        Math.round(ratio)
      } times the references. If their unit is ${unit}, say --units ${unit}.`,
    ]
    : [];
}

/** @throws {InputError} If the files cannot be read. */
export function scoreFiles(
  planned: ResolvedCondition & { model: string },
  paths: readonly string[],
  reading: Reading,
  records: Records,
): { outcome: Outcome; output: Output } {
  const start = performance.now();
  const { definition, condition, parameters, model } = planned;
  const specs = definition.tables(problemPart(definition, parameters), condition);
  const notes = new Set<string>();
  const output = readOutput(paths, specs, reading, notes);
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
