/** The models that run over a moving bed. Each turns a `channel` into the table `profiles`. */
import { defineModel } from "../../src/harness/define.ts";
import { type Numerics, potentialFlow } from "./potential_flow.ts";
import { channel, type Problem } from "./setup.ts";

const resolution = {
  modes: { default: 256, description: "Cosine modes between the walls", min: 32, max: 2048, integer: true },
  step: { default: 0.03, unit: "s", description: "Longest time step", min: 0.002, max: 0.1 },
};

const dirichletNeumann = defineModel<Problem, Numerics>({
  description: "Fully dispersive potential flow, by the Dirichlet-Neumann expansion over a moving bed.",
  role: "main",
  parameters: {
    order: { default: 4, description: "Highest power of the elevation in the operator", min: 0, max: 8, integer: true },
    ...resolution,
  },
  defaults: (_, condition) => condition === "slide" ? {} : { modes: 128 },
  cost: { "uplift": 0.8, "large-uplift": 0.8, "slide": 3 },
  refinement: {
    order: 4,
    factors: [0.5, 1, 2],
    apply: (p, factor) => ({ modes: Math.round(p.modes * factor), step: p.step / factor }),
  },
  solve: (p, { condition }) => ({ profiles: potentialFlow(channel(p, condition), p) }),
});

const linear = defineModel<Problem, { modes: number; step: number }>({
  description: "Linear waves over the same moving bed. Their leading crest neither steepens nor gains speed.",
  role: "control",
  conditions: ["large-uplift"],
  parameters: resolution,
  defaults: () => ({ modes: 128 }),
  cost: 0.5,
  solve: (p, { condition }) => ({ profiles: potentialFlow(channel(p, condition), { ...p, order: 0 }) }),
});

export const models = { "dirichlet-neumann": dirichletNeumann, linear };
