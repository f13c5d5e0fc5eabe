/** The list of raw records: where each lives, its checksum, and who measured it. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packagePath } from "../package.ts";

/** Where a file is published. */
export interface Host {
  /** `owner/name` on GitHub. */
  repository: string;
  /** The commit that it is pinned to. */
  commit: string;
  /** Inside that repository. */
  sourcePath: string;
  /** Set if `sourcePath` is a gzipped tar archive that holds the record. */
  archiveMember?: string;
}

/** One raw record. */
export interface RecordEntry extends Host {
  /** Inside a records folder, with forward slashes. */
  path: string;
  /** The checksum of its bytes. */
  sha256: string;
  /** Its size. */
  bytes: number;
  /** Other hosts of the same bytes, to try if this one fails. An openly licensed host comes first. */
  elsewhere?: Host[];
  /** Who measured it. */
  credit: string;
  /** What its host says of its licence. */
  licence: string;
  /** What it is, such as "instrument record" or "digitised". */
  kind: string;
}

let entries: RecordEntry[] | undefined;

/** The records that lie at or under the given paths; all of them by default. */
export function catalogue(under?: readonly string[]): RecordEntry[] {
  entries ??= JSON.parse(readFileSync(packagePath("reference-data", "records.json"), "utf8")).files as RecordEntry[];
  return entries.filter(({ path }) => !under || under.some((top) => path === top || path.startsWith(`${top}/`)));
}

export function sha256(data: Uint8Array | string): string {
  return createHash("sha256").update(data).digest("hex");
}
