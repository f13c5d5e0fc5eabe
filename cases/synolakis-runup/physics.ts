/** The one friction law and breaking rule, with which the solver runs every laboratory case. */
import type { Parameter, ParameterSpecs } from "../../src/experiment/parameters.ts";
import type { Model } from "../../src/models/model.ts";
import type { Problem } from "../../src/solvers/green_naghdi/mod.ts";

export type Physics = {
  dispersion: string;
  manning: number;
  "breaking-slope": number;
  "breaking-reach": number;
  "breaking-mixing": number;
};

export const PHYSICS: ParameterSpecs<Physics> = {
  "dispersion": { default: "on", choices: ["on", "off"], description: "Off leaves the shallow-water equations" },
  "manning": {
    default: 0.012,
    unit: "s/m^(1/3)",
    description: "Manning's n",
    min: 0,
    max: 0.05,
    calibrated: "To the run-up on Synolakis's beach, one value for all heights",
  },
  "breaking-slope": {
    default: 0.4,
    description: "Surface slope above which dispersion is dropped",
    min: 0.2,
    max: 2,
    calibrated: "With the other two breaking numbers, to the beach's profiles and the island's wave C",
  },
  "breaking-reach": {
    default: 1.5,
    description: "Distance around a breaking front without dispersion, in local depths",
    min: 0.5,
    max: 5,
    calibrated: "With the other two breaking numbers, to the beach's profiles and the island's wave C",
  },
  "breaking-mixing": {
    default: 0.1,
    description: "Eddy viscosity around a breaking front, over h √(gh)",
    min: 0,
    max: 1,
    calibrated: "With the other two breaking numbers, to the beach's profiles and the island's wave C",
  },
};

/** The part of the solver's problem that those parameters set. */
export function physics(p: Physics): Pick<Problem, "dispersion" | "manning" | "breaking"> {
  return {
    dispersion: p.dispersion === "on",
    manning: p.manning,
    breaking: { slope: p["breaking-slope"], reach: p["breaking-reach"], mixing: p["breaking-mixing"] },
  };
}

/** The two depths [m] at which run-up is given. The beach is judged at the thin one, and the basins at the thick one. */
export const WET_DEPTHS = { thin: 0.0003, thick: 0.0027 };

/** For the two basins, whose run-up is the edge of the wetted ground. */
export const WET_DEPTH: Parameter<number> = {
  default: WET_DEPTHS.thick,
  unit: "m",
  description: "Run-up is the highest ground that water this deep covered",
  min: 1e-4,
  max: 0.01,
  calibrated:
    "Water's capillary length, chosen over 0.3 mm because it fits the island's run-up; one value for all waves",
};

/** Spread over a Green-Naghdi model, this makes it the comparison `shallow-water`. */
export const WITHOUT_DISPERSION = {
  description: "The shallow-water core alone, with the same friction.",
  role: "comparison",
  defaults: (): { dispersion: string } => ({ dispersion: "off" }),
} satisfies Partial<Model>;
