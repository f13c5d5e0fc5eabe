/** Tells wavegauge's files in a folder that has no list of them: one that an earlier release wrote, or a damaged one. */
import { globSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { LIMITS } from "../../limits.ts";
import { earlierResults } from "./file.ts";
import { checksumOf, type Manifest, readWorkingFile } from "./manifest.ts";
import { obstacleOn, tablePath } from "./paths.ts";
import { insidePath } from "./schema.ts";

/** How each file starts, whichever release wrote it. */
const OPENINGS: Record<string, RegExp> = {
  "summary.md": /^## wavegauge: [^]*\nwavegauge \S+, commit .*\n$/,
  "junit.xml": /^<\?xml.*\n<testsuites name="wavegauge[":][^]*<\/testsuites>\n$/,
  "badge.svg": /^<\?xml.*\n<svg[^>]*><title>wavegauge: [^]*<\/svg>\n$/,
  "*.html": /^<!doctype html>\n<html lang="en"><head>.{0,200}<title>[^<]*wavegauge[^<]*<\/title>[^]*<\/html>\n$/,
};

function asTheyAre(folder: string, paths: readonly string[]): Manifest["files"] {
  return Object.fromEntries(paths.flatMap((path) => {
    const sum = insidePath.safeParse(path).success && !obstacleOn(folder, path) && checksumOf(join(folder, path));
    return sum ? [[path, [sum]]] : [];
  }));
}

/** The pages and CI files by their first and last lines, and the charts and assets that those pages link to. */
function byContents(folder: string): string[] {
  return Object.entries(OPENINGS).flatMap(([pattern, opening]) =>
    globSync(pattern, { cwd: folder }).flatMap((path) => {
      const stat = statSync(join(folder, path), { throwIfNoEntry: false });
      const text = stat?.isFile() && stat.size < LIMITS.resultsBytes ? readFileSync(join(folder, path), "utf8") : "";
      if (!opening.test(text)) return [];
      const linked = [...text.matchAll(/(?:href|src)="((?:charts|assets)\/[\w./-]+)"/g)].map(([, link]) => link);
      return [path, ...linked.length > 0 ? ["assets/wavegauge.js"] : [], ...linked];
    })
  );
}

export function recogniseResults(folder: string): Manifest["files"] {
  if (!statSync(folder, { throwIfNoEntry: false })) return {};
  const results = earlierResults(folder);
  const tables = results?.runs.flatMap((run) => Object.keys(run.tables).map((name) => tablePath(run, name))) ?? [];
  // Format 1 kept the checksums of the report's files, which show an edit.
  const listed = readWorkingFile(join(folder, ".wavegauge", "report.json"), z.record(insidePath, z.string())) ?? {};
  return {
    ...asTheyAre(folder, [...results ? ["results.json"] : [], ...tables, ...byContents(folder)]),
    ...Object.fromEntries(Object.entries(listed).map(([path, sum]) => [path, [sum]])),
  };
}

/** The first release kept the checksums of all that it had exported, without their names. */
export function recogniseExport(folder: string): Manifest["files"] {
  const sums = readWorkingFile(join(folder, ".wavegauge-export.json"), z.array(z.string()));
  if (!sums) return {};
  const paths = globSync(["*.{csv,asc,json,md}", "tables/*.csv"], { cwd: folder }).map((p) => p.replaceAll("\\", "/"));
  return Object.fromEntries(Object.entries(asTheyAre(folder, paths)).filter(([, [sum]]) => sums.includes(sum)));
}
