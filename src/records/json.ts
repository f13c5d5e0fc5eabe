/** Reads a JSON file as any editor may have saved it. */
import { readFileSync } from "node:fs";
import { InputError, messageOf } from "../errors.ts";
import { LIMITS, requireReadable } from "../limits.ts";
import { decode } from "./decode.ts";

/** Parsing makes an object of every bracket, so a file of little else would take a hundred times its size in memory. */
const MOST_CONTAINERS = 2_000_000;

function checkShape(text: string, file: string): void {
  let depth = 0;
  let containers = 0;
  let quoted = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (quoted) {
      if (character === "\\") i++;
      else quoted = character !== '"';
    } else if (character === '"') quoted = true;
    else if (character === "]" || character === "}") depth--;
    else if (character === "[" || character === "{") {
      if (++depth > LIMITS.jsonDepth) {
        throw new InputError(`${file} is nested more than ${LIMITS.jsonDepth} deep, which is the limit.`);
      }
      if (++containers > MOST_CONTAINERS) {
        throw new InputError(`${file} has more than ${MOST_CONTAINERS} lists and objects, which is the limit.`);
      }
    }
  }
}

/** @throws {InputError} If the file is missing, malformed, too large or too deeply nested. */
export function readJson(file: string, mostBytes: number = LIMITS.textBytes): unknown {
  requireReadable(file, mostBytes);
  const text = decode(readFileSync(file), file);
  checkShape(text, file);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file} is truncated or is not JSON: ${messageOf(error).replace(/\s+/g, " ").slice(0, 200)}`);
  }
}
