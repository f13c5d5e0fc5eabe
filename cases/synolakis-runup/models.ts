/** The Green-Naghdi solver on the beach, with and without dispersion and friction. */
import { greenNaghdi, shallowWater } from "../../src/models/green_naghdi.ts";
import { type Use, use } from "../../src/models/use.ts";
import type { Problem } from "./beach.ts";

/** Cells are finest on the beach's upper quarter. Bores and the shoreline are of first order. */
const GRID = { spacing: 0.05, fine: { x: [-Infinity, 5] as [number, number], growth: 0.1 } };
const SHARED = {
  cost: { "analytic": 0.2, "non-breaking": 0.3, "breaking": 0.3, "curve": 1.5 },
  refinement: { order: 1 },
};

export const models: Record<string, Use<Problem>> = {
  "green-naghdi": use(greenNaghdi, {
    ...SHARED,
    role: "main",
    numerics: (_, condition) => ({ ...GRID, dispersion: condition === "analytic" ? "off" : "on" }),
  }),
  "shallow-water": use(shallowWater, { ...SHARED, profile: { analytic: "full" }, numerics: GRID }),
  "frictionless": use(shallowWater, {
    ...SHARED,
    description: "The shallow-water core without friction, which runs too far up the beach.",
    role: "control",
    conditions: ["non-breaking", "breaking", "curve"],
    numerics: { ...GRID, manning: 0 },
  }),
};
