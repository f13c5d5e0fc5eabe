/** Finds the output files among the paths that a user gives. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../errors.ts";

export interface Found {
  /** One file, or the pieces that OpenFOAM's restarts leave in folders named by time. */
  files: string[];
  inFolder: boolean;
}

/** What lies beside gauge files and is none. */
const NOT_OUTPUT =
  /^\.|\.(md|json|log|png|jpe?g|svg|pdf|html?|xml|py|m|sh|asc|idx|inp|sws|bin|partial)$|^(readme|licen[cs]e|log|input|params|stations?|gauge-positions|position|ts_locations|time_series_locations)(\.|$)|-THEORY\.dat$/i;
/** Where a run's gauges have such names, the rest of its folder is fields and inputs. */
const GAUGE_FILE = /^(sta_\d+|gauge\d+\.txt|tmsr\d+\.dat|point\d+\.dat|probes\.dat|GaugesSWL_.*\.csv|.*-WSF-HG\.dat)$/;

function inFolder(folder: string, notes: Set<string>): string[][] {
  const names = readdirSync(folder).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const isFolder = (name: string): boolean =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory() ?? false;
  const native = names.some((name) => GAUGE_FILE.test(name));
  const files = names.filter((name) => !isFolder(name));
  const wanted = files.filter((name) =>
    native ? GAUGE_FILE.test(name) || /\.csv$/i.test(name) && !/^Gauges/.test(name) : !NOT_OUTPUT.test(name)
  );
  const passed = files.filter((name) => !wanted.includes(name) && !name.startsWith("."));
  if (passed.length > 0) {
    notes.add(`Left out of ${folder}: ${passed.slice(0, 5).join(", ")}${passed.length > 5 ? ", and more" : ""}.`);
  }
  if (wanted.length > 0) return wanted.map((name) => [join(folder, name)]);
  const times = names.filter((name) => isFolder(name) && Number.isFinite(Number(name))).sort((a, b) =>
    Number(a) - Number(b)
  );
  const pieces = times.flatMap((time) => inFolder(join(folder, time), notes).flat());
  return [...Map.groupBy(pieces, (path) => basename(path)).values()];
}

/** A folder's files come in natural order: sta_2 before sta_10. @throws {InputError} If a path gives none. */
export function findFiles(paths: readonly string[], notes: Set<string>): Found[] {
  return paths.flatMap((path): Found[] => {
    if (!existsSync(path)) throw new InputError(`${path} does not exist.`);
    if (!statSync(path).isDirectory()) return [{ files: [path], inFolder: false }];
    const found = inFolder(path, notes);
    if (found.length === 0) throw new InputError(`${path} holds no output files.`);
    return found.map((files) => ({ files, inFolder: true }));
  });
}
