/** Reads and formats results and baselines. */
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { readJson } from "../../records/json.ts";
import { rejudge } from "../judge/rejudge.ts";
import { FORMAT, type Results, runId } from "../result_types.ts";
import { resultsSchema } from "./schema.ts";

/** The file itself, or the `results.json` of a folder. */
export function resultsPath(path: string): string {
  return existsSync(path) && statSync(path).isDirectory() ? join(path, "results.json") : path;
}

/**
 * Reads a `results.json`, a folder that holds one, or a baseline. Statuses and verdicts are derived again.
 *
 * @throws {InputError} If the file is missing, truncated, of a newer format, or not of this shape.
 */
export function readResults(path: string): Results {
  const file = resultsPath(path);
  const data = readJson(file, LIMITS.resultsBytes) as Partial<Results> | null;
  if (data === null) throw new InputError(`${file} holds null instead of results.`);
  if (typeof data.format === "number" && data.format > FORMAT) {
    throw new InputError(
      `${file} is of format ${data.format}, newer than this wavegauge reads (${FORMAT}). Upgrade it.`,
    );
  }
  const parsed = resultsSchema.safeParse(data, { reportInput: true });
  if (!parsed.success) {
    const { path, message, input } = parsed.error.issues[0];
    const place = path.join(".") || "the top level";
    throw new InputError(`${file} is not valid results: ${place} ${input === null ? "holds null" : `(${message})`}.`);
  }
  const seen = new Set<string>();
  for (const id of data.runs!.map(runId)) {
    if (seen.has(id)) throw new InputError(`${file} holds the run ${id} twice.`);
    seen.add(id);
  }
  return rejudge(data as Results);
}

/** The results in a folder, if it has any that can be read. */
export function earlierResults(folder: string): Results | undefined {
  try {
    return readResults(join(folder, "results.json"));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** JSON with one line for each quantity and each check, so that a diff of two baselines reads well. */
export function formatResults(results: Results): string {
  const format = (value: unknown, depth: number): string => {
    if (depth >= 4 || typeof value !== "object" || value === null) return JSON.stringify(value);
    const list = Array.isArray(value);
    const items = Object.entries(value).filter(([, item]) => item !== undefined)
      .map(([key, item]) =>
        `${"  ".repeat(depth + 1)}${list ? "" : `${JSON.stringify(key)}: `}${format(item, depth + 1)}`
      );
    const [open, close] = list ? "[]" : "{}";
    return items.length === 0 ? open + close : `${open}\n${items.join(",\n")}\n${"  ".repeat(depth)}${close}`;
  };
  return `${format(results, 0)}\n`;
}
