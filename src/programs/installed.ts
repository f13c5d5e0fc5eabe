/** Finds programs on this machine. */
import { readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import process from "node:process";
import { isFile, namesIn } from "./files.ts";

export function searchPath(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter(Boolean).map((folder) => resolve(folder));
}

/** Every file on `PATH` whose name fits, in the order of `PATH`. */
export function onPath(pattern: RegExp): string[] {
  return searchPath().flatMap((folder) => {
    try {
      return namesIn(folder, pattern).map((name) => join(folder, name)).filter(isFile);
    } catch {
      return []; // The folder may not be listed.
    }
  });
}

/** The version of a conda package, if a file lies in an environment that has it. */
export function condaVersion(file: string, name: string): string | undefined {
  for (let folder = dirname(realpathSync(file)); folder !== dirname(folder); folder = dirname(folder)) {
    const [record] = namesIn(join(folder, "conda-meta"), new RegExp(`^${name}-v?\\d.*\\.json$`));
    if (record) return record.split("-").at(-2)!.replace(/^v/, "");
  }
}

/** The version of a Debian package that is installed. */
export function debianVersion(name: string): string | undefined {
  const status = "/var/lib/dpkg/status";
  if (!isFile(status)) return undefined;
  const entry = readFileSync(status, "utf8").split("\n\n").find((text) => text.startsWith(`Package: ${name}\n`));
  return entry?.match(/^Version: (.*)$/m)?.[1];
}
