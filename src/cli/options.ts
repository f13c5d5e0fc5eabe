/** From the text of flags to values. Each function throws an `InputError` that names the flag. */
import { existsSync } from "node:fs";
import { SUITES } from "../../cases/suites.ts";
import { InputError } from "../errors.ts";
import type { Parameter } from "../experiment/parameters.ts";
import { parseValue } from "../harness/case/resolve_parameters.ts";
import type { Results } from "../harness/result_types.ts";
import { readResults } from "../harness/results/file.ts";
import { catalogue } from "../records/catalogue.ts";
import { namedFolder, openRecords } from "../records/folder.ts";
import type { Records } from "../records/store.ts";
import { unknownName } from "../suggest.ts";
import type { Call, FlagName, Flags } from "./arguments.ts";
import { defaultBaseline } from "./defaults.ts";
import { invocation, note } from "./terminal.ts";

const MOST_SETTINGS = 10_000;

export function numberFlag(flags: Flags, name: FlagName, limits: Partial<Parameter>): number | undefined {
  const text = flags[name] as string | undefined;
  return text === undefined
    ? undefined
    : parseValue(`--${name}`, text, { default: 2, description: "", ...limits }) as number;
}

/** The cases and conditions that a call names, and those of its suite. */
export function targetsOf({ positionals, flags: { suite } }: Call): string[] {
  if (suite !== undefined && !Object.hasOwn(SUITES, suite)) throw unknownName("suite", suite, Object.keys(SUITES));
  return [...suite ? SUITES[suite] : [], ...positionals];
}

export function poolOptions(flags: Flags): { jobs: number; timeout?: number; resume?: boolean } {
  return {
    jobs: numberFlag(flags, "jobs", { min: 1, max: 1024, integer: true }) ?? navigator.hardwareConcurrency,
    timeout: numberFlag(flags, "timeout", { min: 0.01 }),
    resume: flags.resume,
  };
}

/** One setting for each combination of the swept values, each with all that `--set` gives. */
export function settingsOf({ set = [], sweep = [] }: Flags): Record<string, string>[] {
  let settings: Record<string, string>[] = [{}];
  for (const [flag, pair] of [...set.map((pair) => ["set", pair]), ...sweep.map((pair) => ["sweep", pair])]) {
    const [, key, text] = pair.match(/^([^=]+)=(.*)$/s) ?? [];
    if (!key) throw new InputError(`--${flag} needs key=value: got "${pair}".`);
    if (Object.hasOwn(settings[0], key)) throw new InputError(`${key} is set twice.`);
    const values = flag === "sweep" ? text.split(",").map((value) => value.trim()) : [text];
    if (settings.length * values.length > MOST_SETTINGS) {
      throw new InputError(`A sweep is limited to ${MOST_SETTINGS} combinations.`);
    }
    settings = settings.flatMap((setting) => values.map((value) => ({ ...setting, [key]: value })));
  }
  return settings;
}

/** The folder that the user named for the records, if any. */
export function namedRecords(flags: Flags): string | undefined {
  return namedFolder(flags.records);
}

export function recordsOf(flags: Flags): Records {
  const records = openRecords(flags.records);
  const named = namedRecords(flags);
  const empty = named && records.folder && !catalogue().some(({ path }) => records.has(path));
  if (empty) note(`${named} holds none of the records.`);
  return records;
}

/** The baseline to compare with. Only one that the user names has to exist. */
export function baselineOf({ baseline }: Flags): Results | undefined {
  if (baseline === "none") return undefined;
  const file = baseline ?? defaultBaseline();
  if (baseline !== undefined || existsSync(file)) return readResults(file);
  note(`There is no baseline at ${file}, so nothing is compared. "${invocation.program} baseline" makes one.`);
}
