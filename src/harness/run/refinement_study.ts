/** A refinement study: the runs that it needs, and what they show. */
import { InputError } from "../../errors.ts";
import type { Values } from "../../experiment/parameters.ts";
import { settling } from "../../measure/convergence.ts";
import type { Refinement } from "../../models/model.ts";
import { parseValue } from "../case/resolve_parameters.ts";
import { noiseFloor } from "../judge/compare.ts";
import { type Convergence, type Run, runId } from "../result_types.ts";
import type { PlannedRun } from "./plan.ts";

export interface Study {
  base: PlannedRun;
  order: Refinement["order"];
  factors: readonly number[];
  levels: PlannedRun[];
}

/** @throws {InputError} If the model cannot be refined, or not by these factors. */
export function planStudy(base: PlannedRun, requested?: readonly number[]): Study {
  const model = base.definition.models[base.model];
  const refinement = model?.refinement;
  if (!refinement) throw new InputError(`${runId(base)} has no resolution that can be refined.`);
  const factors = [...new Set([...requested ?? refinement.factors, 1])].sort((a, b) => a - b);
  if (factors.length < 3) throw new InputError("A refinement study needs at least three different factors.");
  const levels = factors.map((factor) => {
    if (factor === 1) return base;
    const changed = Object.entries(refinement.apply(base.parameters, factor) as Values)
      .filter(([key, value]) => value !== base.parameters[key]);
    if (changed.length === 0) throw new InputError(`A factor of ${factor} leaves ${runId(base)} as it is.`);
    for (const [key, value] of changed) parseValue(key, String(value), model.parameters[key]);
    const refined = Object.fromEntries(changed);
    const parameters = { ...base.parameters, ...refined };
    return { ...base, parameters, overrides: { ...base.overrides, ...refined }, cost: base.cost * factor ** 3 };
  });
  return { base, order: refinement.order, factors, levels };
}

/** @param runs One for each level, none of them broken. */
export function concludeStudy({ base, order, factors, levels }: Study, runs: readonly Run[]): Convergence {
  const at = factors.indexOf(1);
  const own = runs[at];
  const varied = [...new Set(levels.flatMap(({ overrides }) => Object.keys(overrides)))];
  const failed = (run: Run): string[] => run.checks.filter(({ status }) => status === "fail").map((c) => c.quantity);
  const finer = runs.slice(at + 1).flatMap(failed);
  return {
    case: base.case,
    condition: base.condition,
    model: base.model,
    overrides: own.overrides,
    formalOrder: order,
    levels: runs.map((run, i) => ({
      factor: factors[i],
      parameters: Object.fromEntries(varied.map((key) => [key, run.parameters[key]])),
      seconds: run.seconds,
      failed: run.checks.filter(({ status }) => status === "fail" || status === "known").map((c) => c.quantity),
    })),
    quantities: Object.keys(own.quantities).filter((id) => runs.every((run) => id in run.quantities)).map(
      (quantity) => {
        const values = runs.map((run) => run.quantities[quantity]);
        return { quantity, values, ...settling(factors, values, order, noiseFloor(own, quantity, values[at])) };
      },
    ),
    lostPasses: own.checks.filter((c) => c.status === "pass" && finer.includes(c.quantity)).map((c) => c.quantity),
  };
}
