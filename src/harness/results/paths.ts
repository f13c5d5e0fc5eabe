/** Where things lie in a results folder, and the guards that keep a path inside it. */
import { existsSync, lstatSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../errors.ts";
import { fileName } from "../../files.ts";
import { LIMITS, requireReadable } from "../../limits.ts";
import { labelOf, type Run, runId } from "../result_types.ts";

/** Where a table of a run lies inside the folder. */
export function tablePath(run: Pick<Run, "case" | "condition" | "model" | "overrides">, table: string): string {
  return [run.case, run.condition, labelOf(run)].map(fileName).join("/") + `/${fileName(table)}.csv`;
}

/** The path with every link resolved, as far as it exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute) || dirname(absolute) === absolute) return realpathSync(absolute);
  return join(realPath(dirname(absolute)), basename(absolute));
}

/** Whether one real path is another, or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The first step of a relative path that is a link, or that is a file where a folder must be. */
export function obstacleOn(folder: string, path: string): string | undefined {
  const steps = path.split("/");
  for (let count = 1; count <= steps.length; count++) {
    const place = join(folder, ...steps.slice(0, count));
    const stat = lstatSync(place, { throwIfNoEntry: false });
    if (!stat) return undefined;
    if (stat.isSymbolicLink() || (count < steps.length && !stat.isDirectory())) return place;
  }
}

/**
 * The file of a run's table, in a folder that may come from anyone.
 *
 * @throws {InputError} If it is missing or too large, or a link leads out of the folder.
 */
export function storedTable(folder: string, run: Run, table: string): string {
  const file = join(folder, run.tables[table]);
  if (!existsSync(file)) throw new InputError(`${file} is missing. It is the table ${table} of ${runId(run)}.`);
  if (!isWithin(realPath(file), realPath(folder))) {
    throw new InputError(`${file} is a link to a place outside ${folder}, and is not followed.`);
  }
  requireReadable(file, LIMITS.tableBytes);
  return file;
}
