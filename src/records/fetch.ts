/** Downloads raw records. Nothing reaches the disk until its checksum is right. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.ts";
import { writeAtomically } from "../files.ts";
import { type Host, type RecordEntry, sha256 } from "./catalogue.ts";

export const DEFAULT_MIRROR = "https://raw.githubusercontent.com";

/** A server that asks for a longer wait than this [s] is not waited for. */
const LONGEST_WAIT = 120;
/** No record or archive is a tenth of this. */
const MOST_BYTES = 100_000_000;

export interface FetchOptions {
  /** Serves `<repository>/<commit>/<path>`. */
  mirror: string;
  attempts?: number;
  /** Milliseconds before the second attempt; each later pause is twice the last. */
  pause?: number;
  /** Milliseconds without a byte after which an attempt is given up. A quarter of it is worth a message. */
  patience?: number;
  /** Is told of every wait and its cause. */
  say?(message: string): void;
}

/** An answer that asking again will not change. */
class Refusal extends Error {}

/** The server will take no more requests for longer than is worth waiting. */
export class RateLimit extends Error {}

/** The message of an error and of all its causes. Deno's own says only "fetch failed". */
function causesOf(error: unknown): string {
  const { cause } = error as Error;
  const text = messageOf(error) + (cause ? `: ${causesOf(cause)}` : "");
  const hint = /certificate/i.test(messageOf(error)) ? " (behind a proxy, try DENO_TLS_CA_STORE=system)" : "";
  return text + hint;
}

/** The seconds that a `Retry-After` header asks for, as a number or as a date. */
function secondsOf(header: string | null): number | undefined {
  const seconds = /^\d+$/.test(header ?? "") ? Number(header) : (Date.parse(header ?? "") - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds));
}

/** One session of downloads. It takes each archive once, and all of its requests wait when the server asks that of one. */
export class Fetcher {
  readonly #archives = new Map<string, Promise<Map<string, Uint8Array | undefined>>>();
  #notBefore = 0;
  #limit?: RateLimit;

  constructor(private readonly folder: string, private readonly options: FetchOptions) {}

  /** Tries each host of a record in turn. @throws {Error} Naming the record, and each address with its cause. */
  async fetch(entry: RecordEntry): Promise<"present" | "fetched"> {
    const file = join(this.folder, entry.path);
    if (existsSync(file) && sha256(readFileSync(file)) === entry.sha256) return "present";
    const causes: string[] = [];
    for (const host of [entry, ...entry.elsewhere ?? []]) {
      const result = await this.#fromHost(host, entry).catch((error: Error) => error);
      if (result instanceof RateLimit) throw result;
      if (result instanceof Uint8Array) {
        writeAtomically(file, result);
        return "fetched";
      }
      causes.push(`${causesOf(result)} (${this.#urlOf(host)})`);
    }
    throw new Error(`${entry.path}: ${causes.join("; ")}`);
  }

  #urlOf({ repository, commit, sourcePath }: Host): string {
    const path = sourcePath.split("/").map(encodeURIComponent).join("/");
    return `${this.options.mirror.replace(/\/$/, "")}/${repository}/${commit}/${path}`;
  }

  async #fromHost(host: Host, entry: RecordEntry): Promise<Uint8Array> {
    const url = this.#urlOf(host);
    const verified = (bytes: Uint8Array | undefined): Uint8Array => {
      if (bytes && sha256(bytes) === entry.sha256) return bytes;
      throw new Error("its SHA-256 is not that of the published record");
    };
    if (!host.archiveMember) return this.#persist(url, entry.path, verified);
    if (!this.#archives.has(url)) this.#archives.set(url, this.#persist(url, entry.path, unpack));
    return verified((await this.#archives.get(url)!).get(host.archiveMember));
  }

  /** Downloads until `accept` takes what came, or the attempts are used up. */
  async #persist<T>(url: string, name: string, accept: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
    const { attempts = 4, pause = 500, say } = this.options;
    for (let attempt = 1;; attempt++) {
      while (Date.now() < this.#notBefore && !this.#limit) await sleep(this.#notBefore - Date.now());
      if (this.#limit) throw this.#limit;
      try {
        return await accept(await this.#download(url, name));
      } catch (error) {
        if (error instanceof Refusal || error instanceof RateLimit || attempt === attempts) throw error;
        const wait = Math.max(pause * 2 ** (attempt - 1), this.#notBefore - Date.now());
        say?.(`${name}: ${causesOf(error)}. Trying again in ${Number((wait / 1000).toFixed(1))} s.`);
        await sleep(wait);
      }
    }
  }

  async #download(url: string, name: string): Promise<Uint8Array> {
    const { patience = 20_000, say } = this.options;
    const stop = new AbortController();
    let quiet = 0;
    const watch = setInterval(() => {
      if (++quiet === 1) say?.(`${name}: waiting for ${new URL(url).host}.`);
      if (quiet === 4) stop.abort(new Error(`the server sent nothing for ${patience / 1000} s`));
    }, patience / 4);
    try {
      const response = await fetch(url, { signal: stop.signal });
      if (!response.ok) {
        await response.body?.cancel();
        throw this.#failure(response);
      }
      const pieces: Uint8Array<ArrayBuffer>[] = [];
      let length = 0;
      for await (const piece of response.body ?? []) {
        quiet = -1;
        if ((length += piece.length) > MOST_BYTES) {
          throw new Refusal(`the server sent more than ${MOST_BYTES / 1e6} MB`);
        }
        pieces.push(piece);
      }
      return await new Blob(pieces).bytes();
    } finally {
      clearInterval(watch);
    }
  }

  #failure({ status, headers }: Response): Error {
    const wait = secondsOf(headers.get("retry-after"));
    const answer = `the server answered ${status}`;
    if (wait === undefined) {
      return status >= 500 || status === 408 || status === 429 ? new Error(answer) : new Refusal(answer);
    }
    if (wait > LONGEST_WAIT) return this.#limit = new RateLimit(`${answer}, and asks for a wait of ${wait} s`);
    this.#notBefore = Math.max(this.#notBefore, Date.now() + 1000 * wait);
    return new Error(answer);
  }
}

async function unpack(bytes: Uint8Array): Promise<Map<string, Uint8Array | undefined>> {
  const { parseTarGzip } = await import("nanotar");
  return new Map((await parseTarGzip(bytes)).map(({ name, data }) => [name.replace(/^\.\//, ""), data]));
}
