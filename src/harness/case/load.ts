/** Finds a case by its id or by the path of a user's own file. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, messageOf } from "../../errors.ts";
import { LIMITS, requireReadable } from "../../limits.ts";
import { packagePath } from "../../package.ts";
import { unknownName } from "../../suggest.ts";
import type { Case } from "./define.ts";
import { importOwn } from "./own_packages.ts";

/** Loaders by id, so that a run imports only its own solver. */
// deno-lint-ignore no-explicit-any -- each case has parameters of its own
export type Registry = Record<string, () => Promise<{ default: Case<any> }>>;

export interface LoadedCase {
  definition: Case;
  /** The absolute path of a user's own case. */
  file?: string;
}

const SCRIPT = /\.m?[jt]s$/;

/** Splits `case`, `case/condition`, `path.ts` or `path.ts/condition`. */
export function splitTarget(target: string): { name: string; condition?: string } {
  const [, name, condition] = target.match(/^(.*\.m?[jt]s)(?:\/([^/]+))?$/) ?? target.match(/^([^/]*)(?:\/(.*))?$/s)!;
  return { name, condition: condition || undefined };
}

/** Whether a name is the path of a user's own file, and not an id. */
export function isScript(name: string): boolean {
  return SCRIPT.test(name);
}

/** The default export of a user's own file, and its absolute path. @throws {InputError} If it cannot be loaded. */
export async function importDefault<T>(name: string, from: string = "."): Promise<{ file: string; value?: T }> {
  const file = resolve(from, name);
  if (!existsSync(file)) throw new InputError(`${name} does not exist.`);
  const module = await importOwn(file).catch((error) => {
    throw new InputError(`Cannot load ${name}: ${messageOf(error).split("\n")[0]}`);
  });
  return { file, value: module.default as T };
}

/** @throws {InputError} If there is no such case, or the file does not define one. */
export async function loadCase(registry: Registry, name: string, from: string = "."): Promise<LoadedCase> {
  if (!isScript(name)) {
    if (!Object.hasOwn(registry, name)) throw unknownName("case", name, Object.keys(registry));
    return { definition: (await registry[name]()).default };
  }
  const { file, value: definition } = await importDefault<Case>(name, from);
  const needed = ["id", "title", "parameters", "conditions", "models", "tables", "quantities", "measure"] as const;
  const lacking = needed.find((field) => !definition?.[field]);
  if (lacking) throw new InputError(`${name} must export defineCase({ ... }) as its default: it has no "${lacking}".`);
  const { id } = definition!;
  if (!Object.hasOwn(registry, id)) return { definition: definition!, file };
  if (file === packagePath("cases", id, "case.ts")) return { definition: definition! };
  throw new InputError(`${name} calls itself "${id}", which is a built-in case. Give it an id of its own.`);
}

/** The file that holds a case's description. */
export function aboutSource({ definition, file }: LoadedCase): string {
  if (!file) return packagePath("cases", definition.id, "README.md");
  return definition.about === undefined ? join(dirname(file), "README.md") : file;
}

/** The case's description, in Markdown. @throws {InputError} If its README is too large. */
export function aboutCase(loaded: LoadedCase): string {
  const { about, summary = "" } = loaded.definition;
  const readme = aboutSource(loaded);
  if (about !== undefined || !existsSync(readme)) return about ?? summary;
  requireReadable(readme, LIMITS.textBytes);
  return readFileSync(readme, "utf8");
}

/** @throws {InputError} If the case has no such condition. */
export function requireCondition({ id, conditions }: Case, condition: string): string {
  if (!Object.hasOwn(conditions, condition)) {
    throw unknownName(`condition of ${id}`, condition, Object.keys(conditions));
  }
  return condition;
}

/** One condition of one case. A case with a single condition needs none named. @throws {InputError} */
export async function loadCondition(
  registry: Registry,
  target: string,
  from: string = ".",
): Promise<LoadedCase & { condition: string }> {
  const { name, condition } = splitTarget(target);
  const loaded = await loadCase(registry, name, from);
  const all = Object.keys(loaded.definition.conditions);
  if (!condition && all.length > 1) {
    throw new InputError(`Name a condition, as in ${name}/${all[0]}: ${all.join(", ")}.`);
  }
  return { ...loaded, condition: requireCondition(loaded.definition, condition ?? all[0]) };
}

/** The folders and files of the records that a case reads, as references or as inputs. */
export function recordsOfCase({ records = [], conditions }: Case): string[] {
  return [...new Set([...records, ...Object.values(conditions).flatMap(({ inputs }) => inputs ?? [])])];
}
