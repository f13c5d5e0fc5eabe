/** Every wave model of the suite, from full potential flow down to shallow water. */
import { funwave, highOrderBoussinesq, twoLayer } from "../../src/models/boussinesq.ts";
import { dirichletNeumann } from "../../src/models/dirichlet_neumann.ts";
import { greenNaghdi, shallowWater } from "../../src/models/green_naghdi.ts";
import { spectralTank } from "../../src/models/spectral_tank.ts";
import { type Use, use } from "../../src/models/use.ts";
import type { Problem } from "./setup.ts";

function resolution(problem: Problem, condition: string): { spacing: number; step: number } {
  return condition === "phase-speed"
    ? { spacing: problem["tank-length"] / 32, step: 0.02 }
    : { spacing: 0.04, step: 0.04 };
}

export const models: Record<string, Use<Problem>> = {
  "high-order-boussinesq": use(highOrderBoussinesq, {
    role: "main",
    cost: { "phase-speed": 0.3, "shoaling": 1.5 },
    numerics: resolution,
  }),
  "two-layer": use(twoLayer, { cost: { "phase-speed": 0.3, "shoaling": 1.5 }, numerics: resolution }),
  "funwave": use(funwave, { cost: { "phase-speed": 0.3, "shoaling": 0.6 }, numerics: resolution }),
  "dirichlet-neumann": use(dirichletNeumann, {
    profile: { shoaling: "full" },
    cost: { "phase-speed": 0.2, "shoaling": 4 },
    numerics: (_, condition) =>
      condition === "phase-speed" ? { order: 2, modes: 8, step: 0.02 } : { order: 2, modes: 256 },
  }),
  "spectral-tank": use(spectralTank, { profile: "full", cost: 0.3 }),
  "green-naghdi": use(greenNaghdi, { cost: { "phase-speed": 0.4, "shoaling": 4.5 }, numerics: { spacing: 0.0125 } }),
  "shallow-water": use(shallowWater, {
    role: "control",
    cost: { "phase-speed": 0.4, "shoaling": 1 },
    numerics: { spacing: 0.025 },
  }),
};
