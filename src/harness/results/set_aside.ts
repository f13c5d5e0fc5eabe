/** Earlier results that a later call took the place of. Each set is a results folder in `.wavegauge/earlier/<number>`. */
import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Results, runId } from "../result_types.ts";
import { earlierResults } from "./file.ts";
import type { OutputFolder } from "./output_folder.ts";

/** Past any of these the oldest sets are deleted. The newest is always kept. */
export const KEPT = {
  bytes: 200_000_000,
  sets: 100,
  /** Sets that hold only older results of runs which are at hand anyway. */
  superseded: 5,
} as const;

/** Marks a set that holds a file which the user edited. It is never deleted. */
const EDITED = "edited";

export interface EarlierSet {
  number: number;
  folder: string;
}

/** Newest first. */
export function earlierSets(output: OutputFolder): EarlierSet[] {
  const parent = output.scratch("earlier");
  return readdirSync(parent, { withFileTypes: true }).filter((entry) => entry.isDirectory() && /^\d+$/.test(entry.name))
    .map(({ name }) => ({ number: Number(name), folder: join(parent, name) })).sort((a, b) => b.number - a.number);
}

/** Copies files of the folder into a new set. If that fails, no part of the set is left. */
export function setAside(output: OutputFolder, paths: readonly string[], edited: boolean): EarlierSet {
  const number = (earlierSets(output)[0]?.number ?? 0) + 1;
  const folder = join(output.scratch("earlier"), String(number));
  using draft = output.draft();
  for (const path of paths) draft.copy(path, join(output.path, path));
  if (edited) writeFileSync(join(draft.folder, EDITED), "");
  mkdirSync(dirname(folder), { recursive: true });
  Deno.renameSync(draft.folder, folder);
  return { number, folder };
}

function bytesOf(path: string): number {
  const stat = lstatSync(path);
  return stat.isDirectory() ? readdirSync(path).reduce((sum, name) => sum + bytesOf(join(path, name)), 0) : stat.size;
}

/** Deletes sets until the rest are within the bounds. @returns The runs of which no result is left. */
export function prune(output: OutputFolder, current: Results | undefined): string[] {
  const atHand = new Set(current?.runs.map(runId));
  const lost = new Set<string>();
  const used = { bytes: 0, sets: 0, superseded: 0 };
  for (const { folder } of earlierSets(output)) {
    if (existsSync(join(folder, EDITED))) continue;
    const ids = earlierResults(folder)?.runs.map(runId) ?? [];
    const only = ids.filter((id) => !atHand.has(id));
    const bytes = bytesOf(folder);
    const full = used.sets >= KEPT.sets || used.bytes + bytes > KEPT.bytes;
    if (used.sets > 0 && (full || (only.length === 0 && used.superseded >= KEPT.superseded))) {
      rmSync(folder, { recursive: true });
      for (const id of only) lost.add(id);
      continue;
    }
    used.bytes += bytes;
    used.sets++;
    if (only.length === 0) used.superseded++;
    for (const id of only) atHand.add(id);
  }
  return [...lost].filter((id) => !atHand.has(id));
}
