/** The velocity level and the one breaking rule with which `funwave` runs waves up to and through breaking. */
import type { ParameterSpecs } from "../../src/experiment/parameters.ts";
import {
  type Breaking,
  type Equations,
  FIXED_LEVEL,
  MOVING_LEVEL,
  oneLayer,
} from "../../src/solvers/boussinesq/mod.ts";

export type Level = { "velocity-level": string };
export type BreakingRule = { "breaking-onset": number; "breaking-length": number };

export const LEVEL: ParameterSpecs<Level> = {
  "velocity-level": {
    default: "moving",
    choices: ["moving", "fixed"],
    description:
      "Where the velocity is taken: Kennedy et al.'s level, which follows the surface, or Wei et al.'s −0.531 h",
    calibrated:
      "Chosen between the two of FUNWAVE's report by Grilli's crests and Hansen and Svendsen's breaking points",
  },
};

export const BREAKING: ParameterSpecs<BreakingRule> = {
  "breaking-onset": {
    default: 0.65,
    description: "Rate of rise at which a front starts to break, over √(gh). FUNWAVE's report gives 0.3 to 0.65",
    min: 0.2,
    max: 1.5,
  },
  "breaking-length": {
    default: 1.2,
    description: "Mixing length of a breaking front over the depth. FUNWAVE's report gives 1 to 1.5",
    min: 0.5,
    max: 2,
  },
};

export function equationsAt(p: Level): Equations {
  return oneLayer(p["velocity-level"] === "moving" ? MOVING_LEVEL : FIXED_LEVEL);
}

export function breaking(p: BreakingRule): Breaking {
  return { onset: p["breaking-onset"], mixing: p["breaking-length"] };
}
