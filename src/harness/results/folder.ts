/** A results folder: the runs that it holds, those that wait to join it, and those that were set aside. */
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../../records/catalogue.ts";
import { type Results, type Run, runId } from "../result_types.ts";
import type { Draft } from "./draft.ts";
import { earlierResults, formatResults, readResults } from "./file.ts";
import { checksumOf } from "./manifest.ts";
import { type FolderOptions, OutputFolder } from "./output_folder.ts";
import { obstacleOn, storedTable, tablePath } from "./paths.ts";
import { recogniseResults } from "./recognise.ts";
import { prune, setAside } from "./set_aside.ts";
import { StagedRuns } from "./staged_runs.ts";

export const RESULTS_FILE = "results.json";

/** What became of the results that a folder held before a call. */
export interface Displaced {
  /** The number under which they were set aside. */
  number: number;
  /** How many of their runs the folder no longer has, and how many it now has with other results. */
  dropped: number;
  changed: number;
  /** Files that the user had edited, which are kept there for good. */
  edited: string[];
  /** Runs of still older sets that were deleted, to keep within the bounds. */
  lost: string[];
}

/** A digest of what a report or a badge describes. */
export function subjectOf(results: readonly Results[]): string {
  return sha256(
    JSON.stringify(results.map(({ environment, runs }) => [environment, runs.map((run) => run.quantities)])),
  );
}

export class Store implements Disposable {
  readonly folder: string;
  /** The results that the folder held when it was opened. */
  readonly earlier: Results | undefined;
  readonly staged: StagedRuns;
  /** The runs of this call whose tables are staged, by fingerprint. */
  readonly #fresh = new Set<string | undefined>();

  private constructor(readonly output: OutputFolder) {
    this.folder = output.path;
    this.earlier = earlierResults(output.path);
    this.staged = new StagedRuns(output);
  }

  /**
   * @param options `replacing` if the call takes the place of the folder's results.
   * @throws {InputError} If it would overwrite a file of the user's, one that it reads, or results that cannot be read.
   */
  static async open(
    folder: string,
    options: Pick<FolderOptions, "reading" | "writing" | "say"> & { replacing?: boolean } = {},
  ): Promise<Store> {
    const file = join(folder, RESULTS_FILE);
    if (options.replacing && existsSync(file)) requireResults(file);
    const output = await OutputFolder.open(folder, {
      ...options,
      manifest: "wavegauge-files.json",
      recognise: recogniseResults,
    });
    try {
      if (options.replacing) output.refuseUnwritable(RESULTS_FILE, true);
      return new Store(output);
    } catch (error) {
      output[Symbol.dispose]();
      throw error;
    }
  }

  [Symbol.dispose](): void {
    this.output[Symbol.dispose]();
  }

  /** Marks a staged run as finished. */
  keep(run: Run): void {
    this.staged.keep(run);
    this.#fresh.add(run.fingerprint);
  }

  #holds(run: Run): boolean {
    return Object.values(run.tables).every((path) => this.output.isIntact(path));
  }

  /** The folder's results, with the runs whose tables are still as they were written. */
  joinable(): Results | undefined {
    return this.earlier && { ...this.earlier, runs: this.earlier.runs.filter((run) => this.#holds(run)) };
  }

  /** A finished run with this fingerprint, from an interrupted call or a complete one, if nothing of it was changed. */
  finished(fingerprint: string): Run | undefined {
    const staged = this.staged.find(fingerprint);
    const stored = this.earlier?.runs.find((run) => run.fingerprint === fingerprint);
    const run = staged ?? (stored && this.output.isIntact(RESULTS_FILE) && this.#holds(stored) ? stored : undefined);
    if (!run || run.status === "error") return undefined;
    if (staged) this.#fresh.add(fingerprint);
    return run;
  }

  /**
   * Copies the tables of the results into a draft, each to its own place whatever the results call it.
   *
   * @param origin The folder that holds a run's tables, if it is not this one.
   * @returns The results with those places.
   */
  gather(results: Results, draft: Draft, origin?: (run: Run) => string | undefined): Results {
    const runs = results.runs.map((run) => {
      const folder = origin?.(run) ?? (this.#fresh.has(run.fingerprint) ? undefined : this.folder);
      const tables = Object.keys(run.tables).map((name) => {
        draft.copy(tablePath(run, name), folder ? storedTable(folder, run, name) : this.staged.fileOf(run, name));
        return [name, tablePath(run, name)];
      });
      return { ...run, tables: Object.fromEntries(tables) };
    });
    return { ...results, runs };
  }

  /**
   * Commits a draft in the place of what the folder holds. Earlier results that would be lost are set aside first.
   *
   * @param results Absent if the folder is to hold only a report of other folders.
   */
  publish(draft: Draft, subject: string, results?: Results): Displaced | undefined {
    if (results) draft.write(RESULTS_FILE, formatResults(results));
    const now = new Map(results?.runs.map((run) => [runId(run), JSON.stringify(run.quantities)]));
    const before = this.earlier?.runs ?? [];
    const dropped = before.filter((run) => !now.has(runId(run))).length;
    const changed = before.filter((run) => now.get(runId(run)) !== JSON.stringify(run.quantities)).length - dropped;
    const files = [
      RESULTS_FILE,
      ...before.flatMap((run) => Object.keys(run.tables).map((name) => tablePath(run, name))),
    ]
      .filter((path) => this.earlier && !obstacleOn(this.folder, path) && checksumOf(join(this.folder, path)));
    const edited = files.filter((path) => !this.output.isIntact(path));
    const set = dropped + changed + edited.length > 0 ? setAside(this.output, files, edited.length > 0) : undefined;
    try {
      this.output.commit(draft, { subject, saved: edited });
    } catch (error) {
      if (set) rmSync(set.folder, { recursive: true });
      throw error;
    }
    for (const fingerprint of this.#fresh) this.staged.discard({ fingerprint });
    return set && { number: set.number, dropped, changed, edited, lost: prune(this.output, results) };
  }
}

/** Results that are cut short, or of a later release, are someone's only copy and are never replaced. */
function requireResults(file: string): void {
  try {
    readResults(file);
  } catch (error) {
    (error as Error).message += " It is not wavegauge's to overwrite: move it, or choose another --out.";
    throw error;
  }
}
