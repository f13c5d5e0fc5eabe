/**
 * A results folder. Finished runs wait in `.wavegauge/runs/` until all are done; then their tables move into place, and
 * `results.json` last of all. Every file appears by a rename, so an interruption leaves the earlier results whole.
 */
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmdirSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../errors.ts";
import { fileName, replaceFile, writeAtomically } from "../../files.ts";
import { sha256 } from "../../records/catalogue.ts";
import { labelOf, type Results, type Run } from "../result_types.ts";
import { earlierResults, formatResults } from "./file.ts";

const OWN_NAMES = ["results.json", "index.html", "report.html", "summary.md", "junit.xml", "badge.svg"];

/** Where a table of a run lies inside the folder. */
export function tablePath(run: Pick<Run, "case" | "condition" | "model" | "overrides">, table: string): string {
  return [run.case, run.condition, labelOf(run)].map(fileName).join("/") + `/${fileName(table)}.csv`;
}

export class Store implements Disposable {
  /** The results that the folder held when it was opened. */
  readonly earlier: Results | undefined;

  private constructor(readonly folder: string, private readonly lock: Deno.FsFile) {
    this.earlier = earlierResults(folder);
  }

  /**
   * Takes the folder for this process alone. The system frees the lock when the process ends, however it ends.
   *
   * @throws {InputError} If files that are not wavegauge's would be overwritten.
   */
  static async open(folder: string, onWait: () => void = () => {}): Promise<Store> {
    if (existsSync(folder) && !statSync(folder).isDirectory()) throw new InputError(`${folder} is not a folder.`);
    const foreign = OWN_NAMES.find((name) => existsSync(join(folder, name)));
    if (foreign && !existsSync(join(folder, ".wavegauge")) && !earlierResults(folder)) {
      throw new InputError(
        `${join(folder, foreign)} is not wavegauge's and would be overwritten. Choose another --out.`,
      );
    }
    mkdirSync(join(folder, ".wavegauge"), { recursive: true });
    const lock = await Deno.open(join(folder, ".wavegauge", "lock"), { create: true, write: true });
    if (!lock.tryLockSync(true)) {
      onWait();
      await lock.lock(true);
    }
    return new Store(folder, lock);
  }

  [Symbol.dispose](): void {
    this.lock.close();
  }

  /** A folder for wavegauge's own working files. */
  scratch(...parts: string[]): string {
    const path = join(this.folder, ".wavegauge", ...parts);
    mkdirSync(path, { recursive: true });
    return path;
  }

  /** Where a run's tables wait. Any earlier run there is forgotten, since its tables are about to be replaced. */
  stage(fingerprint: string): string {
    const path = this.scratch("runs", fingerprint);
    rmSync(join(path, "run.json"), { force: true });
    return path;
  }

  /** Marks a staged run as finished. */
  keep(run: Run): void {
    writeAtomically(this.#staged(run, "run.json"), JSON.stringify(run));
  }

  /** A finished run with this fingerprint, from an interrupted call or a complete one. */
  finished(fingerprint: string): Run | undefined {
    const staged = this.#staged({ fingerprint }, "run.json");
    const run: Run | undefined = existsSync(staged)
      ? JSON.parse(readFileSync(staged, "utf8"))
      : this.earlier?.runs.find((run) => run.fingerprint === fingerprint);
    const whole = run && Object.values(run.tables).every((path) => existsSync(this.#source(run, path)));
    return whole && run.status !== "error" ? run : undefined;
  }

  #staged({ fingerprint = "none" }: Pick<Run, "fingerprint">, name: string): string {
    return join(this.folder, ".wavegauge", "runs", fileName(fingerprint), name);
  }

  #source(run: Run, path: string): string {
    return existsSync(this.#staged(run, "run.json")) ? this.#staged(run, basename(path)) : join(this.folder, path);
  }

  /** Removes a staged run's files. */
  discard(run: Run): void {
    for (const name of ["run.json", ...Object.values(run.tables).map((path) => basename(path))]) {
      rmSync(this.#staged(run, name), { force: true });
    }
    try {
      rmdirSync(this.#staged(run, ""));
    } catch {
      // It is gone already, or holds something that is not ours.
    }
  }

  /**
   * Puts the tables and `results.json` in place. All is written before anything is replaced, so a full disk changes
   * nothing.
   *
   * @param origin The folder that holds a run's tables, if it is not this one.
   */
  publish(results: Results, origin?: (run: Run) => string): void {
    const pending: ReturnType<typeof replaceFile>[] = [];
    try {
      for (const run of results.runs) {
        for (const path of Object.values(run.tables)) {
          const from = origin ? join(origin(run), path) : this.#source(run, path);
          const to = join(this.folder, path);
          if (from !== to) pending.push(replaceFile(to, (temporary) => copyFileSync(from, temporary)));
        }
      }
      const text = formatResults(results);
      pending.push(replaceFile(join(this.folder, "results.json"), (path) => Deno.writeTextFileSync(path, text)));
    } catch (error) {
      for (const file of pending) file.abandon();
      throw error;
    }
    for (const file of pending) file.commit();
    for (const run of results.runs) this.discard(run);
  }

  /** Writes a report's files, and removes those of the last report that it no longer has, unless they were edited. */
  replaceReport(files: ReadonlyMap<string, string>): void {
    const manifest = join(this.scratch(), "report.json");
    const before: Record<string, string> = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : {};
    for (const [path, text] of files) writeAtomically(join(this.folder, path), text);
    for (const [path, hash] of Object.entries(before)) {
      const file = join(this.folder, path);
      const stale = !files.has(path) && !dirname(path).includes("..") && existsSync(file);
      if (stale && sha256(readFileSync(file)) === hash) rmSync(file);
    }
    writeAtomically(
      manifest,
      JSON.stringify(Object.fromEntries([...files].map(([path, text]) => [path, sha256(text)]))),
    );
  }
}
