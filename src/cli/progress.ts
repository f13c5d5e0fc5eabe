/** Progress on standard error: a line for each run that ends and, on a terminal, a live list of those under way. */
import process from "node:process";
import { faultOf, runVerdict } from "../harness/judge/verdict.ts";
import { runId } from "../harness/result_types.ts";
import type { Observer } from "../harness/run/options.ts";
import { note, paint, rendered } from "./terminal.ts";

export async function showProgress(total: number): Promise<Observer & Disposable> {
  const animated = Deno.stderr.isTerminal() && Deno.env.get("TERM") !== "dumb";
  const live = animated
    ? (await import("log-update")).createLogUpdate(process.stderr, { showCursor: true })
    : undefined;
  const running = new Map<string, number>();
  let done = 0;
  const draw = (): void => {
    const filled = Math.round(24 * done / Math.max(1, total));
    const lines = [...running].slice(0, 12)
      .map(([id, start]) => `  ${id} ${paint("quiet", `${((performance.now() - start) / 1000).toFixed(0)} s`)}`);
    live?.(
      rendered([`${"█".repeat(filled)}${"░".repeat(24 - filled)} ${done}/${total}`, ...lines].join("\n"), Deno.stderr),
    );
  };
  const timer = live && setInterval(draw, 250);
  return {
    started: (run) => void running.set(runId(run), performance.now()),
    ended(run, resumed) {
      running.delete(runId(run));
      const verdict = runVerdict(run);
      const tone = faultOf(run) ? "fail" : verdict === "fail" ? "quiet" : verdict;
      const remark = [resumed ? "kept" : `${run.seconds.toFixed(1)} s`, run.role !== "main" && run.role].filter(Boolean)
        .join(", ");
      const count = `[${String(++done).padStart(String(total).length)}/${total}]`;
      live?.clear();
      note(
        `${paint("quiet", count)} ${paint(tone, verdict.padEnd(10))} ${runId(run)} ${paint("quiet", `(${remark})`)}`,
      );
      draw();
    },
    [Symbol.dispose]() {
      clearInterval(timer);
      live?.clear();
    },
  };
}
