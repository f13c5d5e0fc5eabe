/** The models that break: by an eddy viscosity, or as bores. */
import { interpolate, linspace, type Tables } from "../../src/measure/series.ts";
import { defineModel } from "../../src/models/model.ts";
import { Boussinesq } from "../../src/solvers/boussinesq/mod.ts";
import { type Flow, Simulation, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { steadyWave } from "../../src/solvers/spectral/mod.ts";
import { BOUSSINESQ, type Resolution, resolution } from "../dingemans-shoal/boussinesq.ts";
import { inlet } from "../dingemans-shoal/flumes.ts";
import { PHYSICS, type Physics, physics } from "../synolakis-runup/physics.ts";
import { type Running, waveAverages } from "./averages.ts";
import { BREAKING, breaking, type BreakingRule, equationsAt, LEVEL, type Level } from "./physics.ts";
import { DEPTH, depth, type Problem, SETTLING, SHORE } from "./setup.ts";

/** `funwave` has no shoreline. Its beach levels off at this depth, under a sponge that lets no water through. */
const SHELF = 0.025;

function profile(simulation: Running, period: number): Tables {
  const x = linspace(0, 11, 221);
  simulation.advanceTo(SETTLING);
  const places = Array.from(x, (x) => ({ x }));
  return {
    profile: { x, ...waveAverages(simulation, places, { period, periods: 4, samples: Math.round(period / 0.01) }) },
  };
}

const grid = resolution(0.025, 0.01);

const funwave = defineModel<Problem, Resolution & Level & BreakingRule>({
  description: BOUSSINESQ.funwave.description,
  role: "main",
  parameters: { ...grid.parameters, ...LEVEL, ...BREAKING },
  refinement: { ...grid.refinement, factors: [0.5, 1, 2] },
  cost: 2,
  solve: (p) => {
    const { period, height } = p, omega = 2 * Math.PI / period;
    const { from, wavemaker, sponge } = inlet(0, { height, period, depth: DEPTH }), to = SHORE + 2;
    const flume = new Boussinesq({
      equations: equationsAt(p),
      x: { from, to, spacing: p.spacing },
      depth: (x) => Math.max(SHELF, depth(x)),
      step: p.step,
      wavemaker,
      sponges: [sponge, { from: SHORE - 1, to, rate: 3 * omega }],
      breaking: breaking(p),
    });
    return profile(flume, period);
  },
});

const greenNaghdi = defineModel<Problem, { spacing: number } & Physics>({
  description: "Serre-Green-Naghdi equations on a shock-capturing core, with the plane beach's friction and breaking.",
  role: "comparison",
  parameters: { spacing: { default: 0.02, unit: "m", description: "Cell width", min: 0.004, max: 0.1 }, ...PHYSICS },
  refinement: { order: 1, factors: [0.5, 1, 2], apply: (p, factor) => ({ spacing: p.spacing / factor }) },
  cost: 1.5,
  solve: (p) => {
    const { period, height } = p;
    const wave = steadyWave({ height, period, depth: DEPTH, frame: "flume" }), { wavelength, speedInFlume } = wave;
    const x = linspace(0, wavelength, 513), shape = { x, y: x.map((x) => wave.at(x).eta) };
    const target = (x: number, _y: number, t: number): Flow => {
      const eta = Math.tanh(t / period) * interpolate(shape, (speedInFlume * t - x) % wavelength);
      return { eta, u: speedInFlume * eta / (DEPTH + eta) };
    };
    const flume = new Simulation({
      x: uniformFaces(-1.5 * wavelength, SHORE + 1.5, p.spacing),
      bed: (x) => -depth(x),
      zones: [{ rate: (x) => 4 * Math.PI / period * (Math.min(0, x) / wavelength) ** 2, target }],
      ...physics(p),
    });
    return profile(flume, period);
  },
});

export const models = {
  funwave,
  "green-naghdi": greenNaghdi,
  "shallow-water": {
    ...greenNaghdi,
    description: "The shallow-water core alone, in which the waves turn into bores before they can grow.",
    role: "control" as const,
    defaults: () => ({ dispersion: "off" }),
    cost: 1,
  },
};
