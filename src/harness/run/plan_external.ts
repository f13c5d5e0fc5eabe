/** The one condition that `export` and `score` work on. */
import { unknownName } from "../../suggest.ts";
import { loadCondition, type Registry } from "../case/load.ts";
import { resolveParameters } from "../case/resolve_parameters.ts";
import type { PlannedRun } from "./plan.ts";

/** @throws {InputError} If there is no such condition, or a setting does not fit it. */
export async function planExternal(
  registry: Registry,
  target: string,
  settings: Record<string, string>,
  model: string = "my-model",
): Promise<PlannedRun> {
  const loaded = await loadCondition(registry, target);
  const { definition, condition } = loaded;
  const stray = Object.keys(settings).find((key) => !Object.hasOwn(definition.parameters, key));
  if (stray !== undefined) throw unknownName("parameter", stray, Object.keys(definition.parameters));
  const resolved = resolveParameters(definition, condition, undefined, settings);
  return { ...loaded, ...resolved, case: definition.id, model, role: "main", cost: 1 };
}
