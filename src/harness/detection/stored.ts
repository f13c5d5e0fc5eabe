/** The stored table of what each case detects: `reference-data/detection/<case>.json`. */
import { existsSync, readFileSync } from "node:fs";
import { packagePath } from "../../package.ts";

/** Places by fault. */
export type Places = Record<string, string[]>;

/** What one condition detects. */
export interface Detection {
  /** Whether some of its checks need the records. */
  usesRecords: boolean;
  /** The columns that no check reads, as `table: column`. */
  unread: string[];
  /** The mild alterations that were tried. All pass. */
  mild: string[];
  /** How many alterations of each fault were tried. */
  tried: Record<string, number>;
  /** Those that fail no check, even with the records. */
  unseen: Places;
  /** Those that only the records catch. */
  needRecords: Places;
}

/** By condition. */
export type DetectionTable = Record<string, Detection>;

/** Alterations that turn one right answer into another. They are no faults, and must pass. */
export interface Symmetry {
  conditions: string[];
  alterations: Places;
  reason: string;
}

export function detectionPath(id: string): string {
  return packagePath("reference-data", "detection", `${id}.json`);
}

/** The table of a built-in case. Any other has none. */
export function readDetection(id: string): DetectionTable {
  const stored = /^[a-z0-9-]+$/.test(id) && existsSync(detectionPath(id));
  return stored ? JSON.parse(readFileSync(detectionPath(id), "utf8")) : {};
}

export function readSymmetries(id: string): Symmetry[] {
  const all: Record<string, Symmetry[]> = JSON.parse(
    readFileSync(packagePath("reference-data", "symmetries.json"), "utf8"),
  );
  return Object.hasOwn(all, id) ? all[id] : [];
}

/** JSON with a line for each fault that is missed, so that a diff shows which holes opened and which closed. */
export function formatDetection(table: DetectionTable): string {
  const block = (entries: [string, string][], indent: string): string =>
    entries.length === 0
      ? "{}"
      : `{\n${entries.map(([key, text]) => `${indent}  ${JSON.stringify(key)}: ${text}`).join(",\n")}\n${indent}}`;
  const lines = (object: object): [string, string][] =>
    Object.entries(object).map(([key, value]) => [key, JSON.stringify(value)]);
  const conditions = Object.entries(table).map(([name, { unseen, needRecords, ...rest }]): [string, string] => [
    name,
    block([...lines(rest), ["unseen", block(lines(unseen), "    ")], [
      "needRecords",
      block(lines(needRecords), "    "),
    ]], "  "),
  ]);
  return `${block(conditions, "")}\n`;
}
