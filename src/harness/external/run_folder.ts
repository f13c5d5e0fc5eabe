/** A case's tables from a folder as an outside program left it. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import type { TableSpec } from "../../experiment/tables.ts";
import { tablesOfOutput } from "../../programs/fields/tables.ts";
import { namesIn } from "../../programs/files.ts";
import type { Program } from "../../programs/program.ts";
import { programNamed, PROGRAMS } from "../../programs/registry.ts";
import type { Records } from "../../records/store.ts";
import { toOutput } from "../case/measurement.ts";
import type { ResolvedCondition } from "../case/resolve_parameters.ts";
import { readDecks } from "./deck_output.ts";
import { readDeckRecord } from "./deck_record.ts";
import { experimentOf } from "./decks.ts";
import { frameOf, isPlaced, wetDepthOf } from "./placement.ts";
import { readOutput } from "./read_tables.ts";
import { type Context, fits, type ReadRun, recordOf, withWetDepth } from "./run_reading.ts";
import { markStillness } from "./stillness.ts";
import { datumInMetres } from "./units.ts";

/** The program whose deck or output a folder holds, if any. */
export function programIn(folder: string): Program | undefined {
  const record = readDeckRecord(folder);
  return record ? programNamed(record.program) : PROGRAMS.find((program) => program.hasRun(folder));
}

/** A run that a user set up. Stations that are named, or that no frame can place, are read in their order. */
async function readOwnRun(
  folder: string,
  planned: ResolvedCondition,
  specs: Record<string, TableSpec>,
  records: Records,
  context: Context,
): Promise<ReadRun> {
  const { program, reading, notes } = context;
  const experiment = experimentOf(planned, records);
  if ("runs" in experiment) {
    throw new InputError(
      `${planned.definition.id}/${planned.condition} takes several runs. Export its decks, or hand in its table.`,
    );
  }
  const frame = frameOf(reading, experiment, reading.scale, datumInMetres(reading));
  const output = program.open(folder);
  try {
    const placed = fits(output, frame, experiment);
    const advice = `Say where it lies with --origin and --mirror${
      experiment.scale ? ", and give --depth if it is in metres" : ""
    }.`;
    if (!placed && (isPlaced(reading) || !output.stations)) {
      throw new InputError(
        `${folder}: the bed of this run is not the case's, with its (0, 0) at ${frame.origin.join(", ")}. ${advice}`,
      );
    }
    if (!placed) notes.add(`The grid does not lie on the case's bed, so no field was read. ${advice}`);
    const usable = !placed ? {} : reading.gauges && output.stations ? { fields: output.fields } : output;
    const beside = namesIn(folder, /\.csv$/).filter((name) => Object.hasOwn(specs, name.slice(0, -4)));
    const wet = placed ? withWetDepth(experiment, wetDepthOf(reading, frame), frame, notes) : experiment;
    const named = reading.gauges && output.stations ? ["gauges"] : [];
    const tables = tablesOfOutput(usable, frame, wet, notes, named);
    const files = [
      ...tables.gauges || beside.includes("gauges.csv") || !specs.gauges ? [] : output.stations?.files ?? [],
      ...beside.map((name) => join(folder, name)),
    ];
    const read = files.length > 0
      ? await readOutput(files, specs, reading, notes).catch((error) => {
        throw placed || !(error instanceof InputError)
          ? error
          : new InputError(`${error.message} The grid does not lie on the case's bed. ${advice}`);
      })
      : {};
    return { output: { ...toOutput(tables), ...read }, made: recordOf(program, output) };
  } finally {
    output.close?.();
  }
}

/**
 * @throws {RunFailure} If the run broke, stopped early or was never made.
 * @throws {InputError} If its files cannot be read, or do not lie on the case.
 */
export async function readRunFolder(
  folder: string,
  planned: ResolvedCondition,
  specs: Record<string, TableSpec>,
  records: Records,
  context: Context,
): Promise<ReadRun> {
  const record = readDeckRecord(folder);
  context.notes.add(`Read ${folder} as a run of ${context.program.title}.`);
  const { output, made } = record
    ? readDecks(folder, record, planned, records, context)
    : await readOwnRun(folder, planned, specs, records, context);
  const judged = Object.entries(output).filter(([name]) => specs[name]).map(([name, columns]) => {
    const [axis] = Object.keys(columns);
    return [
      name,
      specs[name].kind === "series" && !columns[axis].origin ? markStillness(columns, axis, new Set()) : columns,
    ];
  });
  return { output: Object.fromEntries(judged), made };
}
