/** `wavegauge.json`: the user's own programs, the conditions that each covers, and their known misses. */
import { realpathSync } from "node:fs";
import { delimiter, dirname, resolve } from "node:path";
import process from "node:process";
import { z } from "zod";
import { InputError } from "../../errors.ts";
import { isFile } from "../../programs/files.ts";
import type { Launch, Program } from "../../programs/program.ts";
import { readJson } from "../../records/json.ts";
import { unknownName } from "../../suggest.ts";
import { loadCase, type LoadedCase, type Registry, requireCondition, splitTarget } from "../case/load.ts";
import { knownMissEntry, type KnownMisses, knownMissesOf } from "./known_misses.ts";
import { checkReading, type Reading } from "./units.ts";

export interface OutsideModel {
  name: string;
  /** The program and its arguments, with placeholders. */
  command: string[];
  /** Where it runs: the folder of the configuration. */
  folder: string;
  covers: (LoadedCase & { condition: string })[];
  timeout: number;
  cost: number;
  spacing?: number;
  reading: Reading;
  /** The files and folders whose change makes a stored run stale. */
  sources: string[];
  known: KnownMisses;
  /** If it is a program that has decks. It then covers every condition that it can run. */
  installed?: { program: Program; launch: Launch };
}

const model = z.strictObject({
  command: z.array(z.string(), 'must be a list such as ["python3", "model.py"]; no shell is used').min(1),
  conditions: z.array(z.string()).min(1),
  timeout: z.number().positive().default(600),
  cost: z.number().positive().default(10),
  spacing: z.number().positive().optional(),
  sources: z.array(z.string()).default([]),
  gauges: z.array(z.coerce.string()).optional(),
  datum: z.union([z.number(), z.string()]).transform(String).optional(),
  units: z.string().optional(),
  timeUnit: z.string().optional(),
  variable: z.string().optional(),
  scale: z.number().positive().optional(),
  format: z.string().optional(),
});
const schema = z.strictObject({
  models: z.record(z.string().min(1), model).default({}),
  known: z.array(knownMissEntry).default([]),
});

/** The configuration that is read if none is named. */
export const DEFAULT_CONFIG = "wavegauge.json";

/** The file that a program's bare name stands for, if there is one. */
function onPath(program: string): string[] {
  const places = /[\\/]/.test(program) ? [] : (process.env.PATH ?? "").split(delimiter);
  return places.map((folder) => resolve(folder, program)).filter(isFile).slice(0, 1);
}

function readConfig(file: string): z.infer<typeof schema> {
  const parsed = schema.safeParse(readJson(file));
  if (parsed.success) return parsed.data;
  const issue = parsed.error.issues.find(({ code }) => code === "unrecognized_keys") ?? parsed.error.issues[0];
  const { shape } = issue.path.length === 0 ? schema : issue.path[0] === "known" ? knownMissEntry : model;
  const problem = issue.code === "unrecognized_keys"
    ? unknownName("key", issue.keys[0], Object.keys(shape)).message
    : issue.message;
  throw new InputError(`${file}: ${[issue.path.join("."), problem].filter(Boolean).join(": ")}`);
}

/** The known misses of one model. @throws {InputError} If the file is malformed, or an entry names no check. */
export function readKnownMisses(registry: Registry, file: string, name: string): Promise<KnownMisses> {
  return knownMissesOf(name, readConfig(file).known, registry, file);
}

/** @throws {InputError} If the file is malformed, or names a case or condition that does not exist. */
export async function readOutsideModels(registry: Registry, file: string): Promise<OutsideModel[]> {
  const config = readConfig(file);
  const folder = dirname(resolve(file));
  const models: OutsideModel[] = [];
  for (const [name, entry] of Object.entries(config.models)) {
    const { command, conditions, timeout, cost, spacing, sources, ...reading } = entry;
    const covers: OutsideModel["covers"] = [];
    for (const target of conditions.map(splitTarget)) {
      const loaded = await loadCase(registry, target.name, folder);
      checkOutsideName(name, loaded);
      const all = target.condition ? [target.condition] : Object.keys(loaded.definition.conditions);
      covers.push(
        ...all.map((condition) => ({ ...loaded, condition: requireCondition(loaded.definition, condition) })),
      );
    }
    const scripts = command.map((word) => resolve(folder, word)).filter(isFile);
    const watched = [...scripts, ...onPath(command[0]), ...sources.map((path) => resolve(folder, path))];
    models.push({
      name,
      command,
      folder,
      covers,
      timeout,
      cost,
      spacing,
      reading: checkReading(reading),
      sources: watched,
      known: await knownMissesOf(name, config.known, registry, file),
    });
  }
  return models;
}

/** A program on `PATH` as a model. @throws {InputError} If it is not there, saying how to install it. */
export function installedModel(program: Program, known: KnownMisses, spacing?: number): OutsideModel {
  const launch = program.find();
  if (!launch) throw new InputError(`${program.title} was not found on PATH. To install it: ${program.install}.`);
  const { command, file } = launch;
  const nothing = { folder: ".", covers: [], timeout: 0, cost: 0, reading: {} };
  return {
    ...nothing,
    name: program.id,
    command,
    spacing,
    sources: [realpathSync(file)],
    known,
    installed: { program, launch },
  };
}

/** An outside model under a built-in one's name would be held to that one's baseline. @throws {InputError} */
export function checkOutsideName(name: string, { definition }: LoadedCase): void {
  // macOS and Windows would give two spellings of a name one folder.
  if (["all", ...Object.keys(definition.models)].some((id) => id.toLowerCase() === name.toLowerCase())) {
    throw new InputError(
      `"${name}" already names a model of ${definition.id}. Give yours another name, such as "my-${name}".`,
    );
  }
  if (name.trim() === "" || name.length > 200 || /\p{Cc}/u.test(name)) {
    throw new InputError("A model's name must be one line of 1 to 200 characters.");
  }
}
