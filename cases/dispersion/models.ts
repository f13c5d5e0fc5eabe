/** Every wave model of the suite, from full potential flow down to shallow water. */
import { linspace, type Table, type Tables } from "../../src/measure/series.ts";
import { defineModel, type Model } from "../../src/models/model.ts";
import { Boussinesq } from "../../src/solvers/boussinesq/mod.ts";
import { Simulation, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { Evolution, flatBed, PeriodicGrid, PotentialFlow, powerOfTwo } from "../../src/solvers/spectral/mod.ts";
import { eachBoussinesq, type Resolution, resolution } from "../dingemans-shoal/boussinesq.ts";
import { boussinesqFlume, finiteVolumeFlume, type Flume } from "../dingemans-shoal/flumes.ts";
import { PERIOD, type Problem, slopeDepth, slopeDuration, slopeGauges, tankDepth, TANKS, tankWindow } from "./setup.ts";

const INTERVAL = 0.02;

/** The table of the tanks. `start` sets one up, and returns what runs it on to a time and reads its left wall. */
function tanks(problem: Problem, start: (depth: number, eta: (x: number) => number) => (t: number) => number): Tables {
  const rows = Math.ceil(tankWindow(problem) / INTERVAL) + 5, t = linspace(0, rows * INTERVAL, rows + 1);
  const eta = (x: number): number => problem.amplitude * Math.cos(Math.PI * x / problem["tank-length"]);
  const gauges: Table = { t };
  for (const { name, kh } of TANKS) gauges[name] = t.map(start(tankDepth(problem, kh), eta));
  return { gauges };
}

function leftWall(tank: Boussinesq | Simulation): (t: number) => number {
  return (t) => {
    tank.advanceTo(t);
    return tank.surface(0);
  };
}

function slope(problem: Problem): Flume {
  return {
    length: problem["slope-length"],
    depth: (x) => slopeDepth(problem, x),
    period: PERIOD,
    amplitude: problem.amplitude,
    gauges: slopeGauges(problem),
    duration: slopeDuration(problem),
  };
}

const boussinesq = eachBoussinesq(({ equations, description }, id) =>
  defineModel<Problem, Resolution>({
    ...resolution(0.04, 0.04),
    description,
    role: id === "high-order-boussinesq" ? "main" : "comparison",
    defaults: (p, condition) => condition === "phase-speed" ? { spacing: p["tank-length"] / 32, step: INTERVAL } : {},
    cost: { "phase-speed": 0.3, "shoaling": id === "funwave" ? 0.6 : 1.5 },
    solve: (p, { condition }) => {
      if (condition === "shoaling") return { gauges: boussinesqFlume(slope(p), equations, p) };
      const x = { from: 0, to: p["tank-length"], spacing: p.spacing };
      return tanks(p, (depth, eta) =>
        leftWall(
          new Boussinesq({
            equations,
            x,
            step: p.step,
            depth: () => depth,
            initial: (x) => ({ eta: eta(x), xi: 0 }),
          }),
        ));
    },
  })
);

const dirichletNeumann = defineModel<Problem, { modes: number }>({
  description: "Fully dispersive potential flow, by the Dirichlet-Neumann expansion. On a flat bed its speed is exact.",
  role: "comparison",
  conditions: ["phase-speed"],
  parameters: { modes: { default: 8, description: "Fourier modes", min: 4, max: 256, integer: true } },
  cost: 0.2,
  solve: (p) => {
    const grid = new PeriodicGrid({ length: 2 * p["tank-length"], points: powerOfTwo(4 * p.modes), modes: p.modes });
    return tanks(p, (depth, eta) => {
      const flow = new PotentialFlow(grid, flatBed(grid, depth), { order: 2 });
      const tank = new Evolution(flow, { step: INTERVAL, eta: grid.sample(eta) });
      return (t) => {
        if (t > 0) tank.advance();
        return tank.eta()[0];
      };
    });
  },
});

/** No `alpha`, no dispersion. */
function finiteVolumes(alpha?: number): Omit<Model<Problem, { spacing: number }>, "description" | "role"> {
  return {
    parameters: {
      spacing: { default: alpha ? 0.0125 : 0.025, unit: "m", description: "Cell width", min: 0.002, max: 0.1 },
    },
    refinement: { order: 2, factors: [0.5, 1, 2], apply: (p, factor) => ({ spacing: p.spacing / factor }) },
    cost: { "phase-speed": 0.4, "shoaling": alpha ? 4.5 : 1 },
    solve: (p, { condition }) => {
      if (condition === "shoaling") return { gauges: finiteVolumeFlume(slope(p), p.spacing, alpha) };
      const x = uniformFaces(0, p["tank-length"], p.spacing), dispersion = alpha !== undefined;
      return tanks(
        p,
        (depth, eta) =>
          leftWall(new Simulation({ x, bed: () => -depth, initial: (x) => ({ eta: eta(x) }), dispersion, alpha })),
      );
    },
  };
}

export const models = {
  ...boussinesq,
  "dirichlet-neumann": dirichletNeumann,
  "green-naghdi": defineModel({
    ...finiteVolumes(1.159),
    description: "Serre-Green-Naghdi equations with improved dispersion (α = 1.159), by finite volumes.",
    role: "comparison",
  }),
  "shallow-water": defineModel({
    ...finiteVolumes(),
    description: "Shallow-water equations, by finite volumes. Every wave travels at √(gh).",
    role: "control",
  }),
};
