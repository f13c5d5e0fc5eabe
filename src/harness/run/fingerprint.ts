/** Digests that say whether a stored run is still the run that would be made now. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../errors.ts";
import { BUNDLED, packagePath } from "../../package.ts";
import { catalogue, sha256 } from "../../records/catalogue.ts";
import type { Records } from "../../records/store.ts";
import { runId } from "../result_types.ts";
import { checksumOf } from "../results/manifest.ts";
import type { PlannedRun } from "./plan.ts";

function digest(value: unknown): string {
  return sha256(JSON.stringify(value)).slice(0, 20);
}

/** The contents of a file or of a whole folder, wherever it lies. */
function contents(path: string): unknown {
  if (!existsSync(path)) return null;
  if (!statSync(path).isDirectory()) return checksumOf(realpathSync(path));
  return readdirSync(path).sort().map((name) => [name, contents(join(path, name))]);
}

let code: string | undefined;

/** Of wavegauge's own code and reference data. */
export function codeDigest(): string {
  const folders = [...BUNDLED ? ["dist"] : ["src", "cases", "deno.lock"], "reference-data"];
  return code ??= digest(folders.map((folder) => contents(packagePath(folder))));
}

/** A user's own file and every file that it imports by a relative path. */
function importedContents(file: string, seen: Set<string> = new Set()): unknown {
  if (seen.has(file) || !existsSync(file) || !statSync(file).isFile()) return null;
  seen.add(file);
  const text = readFileSync(file, "utf8");
  const imports = [...text.matchAll(/["'](\.\.?\/[^"'\n]+)["']/g)].map(([, path]) => resolve(dirname(file), path));
  return [sha256(text), imports.map((path) => importedContents(path, seen))];
}

/** The files that a user's case, model or solver says that it reads. @throws {InputError} If one is not there. */
function declaredContents({ definition, model, file, solverFile }: PlannedRun): unknown {
  const declared = [[file, definition.files], [solverFile ?? file, definition.models[model]?.files]] as const;
  return declared.flatMap(([owner, paths = []]) =>
    paths.map((path) => {
      const place = resolve(owner ? dirname(owner) : packagePath("cases", definition.id), path);
      if (existsSync(place)) return contents(place);
      throw new InputError(`${owner ?? definition.id} says that it reads ${place}, which does not exist.`);
    })
  );
}

export function fingerprintOf(run: PlannedRun, records: Records): string {
  const { outside, definition } = run;
  const inputs = definition.conditions[run.condition].inputs ?? [];
  return digest([
    codeDigest(),
    runId(run),
    run.parameters,
    catalogue([...definition.records ?? [], ...inputs]).map(({ path }) => records.has(path)),
    run.file && importedContents(run.file),
    run.solverFile && importedContents(run.solverFile),
    declaredContents(run),
    outside &&
    [
      outside.command,
      outside.reading,
      outside.spacing,
      outside.known,
      outside.installed?.launch.version,
      outside.sources.map(contents),
    ],
  ]);
}

/** Of a whole selection. Shards that may be merged have the same. */
export function planDigest(runs: readonly PlannedRun[], records: Records): string {
  return digest(runs.map((run) => fingerprintOf(run, records)));
}
