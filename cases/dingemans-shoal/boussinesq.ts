/** The three Boussinesq models as every case offers them: ids, equations, descriptions and numerical parameters. */
import type { ParameterSpecs, Values } from "../../src/experiment/parameters.ts";
import type { Model } from "../../src/models/model.ts";
import { type Equations, highOrder, oneLayer, twoLayer } from "../../src/solvers/boussinesq/mod.ts";

export const BOUSSINESQ = {
  "high-order-boussinesq": {
    equations: highOrder(),
    description: "Madsen and Fuhrman's Boussinesq model with fifth derivatives, by finite differences.",
  },
  "two-layer": {
    equations: twoLayer(),
    description: "Lynett and Liu's two-layer equations, by finite differences.",
  },
  "funwave": {
    equations: oneLayer(),
    description: "The one-layer equations of Wei et al. that FUNWAVE and COULWAVE solve. This is our implementation " +
      "of those equations, not either original program.",
  },
} satisfies Record<string, { equations: Equations; description: string }>;

export type BoussinesqId = keyof typeof BOUSSINESQ;
export type Resolution = { spacing: number; step: number };

/** The parameters and the refinement of a model that has this cell width [m] and time step [s] by default. */
export function resolution(
  spacing: number,
  step: number,
): { parameters: ParameterSpecs<Resolution>; refinement: NonNullable<Model<Values, Resolution>["refinement"]> } {
  return {
    parameters: {
      spacing: { default: spacing, unit: "m", description: "Cell width", min: spacing / 8, max: 4 * spacing },
      step: { default: step, unit: "s", description: "Longest time step", min: step / 16, max: 4 * step },
    },
    refinement: {
      order: 2,
      factors: [0.7, 1, 1.4],
      apply: (p, factor) => ({ spacing: p.spacing / factor, step: p.step / factor }),
    },
  };
}

/** One model for each set of equations, by id. */
export function eachBoussinesq<M>(
  define: (set: { equations: Equations; description: string }, id: BoussinesqId) => M,
): Record<string, M> {
  return Object.fromEntries(Object.entries(BOUSSINESQ).map(([id, set]) => [id, define(set, id as BoussinesqId)]));
}
