/** The list of the files that wavegauge wrote into a folder. It is not hidden, so that a copy of the folder keeps it. */
import { createHash } from "node:crypto";
import { closeSync, lstatSync, openSync, readSync } from "node:fs";
import { z } from "zod";
import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { readJson } from "../../records/json.ts";
import { insidePath } from "./schema.ts";

const schema = z.object({
  /** A digest of what the files describe. */
  subject: z.string(),
  /** The checksums that a file may have. It has two while it is being replaced. */
  files: z.record(insidePath, z.array(z.string())),
});

export type Manifest = z.infer<typeof schema>;

/** The SHA-256 of an ordinary file, read in pieces. A link or a folder has none. */
export function checksumOf(file: string): string | undefined {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  const hash = createHash("sha256");
  const piece = new Uint8Array(1 << 18);
  const handle = openSync(file, "r");
  try {
    for (let length; (length = readSync(handle, piece)) > 0;) hash.update(piece.subarray(0, length));
  } finally {
    closeSync(handle);
  }
  return hash.digest("hex");
}

/** A working file's contents, if it is there and whole. */
export function readWorkingFile<T>(file: string, shape: z.ZodType<T>): T | undefined {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  try {
    return shape.safeParse(readJson(file, LIMITS.resultsBytes)).data;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function readManifest(file: string): Manifest | undefined {
  return readWorkingFile(file, schema);
}

export function formatManifest({ subject, files }: Manifest): string {
  const about =
    "The files that wavegauge wrote here. It replaces or removes only these, and only if they are unedited.";
  const rows = Object.entries(files).map(([path, sums]) => `    ${JSON.stringify(path)}: ${JSON.stringify(sums)}`);
  return `{\n  "about": "${about}",\n  "subject": "${subject}",\n  "files": {\n${rows.join(",\n")}\n  }\n}\n`;
}
