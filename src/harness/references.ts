/** The reference files: what each quantity should be, how closely, why, and on whose authority. */
import { readFileSync } from "node:fs";
import { z } from "zod";
import { InputError } from "../errors.ts";
import { packagePath } from "../package.ts";
import type { Case } from "./define.ts";
import { EVIDENCE, type Evidence, type Source } from "./results.ts";

/** Checks that share their tolerance and source. */
export interface ReferenceGroup {
  conditions: string[];
  /** Quantity to reference value. An upper limit is a reference of 0. */
  references: Record<string, number>;
  unit: string;
  /** Give either this, in the quantity's unit, */
  tolerance?: number;
  /** or this, as a fraction of each reference. */
  relativeTolerance?: number;
  /** Where the tolerance comes from. */
  reason: string;
  evidence: Evidence;
  /** A key of `sources.json`, or of this file's `sources`. */
  source: string;
  /** The measurement's own scatter in the quantity's unit, where it is known. */
  uncertainty?: number;
  /** The reference is only a lower bound, so no value is too high. */
  bound?: "lower";
  /** Holds at any parameters, so it is still judged after `--set`. */
  general?: boolean;
  /** Judges only these built-in models, since it reads their diagnostics or their own printed limits. */
  models?: string[];
  /** The values are the case's `summarise` of the records, and `deno task references` maintains them. */
  fromRecords?: boolean;
  /** Known limits: built-in model to quantity to the cause of its failure. */
  known?: Record<string, Record<string, string>>;
}

/** A stricter figure than the checks, which the main model is held to by the tests. */
export interface Target {
  condition: string;
  quantity: string;
  /** An upper limit. */
  limit: number;
  /** What other codes reach, or why this figure. */
  reason: string;
  /** Set while the figure is not reached: the cause, as far as it is known. */
  missed?: string;
}

export interface ReferenceFile {
  groups: ReferenceGroup[];
  targets?: Target[];
  sources?: Record<string, Source>;
}

const text = z.string().min(1);
const schema = z.strictObject({
  groups: z.array(
    z.strictObject({
      conditions: z.array(text).min(1),
      references: z.record(text, z.number()),
      unit: z.string(),
      tolerance: z.number().nonnegative().optional(),
      relativeTolerance: z.number().positive().optional(),
      reason: text,
      evidence: z.enum(EVIDENCE),
      source: text,
      uncertainty: z.number().positive().optional(),
      bound: z.literal("lower").optional(),
      general: z.boolean().optional(),
      models: z.array(text).min(1).optional(),
      fromRecords: z.boolean().optional(),
      known: z.record(text, z.record(text, text)).optional(),
    }).refine(
      (group) => (group.tolerance === undefined) !== (group.relativeTolerance === undefined),
      "give either tolerance or relativeTolerance",
    ),
  ),
  targets: z.array(
    z.strictObject({ condition: text, quantity: text, limit: z.number(), reason: text, missed: text.optional() }),
  ).optional(),
  sources: z.record(text, z.strictObject({ citation: text, url: z.url().optional(), via: text.optional() })).optional(),
});

function readData(name: string): unknown {
  try {
    return JSON.parse(readFileSync(packagePath("reference-data", name), "utf8"));
  } catch (error) {
    throw new InputError(`Cannot read reference-data/${name}: ${(error as Error).message}`);
  }
}

/**
 * The references of a case, with every source that they cite.
 *
 * @throws {InputError} If they are malformed, or name a condition, model or source that does not exist.
 */
export function loadReferences(definition: Case): Required<ReferenceFile> {
  const wrong = (problem: string): InputError => new InputError(`References of ${definition.id}: ${problem}`);
  const parsed = schema.safeParse(definition.references ?? readData(`${definition.id}.json`));
  if (!parsed.success) throw wrong(`${parsed.error.issues[0].path.join(".")}: ${parsed.error.issues[0].message}`);
  const { groups, targets = [] } = parsed.data;
  const all = { ...readData("sources.json") as Record<string, Source>, ...parsed.data.sources };
  const sources = { ...parsed.data.sources };
  for (const group of groups) {
    const condition = group.conditions.find((name) => !Object.hasOwn(definition.conditions, name));
    if (condition) throw wrong(`there is no condition ${condition}`);
    const model = [...group.models ?? [], ...Object.keys(group.known ?? {})].find((name) => !definition.models[name]);
    if (model) throw wrong(`there is no model ${model}`);
    if (!Object.hasOwn(all, group.source)) throw wrong(`there is no source ${group.source}`);
    sources[group.source] = all[group.source];
  }
  return { groups, targets, sources };
}
