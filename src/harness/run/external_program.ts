/** A user's program in the loop: export the set-up, run it, and score what it wrote. */
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError, Unavailable } from "../../errors.ts";
import { fileName, writeAtomically } from "../../files.ts";
import type { Outcome } from "../case/solve_and_measure.ts";
import { exportFiles } from "../external/export.ts";
import { scoreFiles, stageOutput } from "../external/score.ts";
import type { RunOptions } from "./options.ts";
import type { PlannedRun } from "./plan.ts";
import { brief, runSubprocess } from "./subprocess.ts";

export async function runOutside(planned: PlannedRun, stage: string, options: RunOptions): Promise<Outcome> {
  const { command, folder, timeout, spacing, reading } = planned.outside!;
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  // A new folder each time, so that yesterday's output is never scored as today's.
  const work = resolve(mkdtempSync(join(options.store.output.scratch("work"), `${fileName(planned.case)}-`)));
  const places = {
    setup: join(work, "setup"),
    output: join(work, "output"),
    case: planned.case,
    condition: planned.condition,
  };
  try {
    for (const [path, text] of exportFiles(planned, options.records, spacing)) {
      writeAtomically(join(places.setup, path), text);
    }
    mkdirSync(places.output);
    const { problem, log } = await runSubprocess(
      command.map((word) =>
        word.replace(/\{(setup|output|case|condition)\}/g, (_, key: keyof typeof places) => places[key])
      ),
      {
        seconds: options.timeout ?? timeout,
        cwd: folder,
        env: { WAVEGAUGE_SETUP: places.setup, WAVEGAUGE_OUTPUT: places.output },
        group: true,
      },
    );
    writeFileSync(join(work, "log.txt"), log);
    if (problem) {
      const reason = `${command[0]} ${problem}${log ? `: ${brief(log.split("\n").at(-1)!)}` : ""}`;
      return { status: "error", reason, seconds: elapsed(), notes: [`Its files and log are in ${work}.`] };
    }
    const { outcome, output } = await scoreFiles(
      planned,
      [places.output],
      { ...reading, unattended: true },
      options.records,
    );
    stageOutput(output, stage);
    // The folder's name is random, and results should not be.
    const notes = outcome.notes?.map((note) => note.replaceAll(places.output, "output"));
    return { ...outcome, notes, seconds: elapsed() };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Unavailable)) throw error;
    return { status: error instanceof Unavailable ? "skip" : "error", reason: error.message, seconds: elapsed() };
  }
}
