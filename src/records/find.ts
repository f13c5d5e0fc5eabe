/** Finds the output files among the paths that a user gives. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../errors.ts";

export interface Found {
  /** One file, or the pieces that OpenFOAM's restarts leave in folders named by time. */
  files: string[];
  inFolder: boolean;
}

export interface Listing {
  /** What was named, and what looks like output in the folders that were named. */
  found: Found[];
  /** The other files of those folders. */
  beside: string[];
  /** The files of their sub-folders. */
  below: string[];
}

/** What lies beside gauge files and is none. */
const NOT_OUTPUT =
  /\.(md|json|log|png|jpe?g|svg|pdf|html?|xml|py|m|sh|asc|idx|inp|sws|bin|partial)$|^(readme|licen[cs]e|log|input|params|stations?|gauge-positions|position|ts_locations|time_series_locations)(\.|$)|-THEORY\.dat$/i;
/** Where a run's gauges have such names, the rest of its folder is fields and inputs. */
export const GAUGE_FILE =
  /^(sta_\d+|gauge\d+\.txt|tmsr\d+\.dat|point\d+\.dat|probes\.dat|GaugesSWL_.*\.csv|.*-WSF-HG\.dat)$/;

/** What a folder holds, in natural order and without what is hidden. */
function entriesOf(folder: string): { files: string[]; folders: string[] } {
  const paths = readdirSync(folder).filter((name) => !name.startsWith("."))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => join(folder, name));
  const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  return { files: paths.filter((path) => !isFolder(path)), folders: paths.filter(isFolder) };
}

function likelyOutput(files: readonly string[]): string[] {
  const native = files.some((path) => GAUGE_FILE.test(basename(path)));
  return files.filter((path) => {
    const name = basename(path);
    return native ? GAUGE_FILE.test(name) || /\.csv$/i.test(name) && !/^Gauges/.test(name) : !NOT_OUTPUT.test(name);
  });
}

function listFolder(folder: string): Listing {
  const { files, folders } = entriesOf(folder);
  const likely = new Set(likelyOutput(files));
  const timeOf = (path: string): number => Number(basename(path));
  const times = folders.filter((path) => Number.isFinite(timeOf(path))).sort((a, b) => timeOf(a) - timeOf(b));
  // Beside output, a folder named by a number may hold anything, so it counts like any other sub-folder.
  const restarts = likely.size > 0 ? [] : times;
  const pieces = restarts.flatMap((path) => likelyOutput(entriesOf(path).files));
  const groups = [...[...likely].map((path) => [path]), ...Map.groupBy(pieces, (path) => basename(path)).values()];
  return {
    found: groups.map((files) => ({ files, inFolder: true })),
    beside: files.filter((path) => !likely.has(path)),
    below: folders.filter((path) => !restarts.includes(path)).flatMap((path) => entriesOf(path).files),
  };
}

/** A folder's files come in natural order: sta_2 before sta_10. @throws {InputError} If the path does not exist. */
export function findFiles(path: string): Listing {
  if (!existsSync(path)) throw new InputError(`${path} does not exist.`);
  if (statSync(path).isDirectory()) return listFolder(path);
  return { found: [{ files: [path], inFolder: false }], beside: [], below: [] };
}
