/** What a user's file is called. A compressed one goes by the name of what it holds. */
import { existsSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";

export function nameOf(file: string): string {
  return basename(file).replace(/\.gz$/i, "");
}

/** The name without its extension. The ".5" of "x10.5" is none. */
export function stemOf(file: string): string {
  const name = nameOf(file);
  return basename(name, extname(name).replace(/^\.\d.*/, ""));
}

/** The file of that name in the same folder, compressed or not. */
export function siblingOf(file: string, name: string): string | undefined {
  return [name, `${name}.gz`].map((own) => join(dirname(file), own)).find((path) => existsSync(path));
}
