/** Finds the output files among the paths that a user gives. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../errors.ts";
import { nameOf } from "./file_names.ts";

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
  /** The files of an earlier run, each with the file that a rerun wrote in its place. */
  replaced: Map<string, string>;
}

/** What lies beside gauge files and is none. */
const NOT_OUTPUT =
  /\.(md|json|log|png|jpe?g|svg|pdf|html?|xml|ya?ml|toml|ini|cfg|nml|py|m|sh|asc|idx|inp|sws|bin|partial|err|[oe]\d+)$|^(slurm-[\d_]+|nohup|std(?:out|err)|readme|licen[cs]e|log|input|params|stations?|gauge-positions|position|position_[\d.e+-]+|XB(?:log|error|warning)\w*|ts_locations|time_series_locations)(\.|$)|-THEORY\.dat$|^Run(PARTs)?\.csv$/i;
/** Where a run's gauges have such names, the rest of its folder is fields and inputs. */
export const GAUGE_FILE =
  /^(sta_\d+|gauge\d+\.txt|tmsr\d+\.dat|point\d+\.dat|probes\.dat|GaugesSWL_.*\.csv|.*-WSF-HG\.dat|xboutput\.nc|fort\.gauge|probe_\d{4}|ts_record\d+\.dat|tgs\d{6}|staout_1)$/;
/** A rerun in the openfoam.com fork keeps `height.dat`, and adds the time to the name of its own. */
const RERUN = /^height_\d[\d.e+-]*\.dat$/;

/** What a folder holds, in natural order and without what is hidden. */
function entriesOf(folder: string): { files: string[]; folders: string[] } {
  const paths = readdirSync(folder).filter((name) => !name.startsWith("."))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => join(folder, name));
  const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  return { files: paths.filter((path) => !isFolder(path)), folders: paths.filter(isFolder) };
}

function likelyOutput(files: readonly string[]): string[] {
  const native = files.some((path) => GAUGE_FILE.test(nameOf(path)));
  return files.filter((path) => {
    const name = nameOf(path);
    return native
      ? GAUGE_FILE.test(name) || /\.csv$/i.test(name) && !/^Gauges|^Run(PARTs)?\./.test(name)
      : !NOT_OUTPUT.test(name);
  });
}

/** In a folder of OpenFOAM's, the last run's file in place of the earlier ones. */
function latest(files: string[], replaced: Map<string, string>): string[] {
  const first = files.find((path) => nameOf(path) === "height.dat");
  const reruns = files.filter((path) => RERUN.test(nameOf(path)));
  if (!first || reruns.length === 0) return files;
  const last = reruns.sort((a, b) => statSync(a).mtimeMs - statSync(b).mtimeMs).at(-1)!;
  for (const path of [first, ...reruns]) if (path !== last) replaced.set(path, last);
  return files.filter((path) => !replaced.has(path));
}

function listFolder(folder: string): Listing {
  const replaced = new Map<string, string>();
  const { files: all, folders } = entriesOf(folder);
  const files = latest(all, replaced);
  const likely = new Set(likelyOutput(files));
  const timeOf = (path: string): number => Number(basename(path));
  const times = folders.filter((path) => Number.isFinite(timeOf(path))).sort((a, b) => timeOf(a) - timeOf(b));
  // Beside output, a folder named by a number may hold anything, so it counts like any other sub-folder.
  const restarts = likely.size > 0 ? [] : times;
  const pieces = restarts.flatMap((path) => likelyOutput(latest(entriesOf(path).files, replaced)));
  const pieceOf = (path: string): string => nameOf(path).replace(RERUN, "height.dat");
  const groups = [...[...likely].map((path) => [path]), ...Map.groupBy(pieces, pieceOf).values()];
  return {
    found: groups.map((files) => ({ files, inFolder: true })),
    beside: files.filter((path) => !likely.has(path)),
    below: folders.filter((path) => !restarts.includes(path)).flatMap((path) => entriesOf(path).files),
    replaced,
  };
}

/** A folder's files come in natural order: sta_2 before sta_10. @throws {InputError} If the path does not exist. */
export function findFiles(path: string): Listing {
  if (!existsSync(path)) throw new InputError(`${path} does not exist.`);
  if (statSync(path).isDirectory()) return listFolder(path);
  return { found: [{ files: [path], inFolder: false }], beside: [], below: [], replaced: new Map() };
}
