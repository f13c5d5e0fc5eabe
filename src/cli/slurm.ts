/** `wavegauge validate --slurm`: the shards as a job array, and their merge as a job that waits for it. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../errors.ts";
import { checksumOf } from "../harness/results/manifest.ts";
import { planDigest } from "../harness/run/fingerprint.ts";
import type { PlannedRun } from "../harness/run/plan.ts";
import { denoCommand } from "../package.ts";
import type { Records } from "../records/store.ts";
import { shellCommand } from "../shell.ts";
import { type Call, flagWords } from "./arguments.ts";
import { DECIDING } from "./finish.ts";
import { openStore } from "./open_store.ts";
import { namedRecords, numberFlag } from "./options.ts";
import { note, print, printJson } from "./terminal.ts";

async function sbatch(args: string[]): Promise<{ job: string; code: number }> {
  let output: Deno.CommandOutput;
  try {
    output = await new Deno.Command("sbatch", { args: ["--parsable", ...args] }).output();
  } catch {
    throw new InputError("sbatch was not found. Use --slurm on a cluster's login node, or --shard i/n elsewhere.");
  }
  const job = new TextDecoder().decode(output.stdout).match(/^\d+/m)?.[0];
  if (job) return { job, code: output.code };
  throw new InputError(`sbatch refused the job: ${new TextDecoder().decode(output.stderr).trim().split("\n")[0]}`);
}

export async function submitToSlurm(
  { positionals, flags }: Call,
  plan: readonly PlannedRun[],
  records: Records,
): Promise<number> {
  if (flags.shard) throw new InputError("--slurm makes every shard itself. Give their number with --shards.");
  const count = numberFlag(flags, "shards", { min: 1, max: 10_000, integer: true }) ?? Math.min(4, plan.length);
  const store = await openStore(flags, plan.map((run) => run.case));
  const out = resolve(store.folder);
  // To resume, the shards must find their own earlier folders. Otherwise none may be mistaken for a new one.
  const parent = resolve(store.output.scratch("slurm", `${planDigest(plan, records)}-${count}`));
  const latest = join(parent, "latest");
  const folder = flags.resume && await Deno.readTextFile(latest).catch(() => "") || mkdtempSync(join(parent, "run-"));
  writeFileSync(latest, folder);
  store[Symbol.dispose]();

  const common = namedRecords(flags) ? ["--records", records.folder ?? "none"] : [];
  const script = (name: string, words: string[], tail: string = ""): string => {
    const lines = [
      "#!/bin/sh",
      `${shellCommand(["cd", Deno.cwd()])} || exit 2`,
      `exec ${shellCommand([...denoCommand("main"), ...words, ...common])}${tail}`,
    ];
    writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
    return join(folder, name);
  };
  const shards = script(
    "shard.sh",
    [
      "validate",
      ...positionals,
      ...flagWords(flags, [...DECIDING, "timeout", "resume"]),
      "--baseline",
      "none",
      "--no-report",
    ],
    ` --jobs "${
      flags.jobs ? Number(flags.jobs) : "${SLURM_CPUS_PER_TASK:-1}"
    }" --shard "$SLURM_ARRAY_TASK_ID/${count}"` +
      ` --out ${shellCommand([folder])}/"$SLURM_ARRAY_TASK_ID"`,
  );
  const own = [...new Set(plan.flatMap(({ file }) => file ?? []))].flatMap((file) => ["--case", file]);
  const folders = Array.from({ length: count }, (_, i) => join(folder, String(i + 1)));
  const merge = script("merge.sh", [
    "merge",
    ...folders,
    "--out",
    out,
    ...own,
    ...flagWords(flags, ["baseline", "no-report", "strict", "add"]),
  ]);

  const options = (
    name: string,
    log: string,
  ): string[] => [`--job-name=${name}`, `--chdir=${folder}`, `--output=${log}`, ...flags.sbatch ?? []];
  const results = join(out, "results.json");
  const before = checksumOf(results);
  const array = await sbatch([...options("wavegauge", "shard-%a.log"), `--array=1-${count}`, shards]);
  note(`Submitted ${count} shards as job array ${array.job}. The logs will be in ${folder}.`);
  // After any outcome: a shard with a failed check exits with 1, and the merge names a shard that is missing.
  const waiting = flags.wait ? ["--wait"] : [];
  const joined = await sbatch([
    ...options("wavegauge-merge", "merge.log"),
    `--dependency=afterany:${array.job}`,
    ...waiting,
    merge,
  ]);
  const say = flags.json ? note : print;
  if (!flags.wait) {
    say(`Submitted the merge as job ${joined.job}. It will write ${results}.`);
    return 0;
  }
  say(await Deno.readTextFile(join(folder, "merge.log")).catch(() => `Job ${joined.job} has ended.`));
  // sbatch also exits with 1 when a signal ends the job, which is no verdict.
  if (checksumOf(results) === before) throw new Error(`The merge, job ${joined.job}, ended without writing results.`);
  if (flags.json) printJson(await Deno.readTextFile(results));
  return Math.min(2, joined.code);
}
