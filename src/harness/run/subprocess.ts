/** Runs another program under a time limit, without a shell. */
import { spawn } from "node:child_process";
import process from "node:process";
import { stripVTControlCharacters } from "node:util";

export interface Finished {
  /** What went wrong, if it did not exit with 0. */
  problem?: string;
  /** The end of what it printed. */
  log: string;
}

const running = new Set<() => void>();

/** Ends every program that this process started and still runs. */
export function stopSubprocesses(): void {
  for (const stop of running) stop();
}

export function runSubprocess(
  [program, ...args]: readonly string[],
  options: { seconds: number; cwd?: string; env?: Record<string, string>; group?: boolean },
): Promise<Finished> {
  // In a process group of its own, a program can be ended together with whatever it started, such as MPI ranks.
  const detached = options.group === true && Deno.build.os !== "windows";
  const stdin = options.group ? "ignore" : "pipe";
  const env = { ...process.env, ...options.env };
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd: options.cwd, env, detached, stdio: [stdin, "pipe", "pipe"] });
    let log = "";
    let problem: string | undefined;
    const stop = (): void => {
      try {
        if (detached) process.kill(-child.pid!, "SIGKILL");
        else child.kill("SIGKILL");
      } catch {
        // It has ended already.
      }
    };
    const timer = setTimeout(() => {
      problem = `did not finish within ${options.seconds} s`;
      stop();
      finish();
    }, Math.min(2 ** 31 - 1, 1000 * options.seconds));
    const finish = (): void => {
      clearTimeout(timer);
      running.delete(stop);
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream?.destroy();
      resolve({ problem, log: stripVTControlCharacters(log).trim() });
    };
    running.add(stop);
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (text) => log = (log + text).slice(-20_000));
    child.on("error", (error: Error & { code?: string }) => {
      problem = `could not be started (${error.code === "ENOENT" ? `${program} was not found` : error.message})`;
      finish();
    });
    child.on("close", (code, signal) => {
      if (code !== 0) problem ??= signal ? `was ended by ${signal}` : `exited with status ${code}`;
      finish();
    });
  });
}
