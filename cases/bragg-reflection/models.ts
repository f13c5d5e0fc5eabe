/** One run of the flume for each frequency, split into incident, reflected and transmitted waves. */
import { fitHarmonics } from "../../src/measure/harmonics.ts";
import { type Table, type Tables, tail } from "../../src/measure/series.ts";
import { defineModel } from "../../src/models/model.ts";
import { GRAVITY, groupVelocity, runFlume } from "../../src/solvers/spectral/mod.ts";
import { eachBoussinesq, type Resolution, resolution } from "../dingemans-shoal/boussinesq.ts";
import { boussinesqFlume, type Flume } from "../dingemans-shoal/flumes.ts";
import { OPERATOR_ORDER } from "../dingemans-shoal/operator.ts";
import { APPROACH, DEPTH, depthAt, patchLength, type Problem, RATIOS, RIPPLE_WAVENUMBER } from "./theory.ts";

type Numerics = { order: number; modes: number; steps: number };

const GAUGES = 8;

/** Runs one flume, and returns its gauges. */
type Solver = (flume: Flume) => Table;

function scatter(p: Problem, ratio: number, solver: Solver): { reflection: number; transmission: number } {
  const k = ratio * RIPPLE_WAVENUMBER / 2, period = 2 * Math.PI / Math.sqrt(GRAVITY * k * Math.tanh(k * DEPTH));
  const patch = patchLength(p), length = patch + 2 * APPROACH;
  // Gauges spread evenly over half a wavelength make the least-squares split into two directions a plain mean.
  const row = (from: number): number[] => Array.from({ length: GAUGES }, (_, i) => from + Math.PI / k * i / GAUGES);
  const before = row(0.5), behind = row(length - 0.5 - Math.PI / k);
  const series = solver({
    length,
    depth: (x) => depthAt(p, x),
    amplitude: p.steepness / k,
    period,
    gauges: [...before, ...behind].map((x) => ({ name: `x${x}`, x })),
    // Five crossings let the waves that are trapped among the ripples settle.
    duration: 10 * period + 5 * length / groupVelocity(k, DEPTH),
  });
  const amplitude = (gauges: number[], direction: number): number => {
    let re = 0, im = 0;
    for (const x of gauges) {
      const { amplitudes, phases } = fitHarmonics(tail({ x: series.t, y: series[`x${x}`] }, 8 * period), [1 / period]);
      re += amplitudes[0] * Math.cos(phases[0] - direction * k * x);
      im += amplitudes[0] * Math.sin(phases[0] - direction * k * x);
    }
    return Math.hypot(re, im) / GAUGES;
  };
  const incident = amplitude(before, 1);
  return { reflection: amplitude(before, -1) / incident, transmission: amplitude(behind, 1) / incident };
}

function curve(p: Problem, solver: Solver): Tables {
  const waves = RATIOS.map((ratio) => scatter(p, ratio, solver));
  return {
    curve: {
      ratio: RATIOS,
      reflection: waves.map(({ reflection }) => reflection),
      transmission: waves.map(({ transmission }) => transmission),
    },
  };
}

export const models = {
  "dirichlet-neumann": defineModel<Problem, Numerics>({
    description: "Potential flow by the Dirichlet-Neumann expansion over topography, run to a steady state.",
    role: "main",
    parameters: {
      order: { ...OPERATOR_ORDER, default: 2, max: 6 },
      modes: {
        default: 128,
        description: "Fourier modes, relaxation zones included",
        min: 48,
        max: 1024,
        integer: true,
      },
      steps: { default: 16, description: "Time steps in a period", min: 12, max: 200, integer: true },
    },
    cost: 10,
    refinement: {
      order: 2,
      factors: [0.75, 1, 2],
      apply: (p, factor) => ({ modes: Math.round(p.modes * factor), steps: Math.round(p.steps * factor) }),
    },
    solve: (p) =>
      curve(p, (flume) =>
        runFlume({
          ...flume,
          height: 2 * flume.amplitude,
          gauges: Object.fromEntries(flume.gauges.map(({ name, x }) => [name, x])),
          order: p.order,
          modes: p.modes,
          stepsPerPeriod: p.steps,
        })),
  }),
  ...eachBoussinesq(({ equations, description }) =>
    defineModel<Problem, Resolution>({
      description,
      role: "comparison",
      conditions: ["small"],
      profile: "full",
      ...resolution(0.15, 0.1),
      cost: 12,
      solve: (p) => curve(p, (flume) => boussinesqFlume(flume, equations, p)),
    })
  ),
};
