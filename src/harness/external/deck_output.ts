/** A case's tables from the run of an exported deck. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import type { Tables } from "../../measure/series.ts";
import { tablesOfOutput } from "../../programs/fields/tables.ts";
import { type Frame, timeInCase } from "../../programs/frame.ts";
import { RunFailure } from "../../programs/program.ts";
import { programNamed } from "../../programs/registry.ts";
import type { Records } from "../../records/store.ts";
import { toOutput } from "../case/measurement.ts";
import type { ResolvedCondition } from "../case/resolve_parameters.ts";
import type { ProgramRecord } from "../result_types.ts";
import { DECK_RECORD, type DeckRecord, readDeckRecord } from "./deck_record.ts";
import { experimentOf, runsOf } from "./decks.ts";
import { isPlaced, wetDepthOf } from "./placement.ts";
import { type Context, fits, type ReadRun, recordOf, withWetDepth } from "./run_reading.ts";

/** A deck's run must last this share of its experiment, since its last output may fall a step short. */
const WHOLE_RUN = 0.99;

/** Whether the program has been run in a deck's folder, or in any of its runs' folders. */
export function hasBeenRun(folder: string, { program, runs }: DeckRecord): boolean {
  return Object.values(runs ?? { "": "." }).some((path) => programNamed(program).hasRun(join(folder, path)));
}

/** One run of an exported deck. */
function readDeck(
  folder: string,
  experiment: Experiment,
  { program, reading, notes }: Context,
): { tables: Tables; made: ProgramRecord } {
  const record = readDeckRecord(folder);
  if (!record || !program.hasRun(folder)) {
    throw new RunFailure(`it has left no output in ${folder}. Run "${program.usage}" there`);
  }
  const output = program.open(folder);
  try {
    const frame: Frame = { ...record, datum: 0 };
    if (!fits(output, frame, experiment)) {
      throw new InputError(`${folder}: the bed of this run is not the case's, where ${DECK_RECORD} puts it.`);
    }
    const tables = tablesOfOutput(
      output,
      frame,
      withWetDepth(experiment, wetDepthOf(reading, frame) ?? record.wetDepth, frame, notes),
      notes,
    );
    const ends = [
      timeInCase(frame, output.fields?.times.at(-1) ?? 0),
      ...Object.values(tables).map(({ t }) => t?.[t.length - 1] ?? -Infinity),
    ];
    const lasted = (Math.max(...ends) - experiment.start) / experiment.duration;
    if (!(lasted >= WHOLE_RUN)) {
      throw new RunFailure(`its output in ${folder} ends after ${Math.floor(100 * lasted)} % of the run`);
    }
    for (const departure of record.departures) notes.add(departure);
    return { tables, made: recordOf(program, output) };
  } finally {
    output.close?.();
  }
}

export function readDecks(
  folder: string,
  record: DeckRecord,
  planned: ResolvedCondition,
  records: Records,
  context: Context,
): ReadRun {
  const target = `${record.case}/${record.condition}`;
  if (record.run) throw new InputError(`${folder} is one of the runs of ${target}. Score the folder that holds runs/.`);
  const same =
    JSON.stringify(Object.entries(record.set).sort()) === JSON.stringify(Object.entries(planned.overrides).sort());
  if (target !== `${planned.definition.id}/${planned.condition}` || !same) {
    const settings = Object.entries(record.set).map(([key, value]) => `${key}=${value}`).join(", ");
    throw new InputError(
      `${folder} holds the deck of ${target}${settings && ` with ${settings}`}. Give the folder alone.`,
    );
  }
  const { gauges, datum, scale } = context.reading;
  if (isPlaced(context.reading) || gauges || datum || scale) {
    throw new InputError(
      `${folder} is an exported deck, so its axes, scale and gauges are in its ${DECK_RECORD}, and no flag sets them.`,
    );
  }
  const subject = experimentOf(planned, records);
  const runs = runsOf(subject).map(([name, experiment]) => (
    { name, ...readDeck(name ? join(folder, record.runs?.[name] ?? `runs/${name}`) : folder, experiment, context) }
  ));
  const [{ tables, made }] = runs;
  if (!("runs" in subject)) return { output: toOutput(tables), made };
  const cpuSeconds = runs.reduce((sum, { made }) => sum + (made.cpuSeconds ?? NaN), 0) || undefined;
  const joined = subject.join(Object.fromEntries(runs.map(({ name, tables }) => [name, tables])));
  return {
    output: toOutput(joined),
    made: { ...made, cpuSeconds, grid: `${runs.length} runs, the first on ${made.grid}` },
  };
}
