/** The one condition that `export` and `score` work on. */
import { CASES } from "../../cases/mod.ts";
import { loadCondition } from "../harness/case/load.ts";
import { resolveParameters } from "../harness/case/resolve_parameters.ts";
import type { PlannedRun } from "../harness/run/plan.ts";
import { unknownName } from "../suggest.ts";
import type { Call } from "./arguments.ts";
import { settingsOf } from "./options.ts";

/** @throws {InputError} If there is no such condition, or `--set` does not fit it. */
export async function conditionOf({ positionals: [target], flags }: Call): Promise<PlannedRun> {
  const loaded = await loadCondition(CASES, target);
  const { definition, condition } = loaded;
  const [settings] = settingsOf(flags);
  const stray = Object.keys(settings).find((key) => !Object.hasOwn(definition.parameters, key));
  if (stray !== undefined) throw unknownName("parameter", stray, Object.keys(definition.parameters));
  const resolved = resolveParameters(definition, condition, undefined, settings);
  return { ...loaded, ...resolved, case: definition.id, model: flags.name ?? "my-model", role: "main", cost: 1 };
}
