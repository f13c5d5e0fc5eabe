/** Files that are compressed with gzip. */
import { constants, createGunzip, gunzipSync } from "node:zlib";
import { InputError, messageOf } from "../../errors.ts";
import { DATA_LIMITS } from "../../limits.ts";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Measures the contents first, a piece at a time. @throws {InputError} If they are too large, cut short or damaged. */
export async function gunzip(bytes: Uint8Array, file: string): Promise<Uint8Array> {
  try {
    const stream = createGunzip({ chunkSize: 1 << 20 });
    stream.end(bytes);
    let size = 0;
    for await (const piece of stream) if ((size += piece.length) > DATA_LIMITS.bytes) break;
    if (size <= DATA_LIMITS.bytes) return gunzipSync(bytes, { chunkSize: size + 64 });
  } catch (error) {
    throw new InputError(`${file} is a gzip file that is cut short or damaged: ${messageOf(error)}.`);
  }
  throw new InputError(`${file} expands to more than ${DATA_LIMITS.bytes / 1e6} MB, which is the limit.`);
}

/** What the first few kilobytes of a gzip file expand to. */
export function gunzipStart(bytes: Uint8Array): Uint8Array {
  return gunzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH });
}
