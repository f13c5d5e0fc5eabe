/** The spectral tank under the measured piston, and the same tank without its nonlinear terms. */
import type { Tables } from "../../src/measure/series.ts";
import { defineModel, type SolveContext } from "../../src/models/model.ts";
import { sampledStroke, waveTank } from "../../src/solvers/spectral/mod.ts";
import { DEPTH, DURATION, GAUGES, PISTON, type Problem, toSeries } from "./setup.ts";

type Numerics = { modes: number; step: number };

/** Hz. The piston's signal ends near 1.65 Hz, and above that the record holds its rounding to 0.1 mm. */
const CUTOFF = 2.5;

function solve({ gain, modes, step }: Problem & Numerics, context: SolveContext, order: number): Tables {
  const { x: t, y: position } = toSeries(context.input(PISTON));
  const tank = waveTank({
    length: 90,
    depth: DEPTH,
    order,
    modes,
    step,
    wavemaker: { stroke: sampledStroke(position.map((x) => gain * x), t[1] - t[0], CUTOFF) },
    beach: { start: 60, strength: 1 },
  });
  const gauges = Object.fromEntries(GAUGES.map(({ name, x }) => [name, x]));
  return { gauges: tank.record(gauges, Math.round(DURATION / step)) };
}

const numerics = {
  modes: { default: 1024, description: "Cosine modes along the tank", min: 128, max: 8192, integer: true },
  step: { default: 0.04, unit: "s", description: "Time step", min: 0.002, max: 0.05 },
};

export const models = {
  "spectral-tank": defineModel<Problem, Numerics & { order: number }>({
    description: "High-order spectral wave tank, driven by the measured piston.",
    role: "main",
    parameters: {
      order: { default: 5, description: "Highest power of the amplitude", min: 1, max: 9, integer: true },
      ...numerics,
    },
    cost: 5,
    refinement: {
      order: 4,
      factors: [1, 1.5, 2],
      apply: (p, factor) => ({ modes: Math.round(p.modes * factor), step: p.step / factor }),
    },
    solve: (p, context) => solve(p, context, p.order),
  }),
  "linear": defineModel<Problem, Numerics>({
    description: "Linear theory in the same tank. Without bound waves its crest is too low.",
    role: "control",
    parameters: numerics,
    defaults: () => ({ modes: 512 }),
    cost: 0.7,
    solve: (p, context) => solve(p, context, 1),
  }),
};
