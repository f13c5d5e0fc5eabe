/** Turns defaults, a condition and the user's overrides into the parameters of one run. */
import { InputError } from "../../errors.ts";
import type { Parameter, Value, Values } from "../../experiment/parameters.ts";
import type { Model } from "../../models/model.ts";
import { unknownName } from "../../suggest.ts";
import type { Case } from "./define.ts";
import type { LoadedCase } from "./load.ts";

/** @throws {InputError} If the text is not a valid value, naming the nearest one that is. */
export function parseValue(key: string, text: string, spec: Parameter): Value {
  const refuse = (rule: string, nearest?: Value): InputError =>
    new InputError(
      `${key} must be ${rule}: got "${text}".${nearest === undefined ? "" : ` The nearest valid value is ${nearest}.`}`,
    );
  if (spec.choices && !spec.choices.map(String).includes(text)) {
    throw unknownName(`value of ${key}`, text, spec.choices.map(String));
  }
  if (typeof spec.default === "string") {
    if (spec.pattern && !new RegExp(`^(?:${spec.pattern})$`).test(text)) throw refuse(`of the form ${spec.pattern}`);
    return text;
  }
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  if (!Number.isFinite(value)) throw refuse(`a number, such as ${spec.default}`);
  const { min = -Infinity, max = Infinity } = spec;
  if (value < min) throw refuse(`at least ${min}`, min);
  if (value > max) throw refuse(`at most ${max}`, max);
  if (spec.powerOfTwo && !Number.isInteger(Math.log2(value))) {
    throw refuse("a power of two", 2 ** Math.round(Math.log2(Math.max(1, value))));
  }
  if (spec.integer && !Number.isInteger(value)) throw refuse("a whole number", Math.round(value));
  return value;
}

function defaultsOf(specs: Record<string, Parameter>): Values {
  return Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, spec.default]));
}

/** The parameters of the problem for a condition as it is defined. */
export function problemOf(definition: Case, condition: string): Values {
  return { ...defaultsOf(definition.parameters), ...definition.conditions[condition].parameters as Values };
}

export interface Resolved {
  parameters: Values;
  /** Those that differ from what they would have been. */
  overrides: Values;
}

/** One condition of a case, with the values of its parameters. */
export interface ResolvedCondition extends LoadedCase, Resolved {
  condition: string;
}

/**
 * @param settings Text from `--set`. Keys that neither the case nor the model has are passed over.
 * @throws {InputError} If a value or a combination is invalid.
 */
export function resolveParameters(
  definition: Case,
  condition: string,
  model: Pick<Model, "parameters" | "defaults"> | undefined,
  settings: Record<string, string> = {},
): Resolved {
  const overrides: Values = {};
  const apply = (values: Values, specs: Record<string, Parameter>): Values => {
    for (const [key, spec] of Object.entries(specs)) {
      if (!Object.hasOwn(settings, key) || settings[key] === String(values[key])) continue;
      const value = parseValue(key, settings[key], spec);
      if (value !== values[key]) values[key] = overrides[key] = value;
    }
    return values;
  };
  const problem = apply(problemOf(definition, condition), definition.parameters);
  const complaint = definition.validate?.(problem, condition);
  if (complaint) throw new InputError(`${definition.id}/${condition}: ${complaint}`);
  const specs = model?.parameters ?? {};
  const numerical = apply({ ...defaultsOf(specs), ...model?.defaults?.(problem, condition) as Values }, specs);
  return { parameters: { ...problem, ...numerical }, overrides };
}
