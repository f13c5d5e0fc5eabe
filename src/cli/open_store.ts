/** Opens the folder that a command writes its results into, and says what became of the results that it held. */
import { join } from "node:path";
import { resultsPath } from "../harness/results/file.ts";
import { type Displaced, Store } from "../harness/results/folder.ts";
import { plural } from "../plural.ts";
import { CI_FILES } from "../report/ci_outputs.ts";
import { pageName } from "../report/page_name.ts";
import { shellCommand } from "../shell.ts";
import type { Flags } from "./arguments.ts";
import { defaultOut } from "./defaults.ts";
import { invocation, note } from "./terminal.ts";

/**
 * @param cases Those whose pages will be written.
 * @param inputs What the call reads, apart from its baseline and its configuration.
 */
export function openStore(flags: Flags, cases: readonly string[], inputs: readonly string[] = []): Promise<Store> {
  const baseline = flags.baseline && flags.baseline !== "none" ? [resultsPath(flags.baseline)] : [];
  const pages = flags["no-report"] ? [] : ["index.html", ...new Set(cases.map(pageName))];
  return Store.open(flags.out ?? defaultOut(), {
    replacing: true,
    reading: [...inputs, ...baseline, ...flags.config ? [flags.config] : []],
    writing: [...CI_FILES, ...pages],
    say: note,
  });
}

export function describeDisplaced({ number, dropped, changed, edited, lost }: Displaced, folder: string): string {
  const restore = `${invocation.program} ${shellCommand(["restore", folder.replace(/^-/, "./-"), String(number)])}`;
  const place = join(folder, ".wavegauge", "earlier", String(number));
  const runs = [
    dropped && `${plural(dropped, "other run")}`,
    changed && `earlier results of ${plural(changed, "run")}`,
  ];
  return [
    dropped + changed > 0 &&
    `Set aside from ${folder}: ${runs.filter(Boolean).join(", and ")}. To bring them back:\n  ${restore}`,
    dropped > 0 && "With --add, a call's runs join those in the folder.",
    edited.length > 0 && `${edited.slice(0, 3).join(", ")} had been edited. Your version is in ${place}.`,
    lost.length > 0 &&
    `To save space, the oldest results set aside were deleted: ${lost.slice(0, 3).join(", ")}${
      lost.length > 3 ? ", and more" : ""
    }.`,
  ].filter(Boolean).join("\n");
}
