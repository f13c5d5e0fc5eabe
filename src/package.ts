/** The version and the files of this copy of wavegauge, whether it runs from source or from a bundle. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../deno.json" with { type: "json" };

export const VERSION: string = manifest.version;

function findRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "reference-data", "sources.json"))) {
    if (dirname(folder) === folder) throw new Error("This copy of wavegauge has no reference-data folder");
    folder = dirname(folder);
  }
  return folder;
}

const root = findRoot();

/** The path of a file that ships with wavegauge. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
