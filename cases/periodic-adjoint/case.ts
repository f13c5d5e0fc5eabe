/** The methods of Zahr, Persson and Wilkening (2016) on a piston that drives viscous gas in a closed tube. */
import { plainTable, type TableSpec } from "../../src/experiment/tables.ts";
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measure, SOLVERS } from "./measure.ts";
import { discreteAdjoint, openAdjoint } from "./models.ts";
import type { Problem } from "./problem.ts";

const EXTRA_TABLES: Record<string, Record<string, TableSpec>> = {
  gradient: {
    gradient: plainTable("data", "Derivatives of both outputs with respect to each control", "control work impulse"),
    differences: plainTable("diagnostic", "The gap to a centred difference, against its step", "step gap"),
  },
  solvers: {
    ...Object.fromEntries(
      SOLVERS.map((name) => [name, plainTable("diagnostic", "The residual against work", "work residual")]),
    ),
    multipliers: plainTable("data", "The leading Floquet multipliers, largest first", "rank re im"),
  },
  optimum: { iterates: plainTable("diagnostic", "The progress of the optimisation", "step optimality violation") },
};

export default defineCase<Problem>({
  id: "periodic-adjoint",
  title: "The fully discrete periodic adjoint",
  summary:
    "Shooting solvers, exact gradients and an optimum for a forced flow. It verifies the method, not the paper's airfoil.",
  theme: "Time-periodic solutions",
  parameters: {
    viscosity: { default: 0.05, description: "Kinematic viscosity", min: 0.02, max: 0.15 },
    period: { default: 2.5, description: "Period of the piston; the tube resonates at 2", min: 1.5, max: 4 },
    a1: { default: 0.05, description: "Amplitude of sin ωt in the piston's motion", min: 1e-5, max: 0.08 },
    b2: { default: 0.01, description: "Amplitude of cos 2ωt", min: -0.015, max: 0.015 },
    impulse: {
      default: 0.025,
      description: "The impulse that the optimum must give the far wall",
      min: 0.005,
      max: 0.05,
    },
    warm: {
      default: 5,
      description: "Periods run from rest before the solvers are compared",
      min: 0,
      max: 10,
      integer: true,
    },
    cells: { default: 32, description: "Cells along the tube", min: 8, max: 256, integer: true },
    steps: { default: 100, description: "Time steps in a period", min: 20, max: 1600, integer: true },
  },
  validate: ({ b2, cells }) =>
    b2 * cells > 0.8
      ? "b2 times cells must be at most 0.8, or the piston crushes its first cell at the start"
      : undefined,
  conditions: {
    gradient: { title: "Gradients of work and impulse" },
    acoustic: { title: "The acoustic limit", parameters: { a1: 1e-4, b2: 0, cells: 128, steps: 400 } },
    solvers: { title: "The ranking of the shooting solvers" },
    optimum: { title: "The least work for a given impulse" },
  },
  models: { "discrete-adjoint": discreteAdjoint, "open-adjoint": openAdjoint },
  tables: (_, condition) => ({
    outputs: plainTable("data", "One row: integrals over a period", "period work impulse dissipation"),
    motion: plainTable("data", "The controls A₁, B₁, A₂, B₂, A₃ and B₃", "control amplitude"),
    history: plainTable("diagnostic", "The piston's place, and the force on the far wall", "t piston force"),
    field: plainTable("diagnostic", "Compressive stress above that at rest", "t q pressure"),
    ...EXTRA_TABLES[condition],
  }),
  quantities: {
    "work": { description: "Work of the piston in one period" },
    "impulse": { description: "Impulse on the far wall in one period, above that at rest" },
    "balance": { description: "Dissipation over work, less 1", noise: 1e-8 },
    "work/*": { description: "Derivative of the work with respect to this control", noise: 1e-10 },
    "impulse/*": { description: "Derivative of the impulse with respect to this control", noise: 1e-10 },
    "gap/*": { description: "Relative distance of this output's gradient from finite differences", noise: 2e-9 },
    "acoustic/error": { description: "Relative difference of the work from linear acoustics", noise: 1e-9 },
    "digits/*": {
      description: "Digits of the residual that this solver gains in a period of work, over the first six",
      noise: 1e-5,
    },
    "lead/*": {
      description:
        "That over the best of the solvers after it in the paper's order: Newton, fixed point, L-BFGS, descent",
      noise: 1e-4,
    },
    "multiplier": { description: "Modulus of the leading Floquet multiplier" },
    "rate/error": { description: "Relative difference of the fixed-point iteration's rate from that", noise: 1e-5 },
    "optimality": {
      description: "The share of the work's gradient that lies along the constraint, by finite differences",
      noise: 1e-7,
    },
    "violation": { description: "Relative miss of the required impulse", noise: 1e-8 },
    "A*": { description: "This sine amplitude of the optimal motion", noise: 1e-8 },
    "B*": { description: "This cosine amplitude of the optimal motion", noise: 1e-8 },
  },
  measure,
  figures,
});
