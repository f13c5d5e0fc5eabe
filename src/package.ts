/** The version and the files of this copy of wavegauge, whether it runs from source or from a bundle. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../deno.json" with { type: "json" };

/** The version of wavegauge. */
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

/** Whether this is the bundled JavaScript of an npm package. */
export const BUNDLED: boolean = import.meta.url.endsWith(".js");

/** The argument list that starts one of wavegauge's entry points in another process, with no network permission. */
export function denoCommand(entry: "main" | "worker"): string[] {
  const permissions = ["read", "write", "env", "sys", "run"].map((name) => `--allow-${name}`);
  const program = BUNDLED
    ? [
      "--no-config",
      "--import-map",
      packagePath("dist", "imports.json"),
      packagePath("dist", "src", "cli", `${entry}.js`),
    ]
    : ["--config", packagePath("deno.json"), packagePath("src", "cli", `${entry}.ts`)];
  return [Deno.execPath(), "run", "--quiet", "--no-prompt", ...permissions, ...program];
}
