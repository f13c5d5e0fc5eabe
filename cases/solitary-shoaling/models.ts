/** Every model runs without friction or a breaking rule, since the gauges end where the wave breaks. */
import type { Tables } from "../../src/measure/series.ts";
import { peak } from "../../src/measure/statistics.ts";
import { defineModel, type Model } from "../../src/models/model.ts";
import { Boussinesq, type Equations } from "../../src/solvers/boussinesq/mod.ts";
import { Simulation, solitaryWave, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { BOUSSINESQ, eachBoussinesq, type Resolution, resolution } from "../dingemans-shoal/boussinesq.ts";
import type { Running } from "../hansen-svendsen/averages.ts";
import { equationsAt, LEVEL, type Level } from "../hansen-svendsen/physics.ts";
import { DEPTH, depth, GAUGES, incident, type Problem, SHORE, TIME } from "./setup.ts";

const INTERVAL = 0.005;

/** Records until the crest is `beyond` seconds past the last gauge. */
function record(simulation: Running, { height }: Problem, beyond: number): Tables {
  const gauges = Object.fromEntries(["t", ...GAUGES.map(({ name }) => name)].map((name) => [name, [] as number[]]));
  for (let row = 0; row * INTERVAL < 200 * TIME; row++) {
    simulation.advanceTo(row * INTERVAL);
    gauges.t.push(simulation.time);
    for (const { name, x } of GAUGES) gauges[name].push(simulation.surface(x));
    const crest = peak({ x: gauges.t, y: gauges.g9 });
    if (crest.y > height * DEPTH / 2 && simulation.time > crest.x + beyond) break;
  }
  return { gauges };
}

/** The beach levels off at a tenth of the depth, which the crest does not reach. The run stops before it would overturn. */
function boussinesq(p: Problem & Resolution, equations: Equations): Tables {
  const wave = incident(p);
  const flume = new Boussinesq({
    equations,
    x: { from: wave.crest - wave.reach, to: SHORE, spacing: p.spacing },
    depth: (x) => Math.max(DEPTH / 10, depth(x)),
    initial: wave.at,
    step: p.step,
  });
  return record(flume, p, 0.6 * TIME);
}

const grid = resolution(0.025, INTERVAL);

const funwave = defineModel<Problem, Resolution & Level>({
  description: BOUSSINESQ.funwave.description,
  role: "main",
  parameters: { ...grid.parameters, ...LEVEL },
  refinement: { ...grid.refinement, factors: [0.5, 1, 2] },
  cost: 0.7,
  solve: (p) => boussinesq(p, equationsAt(p)),
});

function finiteVolumes(dispersion: boolean): Omit<Model<Problem, { spacing: number }>, "description" | "role"> {
  return {
    parameters: { spacing: { default: 0.01, unit: "m", description: "Cell width", min: 0.002, max: 0.1 } },
    refinement: { order: 2, factors: [0.5, 1, 2], apply: (p, factor) => ({ spacing: p.spacing / factor }) },
    cost: 1,
    solve: (p) => {
      const { crest, reach } = incident(p), wave = solitaryWave(p.height * DEPTH, DEPTH);
      const flume = new Simulation({
        x: uniformFaces(crest - reach, SHORE + 1, p.spacing),
        bed: (x) => -depth(x),
        initial: (x) => wave.at(x - crest),
        dispersion,
      });
      return record(flume, p, 3 * TIME);
    },
  };
}

export const models = {
  ...eachBoussinesq(({ equations, description }, id) =>
    id === "funwave" ? funwave : defineModel<Problem, Resolution>({
      ...grid,
      description,
      role: "comparison",
      cost: 3,
      solve: (p) => boussinesq(p, equations),
    })
  ),
  "green-naghdi": defineModel({
    ...finiteVolumes(true),
    description: "Serre-Green-Naghdi equations by finite volumes, from their own solitary wave.",
    role: "comparison",
  }),
  "shallow-water": defineModel({
    ...finiteVolumes(false),
    description: "Shallow-water equations by finite volumes. The wave turns into a bore and decays instead of growing.",
    role: "control",
  }),
};
