/** The runs that the exported decks under some folders stand for. */
import { realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import { InputError } from "../../errors.ts";
import { isFolder } from "../../programs/files.ts";
import { programNamed } from "../../programs/registry.ts";
import { unknownName } from "../../suggest.ts";
import type { Registry } from "../case/load.ts";
import { hasBeenRun } from "../external/deck_output.ts";
import { DECK_RECORD, decksUnder, readDeckRecord } from "../external/deck_record.ts";
import { runId } from "../result_types.ts";
import type { PlannedRun } from "./plan.ts";
import { planExternal } from "./plan_external.ts";

/**
 * Decks of one program and condition, as at two spacings, are told apart by their folders.
 *
 * @param name In place of each program's own.
 * @throws {InputError} If a folder holds no deck, or no deck has been run.
 */
export async function planDecks(
  registry: Registry,
  roots: readonly string[],
  name?: string,
): Promise<{ planned: PlannedRun; paths: string[] }[]> {
  const folders = new Map(roots.flatMap((root) => {
    if (!isFolder(root)) {
      throw new InputError(`${root} is not a folder. Usage: wavegauge score [case/condition] <file or folder>...`);
    }
    const found = decksUnder(root);
    if (found.length > 0) return found.map((folder) => [realpathSync(folder), folder]);
    throw new InputError(
      `${root} holds no exported deck, which has a ${DECK_RECORD}. For any other run, name its case and condition first.`,
    );
  }));
  const decks = [...folders.values()].map((folder) => ({ folder, record: readDeckRecord(folder)! }));
  if (!decks.some(({ folder, record }) => hasBeenRun(folder, record))) {
    const [{ folder, record }] = decks;
    throw new InputError(
      `No deck has been run yet. Run "${programNamed(record.program).usage}" in ${folder}${
        record.runs ? "/runs/*" : ""
      }.`,
    );
  }
  const runs: { planned: PlannedRun; paths: string[] }[] = [];
  for (const { folder, record } of decks) {
    if (!Object.hasOwn(registry, record.case)) {
      throw new InputError(
        `${folder}: ${
          unknownName("built-in case", record.case, Object.keys(registry)).message
        } For a case of your own, name its file first.`,
      );
    }
    const settings = Object.fromEntries(Object.entries(record.set).map(([key, value]) => [key, String(value)]));
    runs.push({
      planned: await planExternal(registry, `${record.case}/${record.condition}`, settings, name ?? record.program),
      paths: [folder],
    });
  }
  for (const twins of Map.groupBy(runs, ({ planned }) => runId(planned)).values()) {
    const names = twins.map(({ paths }) => basename(resolve(paths[0])));
    const labels = new Set(names).size === names.length ? names : twins.map(({ paths }) => paths[0].slice(-150));
    if (twins.length > 1) twins.forEach(({ planned }, i) => planned.model += ` (${labels[i]})`);
  }
  return runs;
}
