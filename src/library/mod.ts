/** Validating and scoring from a program. The harness is loaded only when one of these is called. */
import type { Tables } from "../measure/series.ts";
import type { JudgedRun, Judgement, ScoreOptions, ValidateOptions } from "./judgement.ts";

/**
 * Runs built-in models and judges them, one after another in this process. It writes nothing and compares with no
 * baseline.
 *
 * ```ts
 * import { validate } from "wavegauge";
 *
 * const { verdict, runs } = await validate("lorenz-orbits/LR");
 * console.log(verdict, runs[0].quantities.period);
 * ```
 *
 * @param targets Each is `case`, `case/condition`, or the path of a case of your own.
 * @throws {InputError} If a name or a value is wrong. A solver that breaks gives the verdict `error` instead.
 */
export async function validate(targets: string | string[], options: ValidateOptions = {}): Promise<Judgement> {
  return (await import("./in_process.ts")).validateHere([targets].flat(), options);
}

/**
 * Judges your own model's output on one condition.
 *
 * ```ts
 * import { score } from "wavegauge";
 *
 * const run = await score("conical-island/A", "output", { gauges: ["6", "9", "16", "22"] });
 * console.log(run.verdict);
 * ```
 *
 * @param target `case/condition`.
 * @param output Files and folders, as the command takes them, or tables by the case's names.
 * @throws {InputError} If the output cannot be read, or a name or a value is wrong.
 */
export async function score(
  target: string,
  output: string | string[] | Tables,
  options: ScoreOptions = {},
): Promise<JudgedRun> {
  return (await import("./in_process.ts")).scoreHere(target, output, options);
}
