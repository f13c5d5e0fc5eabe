/** The models that run over a moving bed. Each turns a `channel` into the table `profiles`. */
import { linspace, type Table } from "../../src/measure/series.ts";
import { defineModel } from "../../src/models/model.ts";
import { Boussinesq, type Equations } from "../../src/solvers/boussinesq/mod.ts";
import { eachBoussinesq, type Resolution, resolution } from "../dingemans-shoal/boussinesq.ts";
import { OPERATOR_ORDER } from "../dingemans-shoal/operator.ts";
import { type Numerics, potentialFlow } from "./potential_flow.ts";
import { type Channel, channel, type Problem } from "./setup.ts";

const spectral = {
  modes: { default: 256, description: "Cosine modes between the walls", min: 32, max: 2048, integer: true },
  step: { default: 0.03, unit: "s", description: "Longest time step", min: 0.002, max: 0.1 },
};

const dirichletNeumann = defineModel<Problem, Numerics>({
  description: "Fully dispersive potential flow, by the Dirichlet-Neumann expansion over a moving bed.",
  role: "main",
  parameters: {
    order: OPERATOR_ORDER,
    ...spectral,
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
  parameters: spectral,
  defaults: () => ({ modes: 128 }),
  cost: 0.5,
  solve: (p, { condition }) => ({ profiles: potentialFlow(channel(p, condition), { ...p, order: 0 }) }),
});

function depthIntegrated({ left, right, depth, rate, times }: Channel, equations: Equations, p: Resolution): Table {
  const flow = new Boussinesq({
    equations,
    x: { from: left, to: right, spacing: p.spacing },
    depth: (x, _, t) => depth(x, t),
    depthRate: (x, _, t) => rate(x, t),
    step: p.step,
  });
  const x = linspace(left, right, 1025), table: Table = { x };
  for (const [name, end] of Object.entries(times)) {
    flow.advanceTo(end);
    table[name] = x.map((x) => flow.surface(x));
  }
  return table;
}

const boussinesq = eachBoussinesq(({ equations, description }) =>
  defineModel<Problem, Resolution>({
    ...resolution(0.04, 0.02),
    description,
    role: "comparison",
    defaults: (_, condition) => condition === "slide" ? {} : { spacing: 0.125, step: 0.03 },
    cost: { "uplift": 0.6, "large-uplift": 0.6, "slide": 1.5 },
    solve: (p, { condition }) => ({ profiles: depthIntegrated(channel(p, condition), equations, p) }),
  })
);

export const models = { "dirichlet-neumann": dirichletNeumann, ...boussinesq, linear };
