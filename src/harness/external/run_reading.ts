/** What the readers of exported decks and of users' own runs share. */
import { Unavailable } from "../../errors.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import type { ProgramOutput } from "../../programs/fields/output.ts";
import { bedFits } from "../../programs/fields/tables.ts";
import type { Frame } from "../../programs/frame.ts";
import type { Program } from "../../programs/program.ts";
import type { Output } from "../case/measurement.ts";
import type { ProgramRecord } from "../result_types.ts";
import type { Reading } from "./units.ts";

export interface Context {
  program: Program;
  reading: Reading;
  notes: Set<string>;
}

export interface ReadRun {
  output: Output;
  made: ProgramRecord;
}

/** A bed that is made of records can be checked only where they are. */
export function fits(output: ProgramOutput, frame: Frame, experiment: Experiment): boolean {
  try {
    return bedFits(output, frame, experiment);
  } catch (error) {
    if (error instanceof Unavailable) return true;
    throw error;
  }
}

export function withWetDepth(
  experiment: Experiment,
  wetDepth: number | undefined,
  frame: Frame,
  notes: Set<string>,
): Experiment {
  if (!experiment.wetDepth) return experiment;
  const used = wetDepth ?? experiment.wetDepth;
  const [inCase, inFiles] = [used, used * frame.length].map((value) => Number(value.toPrecision(4)));
  const whose = used === experiment.wetDepth ? "as the case has it" : `where the case has ${experiment.wetDepth}`;
  notes.add(
    `Ground is wet under more than ${inCase}${
      experiment.scale ? ` d (${inFiles} in the files)` : " m"
    } of water, ${whose}.`,
  );
  return { ...experiment, wetDepth: used };
}

export function recordOf({ title }: Program, { version, cpuSeconds, fields }: ProgramOutput): ProgramRecord {
  return { name: title, version, grid: fields?.mesh.description, cpuSeconds };
}
