/** Measures an outside model's files with the code that measures ours. */

import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { lazy } from "../../experiment/curve.ts";
import { fileName } from "../../files.ts";
import type { Series, Table, Tables } from "../../measure/series.ts";
import { isFolder } from "../../programs/files.ts";
import { type Program, RunFailure } from "../../programs/program.ts";
import { PROGRAMS } from "../../programs/registry.ts";
import { writeCsv } from "../../records/csv.ts";
import type { Records } from "../../records/store.ts";
import type { Output } from "../case/measurement.ts";
import { loadReferences } from "../case/references.ts";
import type { ResolvedCondition } from "../case/resolve_parameters.ts";
import { measure, type Measured, type Outcome, problemPart } from "../case/solve_and_measure.ts";
import { judge } from "../judge/checks.ts";
import type { ProgramRecord, Run } from "../result_types.ts";
import { bedOf, fillDryLand } from "./dry_land.ts";
import { hints } from "./hints.ts";
import { isPlaced } from "./placement.ts";
import { readOutput } from "./read_tables.ts";
import { programIn, readRunFolder } from "./run_folder.ts";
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

/**
 * The program whose run folder the paths name. Flags that describe tables ask for the files to be read as tables.
 *
 * @throws {InputError} If there is none, and a flag is for a run folder alone.
 */
export function programOf(paths: readonly string[], reading: Reading): Program | undefined {
  const asTables = [reading.format, reading.units, reading.timeUnit, reading.variable].some(Boolean);
  const program = paths.length === 1 && !asTables && isFolder(paths[0]) ? programIn(paths[0]) : undefined;
  if (program || !(isPlaced(reading) || reading.wetDepth)) return program;
  throw new InputError(
    `--origin, --mirror, --depth and --wet-depth are for the folder of one run of ${
      PROGRAMS.map(({ title }) => title).join(", ")
    }. ` +
      (asTables ? "They do not go with --format, --units, --time-unit or --variable." : `${paths[0]} is none.`),
  );
}

/** A program's run that broke is an outcome too. @throws {InputError} If the files cannot be read. */
export async function scoreFiles(
  planned: ResolvedCondition & { model: string },
  paths: readonly string[],
  reading: Reading,
  records: Records,
): Promise<{ outcome: Outcome; output: Output }> {
  const start = performance.now();
  const { definition, condition, parameters, model } = planned;
  const problem = problemPart(definition, parameters);
  const specs = definition.tables(problem, condition);
  const notes = new Set<string>();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const program = programOf(paths, reading);
  let read: { output: Output; made?: ProgramRecord };
  try {
    read = program
      ? await readRunFolder(paths[0], planned, specs, records, { program, reading, notes })
      : { output: await readOutput(paths, specs, reading, notes) };
    if (Object.keys(read.output).length === 0 && program) {
      throw new InputError(
        `${paths[0]} holds no output of ${program.title} that the case judges. ${[...notes].slice(1).join(" ")}`.trim(),
      );
    }
  } catch (error) {
    if (!(error instanceof RunFailure)) throw error;
    const reason = `${program!.title} did not finish: ${error.message.slice(0, 400)}.`;
    return {
      output: {},
      outcome: { status: "error", reason, seconds: elapsed(), notes: [...notes], program: { name: program!.title } },
    };
  }
  const { made } = read;
  const bed = lazy(() => bedOf(() => definition.setup?.(problem, condition, records)));
  const output = fillDryLand(read.output, specs, bed, notes);
  const { groups } = loadReferences(definition);
  const judged = (tables: Output): Measured & Pick<Run, "checks"> => {
    const measured = measure(definition, condition, parameters, tables, records);
    return { ...measured, checks: judge({ condition, model, outside: true, ...measured }, groups) };
  };
  const { checks, ...measured } = judged(output);
  const { shift } = measured.quantities;
  if (shift !== undefined) {
    notes.add(`A shift of ${Number(shift.toFixed(4))}, fitted once for all gauges, was added to the model's clock.`);
  }
  for (const hint of hints({ ...measured, checks }, output, specs, { judge: judged, bed, notes })) notes.add(hint);
  return {
    output,
    outcome: { measured, tables: Object.keys(output), notes: [...notes], seconds: elapsed(), program: made },
  };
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
