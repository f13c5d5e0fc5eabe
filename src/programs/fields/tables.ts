/** The tables of an experiment, from whatever a program's run left. */
import type { Experiment } from "../../experiment/experiment.ts";
import type { Probe } from "../../experiment/probes.ts";
import type { Tables } from "../../measure/series.ts";
import type { Frame } from "../frame.ts";
import { judgedProbes } from "../tank.ts";
import type { ProgramOutput } from "./output.ts";
import { PlacedField } from "./placed.ts";
import { reduceFields } from "./reduce.ts";
import { stationTable } from "./stations.ts";

/** A coarse grid of the right bed misfits by a few hundredths, and one that is shifted or mirrored by tenths or more. */
const MOST_BED_MISFIT = 0.15;

/** Whether a program's bed is the experiment's, where a frame puts it. True if the files give no bed. */
export function bedFits({ fields }: ProgramOutput, frame: Frame, experiment: Experiment): boolean {
  return !fields || new PlacedField(fields, frame, experiment).bedMisfit() <= MOST_BED_MISFIT;
}

/**
 * Gauges come from the program's own stations if it has any there, since those are sampled more finely than fields.
 *
 * @param given Tables that the caller has from elsewhere.
 * @throws {RunFailure} If a field has blown up.
 */
export function tablesOfOutput(
  { fields, stations }: ProgramOutput,
  frame: Frame,
  experiment: Experiment,
  notes: Set<string>,
  given: readonly string[] = [],
): Tables {
  const tables: Tables = {};
  const rest: Record<string, Probe> = {};
  for (const [name, probe] of Object.entries(judgedProbes(experiment))) {
    if (given.includes(name)) continue;
    const gauged = stations && probe.kind === "series" && !(probe.shoreline && fields);
    const table = gauged ? stationTable(stations, probe.gauges, frame, experiment) : undefined;
    if (table) tables[name] = table;
    else rest[name] = probe;
  }
  if (!fields || Object.keys(rest).length === 0) return tables;
  return { ...tables, ...reduceFields(new PlacedField(fields, frame, experiment), rest, notes) };
}
