/** Writing files safely, and naming them. */
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Prepares a file beside its final place. `commit` then replaces the old one in a single step. */
export function replaceFile(path: string, write: (temporary: string) => void): { commit(): void; abandon(): void } {
  const temporary = `${path}.${randomUUID().slice(0, 8)}.partial`;
  const abandon = (): void => rmSync(temporary, { force: true });
  mkdirSync(dirname(path), { recursive: true });
  try {
    write(temporary);
  } catch (error) {
    abandon();
    throw error;
  }
  return { commit: () => renameSync(temporary, path), abandon };
}

/** Readers see the old file or the whole new one, never a part. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  replaceFile(path, (temporary) => writeFileSync(temporary, data)).commit();
}

/** A name that is safe in a path and a URL on every system. Plain names stay as they are; others gain a digest. */
export function fileName(name: string): string {
  const reserved = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|\.$/i;
  if (/^[A-Za-z0-9][\w.-]{0,79}$/.test(name) && !reserved.test(name)) return name;
  const readable = name.replace(/[^A-Za-z0-9]+/g, "-").replace(/^-|-$/g, "").slice(0, 48) || "name";
  return `${readable}-${createHash("sha256").update(name).digest("hex").slice(0, 8)}`;
}
