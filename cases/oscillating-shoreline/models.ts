/** The shallow-water core on the beach, and on a quarter of the bowl. */
import { linspace, type Table, type Tables } from "../../src/measure/series.ts";
import { defineModel, type Model } from "../../src/models/model.ts";
import { Recorder, shorelineLevel, Simulation, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { carrierGreenspan, PHASES, phaseTime, type Problem, type Solution, solution } from "./exact.ts";

type Numerics = { cells: number };

/** The shoreline is where the water is this deep, over the exact run-up. */
const FILM = 0.01;

function simulate(p: Problem & Numerics, condition: string, exact: Solution, dispersion: boolean): Simulation {
  const [from, to] = exact.extent;
  const x = uniformFaces(from, to, (to - from) / p.cells);
  if (condition !== "thacker") {
    return new Simulation({ x, bed: exact.bed, boundaries: { right: carrierGreenspan(p.runup) }, dispersion });
  }
  return new Simulation({
    x,
    y: x.map((face) => face - from),
    bed: (x, y) => exact.bed(Math.hypot(x, y)),
    initial(x: number, y: number): { eta: number } {
      const eta = exact.surface(Math.hypot(x, y), 0);
      return { eta: Number.isNaN(eta) ? exact.bed(Math.hypot(x, y)) : eta };
    },
    dispersion,
  });
}

function run(p: Problem & Numerics, condition: string, dispersion: boolean): Tables {
  const exact = solution(p, condition);
  const simulation = simulate(p, condition, exact, dispersion);
  const film = FILM * Math.abs(exact.shoreline(0));
  const recorder = new Recorder(simulation, exact.period / 200, {
    shoreline: (): number => shorelineLevel(simulation, film),
    ...Object.fromEntries(exact.gauges.map(({ name, x }) => [name, (): number => simulation.surface(x)])),
  });
  const x = linspace(...exact.extent, 401);
  const profiles: Table = { x };
  for (const phase of PHASES) {
    simulation.advanceTo(phaseTime(exact, phase), () => recorder.observe());
    profiles[`phase${phase}`] = x.map((place) => simulation.surface(place));
  }
  simulation.advanceTo((exact.cycles + 0.01) * exact.period, () => recorder.observe());
  return { gauges: recorder.table, profiles };
}

const shallowWater = defineModel<Problem, Numerics>({
  description: "Shallow-water equations by well-balanced, positivity-preserving finite volumes, without friction.",
  role: "main",
  parameters: {
    cells: {
      default: 700,
      description: "Cells along the beach, or the bowl's radius",
      min: 20,
      max: 5000,
      integer: true,
    },
  },
  defaults: (_, condition) => condition === "thacker" ? { cells: 160 } : {},
  cost: { "carrier-greenspan": 1, "thacker": 6 },
  // The shoreline is first order.
  refinement: { order: 1, factors: [0.5, 1, 1.5], apply: (p, factor) => ({ cells: Math.round(p.cells * factor) }) },
  solve: (p, { condition }) => run(p, condition, false),
});

export const models: Record<string, Model<Problem, Numerics>> = {
  "shallow-water": shallowWater,
  "green-naghdi": {
    ...shallowWater,
    description: "The same with Serre-Green-Naghdi dispersion, which the exact solution leaves out.",
    role: "comparison",
    conditions: ["carrier-greenspan"],
    cost: 1.5,
    solve: (p, { condition }) => run(p, condition, true),
  },
};
