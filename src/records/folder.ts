/** Where the raw records are on this machine. */
import { statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import process from "node:process";
import { InputError } from "../errors.ts";
import { Records } from "./store.ts";

/** Where `fetch` puts the records by default, and where the other commands look for them. */
export function cacheFolder(): string {
  const { env, platform } = process;
  const usual = { win32: env.LOCALAPPDATA, darwin: join(homedir(), "Library", "Caches") }[platform as string];
  return join(env.XDG_CACHE_HOME || usual || join(homedir(), ".cache"), "wavegauge", "records");
}

/** The folder that the user named, in the call or in the environment. */
export function namedFolder(given?: string): string | undefined {
  return given ?? (process.env.WAVEGAUGE_RECORDS || undefined);
}

/** @param given A folder, or "none". @throws {InputError} If a folder that the user named does not exist. */
export function openRecords(given?: string): Records {
  const named = namedFolder(given);
  if (named === "none") return new Records();
  if (named === undefined) return new Records(cacheFolder());
  if (!statSync(named, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`The records folder ${named} does not exist. Run "wavegauge fetch", or say --records none.`);
  }
  return new Records(resolve(named));
}
