/**
 * Makes one run and exits. Each run has a process of its own, because a thread that hangs cannot be stopped at once, and
 * one that runs out of memory takes the others with it.
 */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { CASES } from "../../cases/mod.ts";
import { type Job, performJob } from "../harness/run/worker_job.ts";

// The parent holds standard input open. A thread waits for it to close, so that a killed parent leaves no orphan.
const WATCHDOG = `await Deno.stdin.read(new Uint8Array(1)); Deno.kill(Deno.pid, "SIGKILL");`;
new Worker(URL.createObjectURL(new Blob([WATCHDOG], { type: "text/javascript" })), { type: "module" });

// A write past the limit on a file's size must fail with its cause, and not end the process.
if (Deno.build.os !== "windows") Deno.addSignalListener("SIGXFSZ", () => {});

const job: Job = JSON.parse(Deno.args[0]);
const outcome = await performJob(CASES, job);
writeFileSync(join(job.folder, "outcome.json"), JSON.stringify(outcome));
process.exit(0);
