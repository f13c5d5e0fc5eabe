/** The models that run over the bar, from full potential flow down to shallow water. */
import { defineModel, type Model } from "../../src/harness/define.ts";
import type { Tables } from "../../src/measure/series.ts";
import { type Flow, recordGauges, Simulation, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { GRAVITY, runFlume } from "../../src/solvers/spectral/mod.ts";
import { DEPTH, depth, DURATION, GAUGES, LENGTH, type Problem } from "./setup.ts";

const dirichletNeumann = defineModel<Problem, { order: number; modes: number; steps: number }>({
  description: "Fully dispersive potential flow, by the Dirichlet-Neumann expansion over topography.",
  role: "main",
  parameters: {
    order: { default: 4, description: "Highest power of the elevation in the operator", min: 0, max: 8, integer: true },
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

/** Finite volumes between two relaxation zones, driven by the equations' own linear wave. No `alpha`, no dispersion. */
function finiteVolumes({ period, amplitude, spacing }: Problem & { spacing: number }, alpha?: number): Tables {
  const omega = 2 * Math.PI / period, longWave = Math.sqrt(GRAVITY * DEPTH);
  let k = omega / longWave;
  for (let i = 0; alpha && i < 200; i++) {
    const third = (k * DEPTH) ** 2 / 3;
    k = omega / longWave * Math.sqrt((1 + alpha * third) / (1 + (alpha - 1) * third));
  }
  const zone = 2 * 2 * Math.PI / k;
  const rate = (into: number): number => into > 0 ? 2 * omega * (into / zone) ** 2 : 0;
  const incident = (x: number, _y: number, t: number): Flow => {
    const eta = amplitude * Math.tanh(t / period) * Math.cos(k * x - omega * t);
    return { eta, u: omega / k * eta / (DEPTH + eta) };
  };
  const flume = new Simulation({
    x: uniformFaces(-zone, LENGTH + zone, spacing),
    bed: (x) => -depth(x),
    zones: [{ rate: (x) => rate(-x), target: incident }, { rate: (x) => rate(x - LENGTH) }],
    dispersion: alpha !== undefined,
    alpha,
  });
  const gauges = recordGauges(flume, period / 50, GAUGES);
  flume.advanceTo(DURATION, () => gauges.observe());
  return { gauges: gauges.table };
}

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
  solve: (p) => finiteVolumes(p, 1.159),
});

const shallowWater = defineModel<Problem, { spacing: number }>({
  ...finiteVolumeModel(0.025),
  description: "Shallow-water equations, by finite volumes. Without dispersion the waves steepen into bores.",
  role: "control",
  cost: 1,
  solve: (p) => finiteVolumes(p),
});

export const models = {
  "dirichlet-neumann": dirichletNeumann,
  "green-naghdi": greenNaghdi,
  "shallow-water": shallowWater,
};
