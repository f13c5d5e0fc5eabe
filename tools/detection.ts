/**
 * Tries the library of wrong models on the main models' tables in a results folder. It prints what each condition
 * cannot see, and stores that in `reference-data/detection/`.
 *
 *     deno task detection <results folder> [case[/condition]...] [--check | --print]
 *
 * `--print` stores nothing. `--check` stores nothing, and exits 1 if the stored table is not what is found. Every form
 * exits 1 if a mild alteration fails. The records are those in `WAVEGAUGE_RECORDS`. Without them a condition that uses
 * them is tried without them alone, and is not stored.
 */
import { dirname } from "node:path";
import { CASES } from "../cases/mod.ts";
import { InputError } from "../src/errors.ts";
import { loadCase, requireCondition, splitTarget } from "../src/harness/case/load.ts";
import { readResults, resultsPath } from "../src/harness/results/file.ts";
import type { Job, Reply } from "./detection_worker.ts";

const MOST_THREADS = 8;

/** A job for each case that is named, or else for every case. @throws {InputError} */
async function jobsOf(args: string[]): Promise<Job[]> {
  const flags = args.filter((word) => word.startsWith("--"));
  const [path, ...targets] = args.filter((word) => !flags.includes(word));
  if (!path || flags.length > 1 || flags.some((flag) => !["--check", "--print"].includes(flag))) {
    throw new InputError("Usage: deno task detection <results folder> [case[/condition]...] [--check | --print]");
  }
  const mode = (flags[0]?.slice(2) ?? "store") as Job["mode"];
  const { runs } = readResults(path);
  const named = Deno.env.get("WAVEGAUGE_RECORDS");
  const records = named && named !== "none" ? named : undefined;
  const asked = (targets.length > 0 ? targets : Object.keys(CASES)).map(splitTarget);
  return await Promise.all([...Map.groupBy(asked, ({ name }) => name)].map(async ([name, group]) => {
    const { definition } = await loadCase(CASES, name);
    const conditions = group.flatMap(({ condition }) =>
      condition ? requireCondition(definition, condition) : Object.keys(definition.conditions)
    );
    const own = runs.filter((run) => run.case === definition.id);
    return { name, conditions, runs: own, folder: dirname(resultsPath(path)), records, mode };
  }));
}

/** Takes jobs from the queue until it is empty. */
async function drain(queue: Job[]): Promise<Reply[]> {
  const worker = new Worker(import.meta.resolve("./detection_worker.ts"), { type: "module" });
  const replies: Reply[] = [];
  for (let job = queue.shift(); job; job = queue.shift()) {
    const reply = await new Promise<Reply>((resolve) => {
      worker.onmessage = ({ data }): void => resolve(data);
      worker.postMessage(job);
    });
    for (const line of reply.lines) console.log(line);
    replies.push(reply);
  }
  worker.terminate();
  return replies;
}

try {
  const queue = await jobsOf(Deno.args);
  const threads = Math.min(queue.length, navigator.hardwareConcurrency, MOST_THREADS);
  const replies = (await Promise.all(Array.from({ length: threads }, () => drain(queue)))).flat();
  const total = (count: "tried" | "wrong"): number => replies.reduce((sum, reply) => sum + reply[count], 0);
  if (total("tried") === 0) throw new InputError("The results hold no main model's tables for these cases.");
  console.log(`Conditions tried: ${total("tried")}. Things wrong: ${total("wrong")}.`);
  Deno.exit(total("wrong") > 0 ? 1 : 0);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exit(2);
}
