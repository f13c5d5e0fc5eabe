/** The models that run over the bar, from full potential flow down to shallow water. */
import { defineModel, type Model } from "../../src/models/model.ts";
import { runFlume } from "../../src/solvers/spectral/mod.ts";
import { eachBoussinesq, type Resolution, resolution } from "./boussinesq.ts";
import { boussinesqFlume, finiteVolumeFlume, type Flume } from "./flumes.ts";
import { OPERATOR_ORDER } from "./operator.ts";
import { depth, DURATION, GAUGES, LENGTH, type Problem } from "./setup.ts";

const dirichletNeumann = defineModel<Problem, { order: number; modes: number; steps: number }>({
  description: "Fully dispersive potential flow, by the Dirichlet-Neumann expansion over topography.",
  role: "main",
  parameters: {
    order: OPERATOR_ORDER,
    modes: { default: 256, description: "Fourier modes, relaxation zones included", min: 32, max: 4096, integer: true },
    steps: { default: 40, description: "Time steps in a period", min: 16, max: 1000, integer: true },
  },
  defaults: ({ period }) => ({ steps: Math.max(24, Math.round(20 * period)) }),
  cost: { A: 2.5, C: 3 },
  refinement: {
    order: 4,
    factors: [0.75, 1, 1.5],
    apply: (p, factor) => ({ modes: Math.round(p.modes * factor), steps: Math.round(p.steps * factor) }),
  },
  solve: (p) => ({
    gauges: runFlume({
      length: LENGTH,
      depth,
      height: 2 * p.amplitude,
      period: p.period,
      gauges: Object.fromEntries(GAUGES.map(({ name, x }) => [name, x])),
      duration: DURATION,
      order: p.order,
      modes: p.modes,
      stepsPerPeriod: p.steps,
    }),
  }),
});

function flume({ period, amplitude }: Problem): Flume {
  return { length: LENGTH, depth, period, amplitude, gauges: GAUGES, duration: DURATION };
}

const boussinesq = eachBoussinesq(({ equations, description }, id) =>
  defineModel<Problem, Resolution>({
    ...resolution(id === "high-order-boussinesq" ? 0.04 : 0.025, 0.025),
    description,
    role: "comparison",
    cost: { "high-order-boussinesq": 3.5, "two-layer": 3, "funwave": 1 }[id],
    solve: (p) => ({ gauges: boussinesqFlume(flume(p), equations, p) }),
  })
);

function finiteVolumeModel(spacing: number): Pick<Model<Problem, { spacing: number }>, "parameters" | "refinement"> {
  return {
    parameters: { spacing: { default: spacing, unit: "m", description: "Cell width", min: 0.002, max: 0.2 } },
    refinement: { order: 2, factors: [0.5, 1, 2], apply: (p, factor) => ({ spacing: p.spacing / factor }) },
  };
}

const greenNaghdi = defineModel<Problem, { spacing: number }>({
  ...finiteVolumeModel(0.02),
  description: "Serre-Green-Naghdi equations with improved dispersion (α = 1.159), by finite volumes.",
  role: "comparison",
  cost: 2,
  solve: (p) => ({ gauges: finiteVolumeFlume(flume(p), p.spacing, 1.159) }),
});

const shallowWater = defineModel<Problem, { spacing: number }>({
  ...finiteVolumeModel(0.025),
  description: "Shallow-water equations, by finite volumes. Without dispersion the waves steepen into bores.",
  role: "control",
  cost: 1,
  solve: (p) => ({ gauges: finiteVolumeFlume(flume(p), p.spacing) }),
});

export const models = {
  "dirichlet-neumann": dirichletNeumann,
  ...boussinesq,
  "green-naghdi": greenNaghdi,
  "shallow-water": shallowWater,
};
