/** The spectral tank, the Boussinesq models, and the tank without its nonlinear terms. */
import type { Tables } from "../../src/measure/series.ts";
import { defineModel } from "../../src/models/model.ts";
import { Boussinesq, type Equations } from "../../src/solvers/boussinesq/mod.ts";
import { linearWavenumber, paddleTransfer, type Stroke, waveTank } from "../../src/solvers/spectral/mod.ts";
import { eachBoussinesq, type Resolution, resolution } from "../dingemans-shoal/boussinesq.ts";
import { BEAT, DURATION, GAUGES, LENGTH, PERIODS, type Problem } from "./setup.ts";

type Numerics = { modes: number; step: number };

/** X = r(t) (S₁ sin ω₁t − S₂ sin ω₂t), with strokes from linear theory and r rising smoothly over half a beat. */
function stroke({ height, depth }: Problem, hinge: number): Stroke {
  const parts = PERIODS.map((period, i) => {
    const omega = 2 * Math.PI / period;
    return { omega, size: (-1) ** i * height / 2 / paddleTransfer(linearWavenumber(omega, depth), depth, hinge) };
  });
  return (t) => {
    let x = 0, dx = 0, ddx = 0;
    for (const { omega, size } of parts) {
      x += size * Math.sin(omega * t);
      dx += size * omega * Math.cos(omega * t);
      ddx -= size * omega * omega * Math.sin(omega * t);
    }
    const rise = BEAT / 2, angle = 2 * Math.PI * Math.min(1, t / rise);
    const r = (angle - Math.sin(angle)) / (2 * Math.PI), dr = (1 - Math.cos(angle)) / rise;
    const ddr = 2 * Math.PI * Math.sin(angle) / rise ** 2;
    return { velocity: r * dx + dr * x, acceleration: r * ddx + 2 * dr * dx + ddr * x };
  };
}

function solve(p: Problem & Numerics, order: number): Tables {
  const { depth, modes, step } = p, hinge = depth / 2;
  const tank = waveTank({
    length: LENGTH,
    depth,
    order,
    modes,
    step,
    wavemaker: { hinge, stroke: stroke(p, hinge) },
    beach: { start: 220, strength: 1 },
  });
  const gauges = Object.fromEntries(GAUGES.map(({ name, x }) => [name, x]));
  return { gauges: tank.record(gauges, Math.round(DURATION / step)) };
}

/** An internal source for each train where the flap stands, between two sponges. */
function boussinesqTank({ height, depth, spacing, step }: Problem & Resolution, equations: Equations): Tables {
  const tank = new Boussinesq({
    equations,
    x: { from: -30, to: 250, spacing },
    depth: () => depth,
    step,
    wavemaker: PERIODS.map((period) => ({ x: 0, period, amplitudes: [height / 2], width: 1.5 })),
    sponges: [{ from: -8, to: -30, rate: 4, open: true }, { from: 220, to: 250, rate: 4, open: true }],
  });
  return { gauges: tank.record(GAUGES, 0.08, DURATION) };
}

const numerics = {
  modes: { default: 1024, description: "Cosine modes along the tank", min: 128, max: 8192, integer: true },
  step: { default: 0.068, unit: "s", description: "Time step", min: 0.005, max: 0.2 },
};

export const models = {
  "spectral-tank": defineModel<Problem, Numerics & { order: number }>({
    description: "High-order spectral wave tank, with a flap wavemaker and an absorbing beach.",
    role: "main",
    parameters: {
      order: { default: 5, description: "Highest power of the amplitude", min: 1, max: 9, integer: true },
      ...numerics,
    },
    cost: 7,
    refinement: {
      order: 4,
      factors: [0.75, 1, 1.5],
      apply: (p, factor) => ({ modes: Math.round(p.modes * factor), step: p.step / factor }),
    },
    solve: (p) => solve(p, p.order),
  }),
  ...eachBoussinesq(({ equations, description }) =>
    defineModel<Problem, Resolution>({
      description,
      role: "comparison",
      ...resolution(0.15, 0.08),
      cost: 6,
      solve: (p) => boussinesqTank(p, equations),
    })
  ),
  "linear": defineModel<Problem, Numerics>({
    description: "Linear theory in the same tank. Its two trains pass through each other unchanged.",
    role: "control",
    parameters: numerics,
    defaults: () => ({ modes: 512, step: 0.136 }),
    cost: 0.5,
    solve: (p) => solve(p, 1),
  }),
};
