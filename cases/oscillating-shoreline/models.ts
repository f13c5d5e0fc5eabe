/** The shallow-water core, and the same with the dispersion that the exact solutions leave out. */
import { greenNaghdi, shallowWater } from "../../src/models/green_naghdi.ts";
import { type Use, use } from "../../src/models/use.ts";
import type { Problem } from "./exact.ts";

const SHARED = {
  numerics: (_: Problem, condition: string) => ({ cells: condition === "thacker" ? 160 : 700 }),
  // The shoreline is first order.
  refinement: { order: 1, factors: [0.5, 1, 1.5] },
};

export const models: Record<string, Use<Problem>> = {
  "shallow-water": use(shallowWater, { ...SHARED, role: "main", cost: { "carrier-greenspan": 1, "thacker": 6 } }),
  "green-naghdi": use(greenNaghdi, {
    ...SHARED,
    profile: { thacker: "full" },
    cost: { "carrier-greenspan": 1.5, "thacker": 9 },
  }),
};
