/** The spectral tank, and the other solvers on the grids that they choose. */
import { funwave, highOrderBoussinesq, twoLayer } from "../../src/models/boussinesq.ts";
import { dirichletNeumann } from "../../src/models/dirichlet_neumann.ts";
import { greenNaghdi, shallowWater } from "../../src/models/green_naghdi.ts";
import { spectralTank } from "../../src/models/spectral_tank.ts";
import { type Use, use } from "../../src/models/use.ts";
import type { Problem } from "./setup.ts";

const COMPARISON = { profile: "full", cost: 0.3 } as const;

export const models: Record<string, Use<Problem>> = {
  "spectral-tank": use(spectralTank, {
    role: "main",
    cost: 0.2,
    numerics: { modes: 32, steps: 100 },
    refinement: { order: 2, factors: [0.5, 1, 2] },
  }),
  "dirichlet-neumann": use(dirichletNeumann, COMPARISON),
  "high-order-boussinesq": use(highOrderBoussinesq, COMPARISON),
  "two-layer": use(twoLayer, COMPARISON),
  "funwave": use(funwave, COMPARISON),
  "green-naghdi": use(greenNaghdi, COMPARISON),
  "shallow-water": use(shallowWater, COMPARISON),
};
