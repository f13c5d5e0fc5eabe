/** `wavegauge-run.json`: what a deck says of itself, so that its run can be scored with no flag. It names no code. */
import { lstatSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../errors.ts";
import { isFile, namesIn } from "../../programs/files.ts";
import { readJson } from "../../records/json.ts";
import { insidePath } from "../results/schema.ts";

export const DECK_RECORD = "wavegauge-run.json";

/** A tree is searched this many folders deep. */
const DEEPEST = 8;

const schema = z.looseObject({
  format: z.literal(1, "is of a later release of wavegauge"),
  program: z.string(),
  case: z.string().regex(/^[^\\/]+(?<!\.[cm]?[jt]sx?)$/, "must be an id"),
  condition: z.string(),
  set: z.record(z.string(), z.union([z.number(), z.string(), z.boolean()])).default({}),
  /** Of a condition that takes several runs: the folder of each, or in such a folder its name. */
  runs: z.record(z.string(), insidePath).optional(),
  run: z.string().optional(),
  origin: z.tuple([z.number(), z.number()]),
  mirror: z.boolean(),
  length: z.number().positive(),
  time: z.number().positive(),
  start: z.number(),
  gauges: z.array(z.string()).default([]),
  wetDepth: z.number().positive().optional(),
  departures: z.array(z.string().max(500)).max(20).default([]),
});

export type DeckRecord = z.infer<typeof schema>;

/** Nothing, if the folder has none. @throws {InputError} If it is malformed. */
export function readDeckRecord(folder: string): DeckRecord | undefined {
  const file = join(folder, DECK_RECORD);
  if (!isFile(file)) return undefined;
  const parsed = schema.safeParse(readJson(file));
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`${file}: ${[path.join("."), message].filter(Boolean).join(": ")}`);
}

/** The decks in or under a folder, in natural order. Hidden folders and links are not searched. */
export function decksUnder(folder: string, depth: number = 0): string[] {
  if (isFile(join(folder, DECK_RECORD))) return [folder];
  if (depth === DEEPEST) return [];
  return namesIn(folder, /^(?!node_modules$)/).map((name) => join(folder, name))
    .filter((path) => lstatSync(path).isDirectory()).flatMap((path) => decksUnder(path, depth + 1));
}
