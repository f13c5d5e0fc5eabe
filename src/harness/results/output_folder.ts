/**
 * The one owner of a folder that wavegauge writes into. It replaces or removes only what it wrote and finds unedited,
 * leaves alone what the call is reading, and follows no link. A commit happens whole or not at all.
 */
import { existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../errors.ts";
import { Draft } from "./draft.ts";
import { checksumOf, formatManifest, type Manifest, readManifest } from "./manifest.ts";
import { isWithin, obstacleOn, realPath } from "./paths.ts";

const WORKING = ".wavegauge";

export interface FolderOptions {
  /** The name of the list of its files. */
  manifest: string;
  /** For a folder with no such list, as an earlier release left it: the files that are wavegauge's, by path. */
  recognise(folder: string): Manifest["files"];
  /** The files and folders that the call reads. */
  reading?: readonly string[];
  /** What the call is sure to write, so that it is refused before any time is spent. */
  writing?: readonly string[];
  say?(message: string): void;
}

export interface Commit {
  /** A digest of what the new files describe. If the folder already describes that, its other files stay. */
  subject: string;
  /** Files that stay as they are in any case. */
  keep?: readonly string[];
  /** Edited files that may be replaced or removed, because a copy of each has been set aside. */
  saved?: readonly string[];
}

/** @returns The lock, unless the file system has none. The system frees it however the process ends. */
async function lockFolder(folder: string, say: (message: string) => void): Promise<Deno.FsFile | undefined> {
  const lock = await Deno.open(join(folder, WORKING, "lock"), { create: true, write: true });
  try {
    if (!lock.tryLockSync(true)) {
      say(`Waiting for another wavegauge to finish with ${folder}.`);
      await lock.lock(true);
    }
    return lock;
  } catch {
    lock.close();
    say(`The file system of ${folder} has no locks. Do not run another wavegauge into it at the same time.`);
  }
}

/** A second name for a file, or a copy where the file system has no hard links. */
function duplicate(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  try {
    Deno.linkSync(from, to);
  } catch {
    Deno.copyFileSync(from, to);
  }
}

export class OutputFolder implements Disposable {
  #manifest!: Manifest;
  #lock?: Deno.FsFile;
  readonly #reading: string[];

  private constructor(readonly path: string, private readonly options: FolderOptions) {
    this.#reading = (options.reading ?? []).map(realPath);
    this.#load();
  }

  /** Takes the folder for this process alone. @throws {InputError} If something of the user's is in the way. */
  static async open(path: string, options: FolderOptions): Promise<OutputFolder> {
    if (existsSync(path) && !statSync(path).isDirectory()) throw new InputError(`${path} is not a folder.`);
    const folder = new OutputFolder(path, options);
    folder.#refuseObstacle(`${WORKING}/lock`);
    // Another call may be half way through its commit, but then it has made the working folder.
    if (!existsSync(join(path, WORKING))) options.writing?.forEach((file) => folder.refuseUnwritable(file));
    folder.scratch();
    folder.#lock = await lockFolder(path, options.say ?? (() => {}));
    try {
      folder.#load();
      options.writing?.forEach((file) => folder.refuseUnwritable(file));
      // With the lock, a draft that is still here was left by a process that was killed.
      if (folder.#lock) rmSync(folder.scratch("drafts"), { recursive: true });
      return folder;
    } catch (error) {
      folder[Symbol.dispose]();
      throw error;
    }
  }

  [Symbol.dispose](): void {
    this.#lock?.close();
    this.#lock = undefined;
  }

  #load(): void {
    const { manifest, recognise } = this.options;
    this.#manifest = readManifest(join(this.path, manifest)) ?? { subject: "", files: recognise(this.path) };
  }

  /** A folder for wavegauge's own working files. */
  scratch(...parts: string[]): string {
    this.#refuseObstacle([WORKING, ...parts].join("/"));
    const path = join(this.path, WORKING, ...parts);
    mkdirSync(path, { recursive: true });
    return path;
  }

  draft(): Draft {
    return new Draft(mkdtempSync(join(this.scratch("drafts"), "new-")));
  }

  /** Whether a file is there as wavegauge wrote it. */
  isIntact(path: string): boolean {
    if (!Object.hasOwn(this.#manifest.files, path) || obstacleOn(this.path, path)) return false;
    return this.#manifest.files[path].includes(checksumOf(join(this.path, path))!);
  }

  /** Whether a file may be written: nothing is there, or only what wavegauge wrote. */
  isFree(path: string): boolean {
    return this.isIntact(path) || !(obstacleOn(this.path, path) ?? existsSync(join(this.path, path)));
  }

  /** Whether the call reads a file: it was named, or lies in a folder that was named and is not this one or above it. */
  isRead(path: string): boolean {
    const file = realPath(join(this.path, path));
    const here = realPath(this.path);
    return this.#reading.some((read) => isWithin(file, read) && !isWithin(here, read));
  }

  #refuseObstacle(path: string): void {
    const obstacle = obstacleOn(this.path, path);
    if (!obstacle) return;
    const what = lstatSync(obstacle).isSymbolicLink()
      ? "is a link, which is not followed"
      : "is in the way of a folder";
    throw new InputError(`${obstacle} ${what}. Move it, or choose another --out.`);
  }

  /** @param saved Whether an edited file may be replaced. @throws {InputError} Naming what is in the way. */
  refuseUnwritable(path: string, saved: boolean = false): void {
    this.#refuseObstacle(path);
    const file = join(this.path, path);
    if (existsSync(file) && this.isRead(path)) {
      throw new InputError(`${file} is read by this call, and would be overwritten. Choose another --out.`);
    }
    if (saved || this.isFree(path)) return;
    const whose = Object.hasOwn(this.#manifest.files, path) ? "is yours, since it was edited," : "is not wavegauge's";
    throw new InputError(`${file} ${whose} and would be overwritten. Move it, or choose another --out.`);
  }

  /**
   * Puts a draft's files in place, and removes wavegauge's files that describe something else.
   *
   * @throws {InputError} If a file of the user's is in the way. After any error the folder is as it was.
   */
  commit(draft: Draft, { subject, keep = [], saved = [] }: Commit): void {
    const old = this.#manifest;
    const sums = new Map(draft.paths.map((path) => [path, checksumOf(join(draft.folder, path))!]));
    const same = (path: string): boolean =>
      !obstacleOn(this.path, path) && checksumOf(join(this.path, path)) === sums.get(path);
    const written = draft.paths.filter((path) => !same(path));
    for (const path of written) this.refuseUnwritable(path, saved.includes(path));
    this.#refuseObstacle(this.options.manifest);

    const others = Object.keys(old.files).filter((path) => !sums.has(path));
    const stays = (path: string): boolean => old.subject === subject || keep.includes(path) || this.isRead(path);
    const removed = others.filter((path) => !stays(path) && (saved.includes(path) || this.isIntact(path)));
    const files = Object.fromEntries([
      ...others.filter(stays).map((path) => [path, old.files[path]]),
      ...[...sums].map(([path, sum]) => [path, [sum]]),
    ]);
    // If the process is killed half way, the next call must still know both the old files and the new for its own.
    const both = [...sums].map(([path, sum]) => [path, [...new Set([...old.files[path] ?? [], sum])]]);
    const during = { subject: "", files: { ...old.files, ...Object.fromEntries(both) } };
    draft.write("manifest-during", formatManifest(during));
    draft.write("manifest-after", formatManifest({ subject, files }));

    const { manifest } = this.options;
    const last = (path: string): number => Number(path === "results.json");
    this.#swap(draft, [
      [manifest, "manifest-during"],
      ...removed.map((path): [string] => [path]),
      ...written.sort((a, b) => last(a) - last(b)).map((path): [string, string] => [path, path]),
      [manifest, "manifest-after"],
    ]);
    this.#manifest = { subject, files };
    for (const path of removed) this.#removeEmptyFolders(dirname(path));
  }

  /** Each step replaces a file by one of the draft's, or removes it. If one fails, those before it are undone. */
  #swap(draft: Draft, steps: [path: string, from?: string][]): void {
    using backup = new Draft(mkdtempSync(join(this.scratch("drafts"), "old-")));
    const paths = [...new Set(steps.map(([path]) => path))];
    const existing = new Set(paths.filter((path) => existsSync(join(this.path, path))));
    for (const path of existing) duplicate(join(this.path, path), join(backup.folder, path));
    const touched = new Set<string>();
    try {
      for (const [path, from] of steps) {
        const file = join(this.path, path);
        mkdirSync(dirname(file), { recursive: true });
        if (from) Deno.renameSync(join(draft.folder, from), file);
        else Deno.removeSync(file);
        touched.add(path);
      }
    } catch (error) {
      for (const path of [...touched].reverse()) {
        if (existing.has(path)) Deno.renameSync(join(backup.folder, path), join(this.path, path));
        else Deno.removeSync(join(this.path, path));
      }
      for (const path of paths) this.#removeEmptyFolders(dirname(path));
      throw error;
    }
  }

  #removeEmptyFolders(path: string): void {
    for (let inner = path; inner !== "."; inner = dirname(inner)) {
      const folder = join(this.path, inner);
      if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
    }
  }
}
