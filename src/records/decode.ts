/** From bytes to text, in the one place that does it. */
import { Buffer, isAscii } from "node:buffer";
import { InputError } from "../errors.ts";
import { NoTable } from "./refusals.ts";

// deno-lint-ignore no-control-regex -- these are what tells a binary file
const CONTROL = /[\x00-\x08\x0e-\x1a\x1c-\x1f]/g;

function encodingOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): boolean =>
    head.length >= 4 && head.filter((byte, i) => i % 2 === parity && byte === 0).length > 0.45 * head.length;
  if ((head[0] === 0xff && head[1] === 0xfe) || (zerosAt(1) && !zerosAt(0))) return "utf-16le";
  if ((head[0] === 0xfe && head[1] === 0xff) || (zerosAt(0) && !zerosAt(1))) return "utf-16be";
  return "utf-8";
}

/**
 * UTF-8 or UTF-16, with or without a byte-order mark. Anything else is read as Windows-1252, which is safe because all
 * code pages agree on digits.
 *
 * @throws {InputError} If the file is empty or binary.
 */
export function decode(bytes: Uint8Array, file: string): string {
  let text: string;
  try {
    const encoding = encodingOf(bytes);
    // Plain ASCII, the usual case, is spared the two copies that a decoder makes.
    text = encoding === "utf-8" && isAscii(bytes)
      ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1")
      : new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.endsWith("\x1a")) text = text.slice(0, -1); // The end-of-file mark of DOS.
  const control = text.search(CONTROL);
  if (control >= 0) {
    // Text with a hole in it, as a crash leaves, is damaged and not foreign.
    const start = text.slice(0, 1000);
    if (control < 200 && start.match(CONTROL)!.length > start.length / 50) {
      throw new NoTable(`${file} is a binary file, not text.`);
    }
    const line = text.slice(0, control).split(/\r\n?|\n/).length;
    throw new InputError(`${file} turns binary at line ${line}, as after a crash.`);
  }
  if (!/\S/.test(text)) throw new NoTable(`${file} is empty.`);
  return text;
}
