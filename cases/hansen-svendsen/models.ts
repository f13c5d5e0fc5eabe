/** The models that break: by an eddy viscosity, or as bores. */
import { funwave } from "../../src/models/boussinesq.ts";
import { greenNaghdi, shallowWater } from "../../src/models/green_naghdi.ts";
import { type Use, use } from "../../src/models/use.ts";
import { type Problem, SHORE } from "./setup.ts";

const FINITE_VOLUMES = { numerics: { spacing: 0.02 }, refinement: { order: 1 } };

export const models: Record<string, Use<Problem>> = {
  "funwave": use(funwave, {
    role: "main",
    cost: 2,
    // It has no shoreline, so its beach levels off.
    numerics: { spacing: 0.025, step: 0.01, shelf: { depth: 0.025, wall: SHORE + 2, sponge: 3 } },
    refinement: { factors: [0.5, 1, 2] },
  }),
  "green-naghdi": use(greenNaghdi, { ...FINITE_VOLUMES, cost: 1.5 }),
  "shallow-water": use(shallowWater, { ...FINITE_VOLUMES, role: "control", cost: 1 }),
};
