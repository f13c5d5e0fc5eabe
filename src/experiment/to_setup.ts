/** From an experiment to the set-up that `export` writes and the report draws. */
import type { Batch, Experiment } from "./experiment.ts";
import { instructionsOf } from "./instructions.ts";
import type { Setup } from "./setup.ts";
import { unitsOf, waveTables } from "./wave_files.ts";

/**
 * The set-up of an experiment, or of a batch's example with the batch's runs beside it. Its waves are tabulated only when
 * they are read, so it can be drawn without the records that drive it.
 *
 * @param further Files that are offered beside the experiment's own.
 */
export function setupOf(subject: Experiment | Batch, further: Setup["waves"] = {}): Setup {
  const batch = "runs" in subject ? subject : undefined;
  const experiment = "runs" in subject ? subject.example : subject;
  const { domain, survey: { spacing, ...extent } = {}, probes, bed, wetDepth } = experiment;
  const instructions = instructionsOf(experiment);
  return {
    instructions: batch
      ? `${batch.notes}\n\nEach run has a folder of its own under \`runs/\`. This folder holds one example:\n\n${instructions}`
      : instructions,
    domain: { ...domain, ...extent },
    lengthUnit: unitsOf(experiment).length,
    bed,
    spacing,
    wetDepth,
    gauges: Object.values(probes).flatMap((probe) => probe.kind === "series" && !probe.diagnostic ? probe.gauges : []),
    get waves(): Setup["waves"] {
      return { ...waveTables(experiment), ...further };
    },
    experiment,
    runs: batch?.runs,
  };
}
