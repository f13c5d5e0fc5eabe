/** Writes a TELEMAC results file of any size: a wave that sloshes round the conical island. */
import { closeSync, openSync, writeSync } from "node:fs";
import { CASES } from "../cases/mod.ts";
import type { Experiment } from "../src/experiment/experiment.ts";
import { loadCase } from "../src/harness/case/load.ts";
import { problemOf } from "../src/harness/case/resolve_parameters.ts";
import { noInput } from "../src/models/use.ts";
import { evenFaces } from "../src/programs/deck_parts.ts";
import { rectangleMesh } from "../src/programs/telemac/deck.ts";
import { selafinHead, selafinStep } from "../src/programs/telemac/selafin.ts";

export const FIELDS_CONDITION = "conical-island/A";

const SPACING = 0.075;
const DURATION = 20;

/** About 126,000 points, and as many time steps as make up the size. */
export async function writeFields(file: string, bytes: number): Promise<void> {
  const { definition } = await loadCase(CASES, "conical-island");
  const { domain, bed } = definition.experiment!(problemOf(definition, "A"), "A", noInput) as Experiment;
  const mesh = rectangleMesh(evenFaces(domain.x, SPACING), evenFaces(domain.y!, SPACING));
  const bottom = Float64Array.from(mesh.x, (x, k) => bed(x, mesh.y[k]));
  const descriptor = openSync(file, "w");
  const write = (records: Uint8Array[]): void => records.forEach((record) => writeSync(descriptor, record));
  write(selafinHead(mesh, mesh.boundary, [["WATER DEPTH", "M"], ["BOTTOM", "M"]]));
  const steps = Math.ceil(bytes / (8 * bottom.length));
  for (let step = 0; step < steps; step++) {
    const time = DURATION * step / steps;
    const depth = bottom.map((level, k) => Math.max(0, 0.02 / (1 + (time - mesh.x[k] / 1.8) ** 2) - level));
    write(selafinStep(time, [depth, bottom]));
  }
  closeSync(descriptor);
}
