/** The misses that users declare for their own models, under `known` in `wavegauge.json`. */
import { dirname } from "node:path";
import { z } from "zod";
import { InputError, messageOf } from "../../errors.ts";
import { unknownName } from "../../suggest.ts";
import type { Case } from "../case/define.ts";
import { loadCondition, type Registry } from "../case/load.ts";
import type { KnownMiss } from "../case/reference_types.ts";
import { loadReferences } from "../case/references.ts";
import { judge } from "../judge/checks.ts";

export const knownMissEntry = z.strictObject({
  model: z.string().min(1),
  condition: z.string().min(1),
  quantity: z.string().min(1),
  bound: z.number("must be the largest error allowed, in the quantity's unit").positive(),
  reason: z.string("must say why the model misses").trim().min(1, "must say why the model misses"),
});

/** By `case/condition`, and then by quantity. */
export type KnownMisses = Record<string, Record<string, KnownMiss>>;

/** @throws {InputError} If the condition has no such check, or the miss has no reason or excuses nothing. */
export function checkKnownMiss(
  { definition, condition }: { definition: Case; condition: string },
  quantity: string,
  { reason, bound }: KnownMiss,
): void {
  const checks = judge({ condition, model: "", outside: true, quantities: {} }, loadReferences(definition).groups);
  const check = checks.find((check) => check.quantity === quantity);
  if (!check) throw unknownName(`check of ${definition.id}/${condition}`, quantity, checks.map((c) => c.quantity));
  if (!reason?.trim()) throw new InputError(`The known miss of ${quantity} needs a reason.`);
  if (!(bound > check.tolerance && bound < Infinity)) {
    throw new InputError(`The bound is the whole error allowed, so it must exceed the tolerance, ${check.tolerance}.`);
  }
}

/**
 * The entries of one model.
 *
 * @param file The configuration, from whose folder the paths of cases count.
 * @throws {InputError} If one names no check, is given twice, or has a bound that excuses nothing.
 */
export async function knownMissesOf(
  model: string,
  entries: readonly z.infer<typeof knownMissEntry>[],
  registry: Registry,
  file: string,
): Promise<KnownMisses> {
  const known: KnownMisses = {};
  for (const [index, { model: owner, condition: target, quantity, bound, reason }] of entries.entries()) {
    if (owner !== model) continue;
    try {
      const { definition, condition } = await loadCondition(registry, target, dirname(file));
      checkKnownMiss({ definition, condition }, quantity, { reason, bound });
      const own = known[`${definition.id}/${condition}`] ??= {};
      if (Object.hasOwn(own, quantity)) throw new InputError(`${quantity} of ${target} is declared twice.`);
      own[quantity] = { reason, bound };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${file}: known.${index}: ${messageOf(error)}`) : error;
    }
  }
  return known;
}
