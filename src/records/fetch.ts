/** Downloads raw records. Nothing reaches the disk until its checksum is right. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { messageOf } from "../errors.ts";
import { writeAtomically } from "../files.ts";
import { type RecordEntry, sha256 } from "./catalogue.ts";

export const DEFAULT_MIRROR = "https://raw.githubusercontent.com";

export interface FetchOptions {
  /** Serves `<repository>/<commit>/<path>`. */
  mirror: string;
  attempts?: number;
  /** Milliseconds before the second attempt; each later pause is twice the last. */
  pause?: number;
}

/** An answer that asking again will not change. */
class Refusal extends Error {}

async function download(url: string, entry: RecordEntry): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(120_000) });
  if (!response.ok) {
    await response.body?.cancel();
    const passing = response.status >= 500 || response.status === 408 || response.status === 429;
    throw new (passing ? Error : Refusal)(`the server answered ${response.status}`);
  }
  let bytes: Uint8Array | undefined = new Uint8Array(await response.arrayBuffer());
  if (entry.archiveMember) {
    const { parseTarGzip } = await import("nanotar");
    bytes = (await parseTarGzip(bytes)).find(({ name }) => name.replace(/^\.\//, "") === entry.archiveMember)?.data;
  }
  if (!bytes || sha256(bytes) !== entry.sha256) throw new Error("its SHA-256 is not that of the published record");
  return bytes;
}

/** @throws {Error} Naming the record, its address and the last cause. */
export async function fetchRecord(
  entry: RecordEntry,
  folder: string,
  options: FetchOptions,
): Promise<"present" | "fetched"> {
  const { mirror, attempts = 4, pause = 500 } = options;
  const file = join(folder, entry.path);
  if (existsSync(file) && sha256(readFileSync(file)) === entry.sha256) return "present";
  const path = entry.sourcePath.split("/").map(encodeURIComponent).join("/");
  const url = `${mirror.replace(/\/$/, "")}/${entry.repository}/${entry.commit}/${path}`;
  for (let attempt = 1;; attempt++) {
    const result = await download(url, entry).catch((error: Error) => error);
    if (result instanceof Uint8Array) {
      writeAtomically(file, result);
      return "fetched";
    }
    if (result instanceof Refusal || attempt === attempts) {
      throw new Error(`${entry.path}: ${messageOf(result)} (${url})`);
    }
    await setTimeout(pause * 2 ** (attempt - 1));
  }
}
