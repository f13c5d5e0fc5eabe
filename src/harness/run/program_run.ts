/** An installed program in the loop: export its deck, run it, and score what it left. */
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { InputError, Unavailable } from "../../errors.ts";
import { writeAtomically } from "../../files.ts";
import { excerpt } from "../../programs/files.ts";
import type { Launch, Program } from "../../programs/program.ts";
import type { Outcome } from "../case/solve_and_measure.ts";
import { deckFiles } from "../external/decks.ts";
import { scoreFiles, stageOutput } from "../external/score.ts";
import type { RunOptions } from "./options.ts";
import type { PlannedRun } from "./plan.ts";
import { brief, runSubprocess } from "./subprocess.ts";

const CPU_FILE = "cpu-time.txt";
/** Runs its arguments, and writes the CPU time of all that they started. */
const TIMED = `"$@"; status=$?; times >${CPU_FILE}; exit $status`;

/** The children's user and system time, from the second line that `times` prints. */
function cpuSecondsIn(folder: string): number {
  const times = [...excerpt(join(folder, CPU_FILE)).matchAll(/(\d+)m([\d.,]+)s/g)].slice(2);
  return times.length === 2
    ? times.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds.replace(",", ".")), 0)
    : NaN;
}

/**
 * A new folder for one run. TELEMAC hands its folder's path to a shell as it is, so the path must hold nothing that a shell
 * would read. @throws {InputError} If no such folder can be had.
 */
function workFolder(usual: string, { id }: Program): string {
  const parent = [usual, tmpdir()].map((path) => realpathSync(path)).find((path) => /^[\w./:\\-]+$/.test(path));
  if (!parent) {
    throw new InputError("A program needs a folder whose path has only letters, digits and . _ -: set TMPDIR to one.");
  }
  return mkdtempSync(join(parent, `${id}-`));
}

/** @returns Why the program stopped, if it says so or did not exit with 0. */
async function launchIn(
  folder: string,
  program: Program,
  launch: Launch,
  seconds: number,
): Promise<{ problem?: string; complaint?: string }> {
  const command = process.platform === "win32" ? launch.command : ["/bin/sh", "-c", TIMED, "sh", ...launch.command];
  // One thread a run, since the pool fills the cores.
  const env = { OMP_NUM_THREADS: process.env.OMP_NUM_THREADS ?? "1", ...launch.env };
  const { problem, log } = await runSubprocess(command, { seconds, cwd: folder, env, group: true });
  writeFileSync(join(folder, "screen.log"), log);
  const complaint = program.complaint?.(log) ?? (problem?.startsWith("exited") ? log.split("\n").at(-1) : undefined);
  return { problem, complaint: complaint && brief(complaint) };
}

/** @param limit Seconds for all the runs of the condition. */
export async function runProgram(
  planned: PlannedRun,
  stage: string,
  options: RunOptions,
  limit: number,
): Promise<Outcome> {
  const { installed, spacing } = planned.outside!;
  const { program, launch } = installed!;
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const work = workFolder(options.store.output.scratch("work"), program);
  const broken = (reason: string): Outcome => (
    {
      status: "error",
      reason,
      seconds: elapsed(),
      notes: [`Its files and log are in ${work}.`],
      program: { name: program.title, version: launch.version },
    }
  );
  try {
    const { files, folders, grid } = deckFiles(planned, program, options.records, spacing);
    for (const [path, data] of files) writeAtomically(join(work, path), data);
    let said: string | undefined;
    for (const folder of folders) {
      const left = folder === folders[0] ? limit : Math.max(1, Math.ceil(limit - elapsed()));
      const { problem, complaint } = await launchIn(join(work, folder), program, launch, left);
      if (problem) return broken(`${program.title} ${problem}${complaint ? `: ${complaint}` : ""}`);
      said ??= complaint;
    }
    const { outcome, output } = await scoreFiles(planned, [work], { unattended: true }, options.records);
    if ("status" in outcome) return broken(`${outcome.reason}${said ? ` It printed: ${said}` : ""}`);
    stageOutput(output, stage);
    const cpuSeconds = Number(folders.reduce((sum, folder) => sum + cpuSecondsIn(join(work, folder)), 0).toFixed(2));
    const made = {
      ...outcome.program!,
      grid,
      version: launch.version ?? outcome.program!.version,
      ...cpuSeconds >= 0 && { cpuSeconds },
    };
    // Fields can fill a disk. The folder's name is random, and results should not be.
    rmSync(work, { recursive: true });
    return {
      ...outcome,
      notes: outcome.notes?.filter((note) => !note.includes(work)),
      program: made,
      seconds: elapsed(),
    };
  } catch (error) {
    if (error instanceof Unavailable) return { status: "skip", reason: error.message, seconds: elapsed() };
    if (error instanceof InputError) return broken(error.message);
    throw error;
  }
}
