/** The Green-Naghdi solver for the laboratory's waves, and its core at a tiny amplitude for the linear ones. */
import { interpolate, type Series, type Tables } from "../../src/measure/series.ts";
import { defineModel } from "../../src/models/model.ts";
import { Boussinesq } from "../../src/solvers/boussinesq/mod.ts";
import { recordGauges, Simulation, solitaryWave, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { BOUSSINESQ, type Resolution, resolution } from "../dingemans-shoal/boussinesq.ts";
import { BREAKING, breaking, type BreakingRule, equationsAt, LEVEL, type Level } from "../hansen-svendsen/physics.ts";
import { solitaryAt } from "../solitary-shoaling/setup.ts";
import { PHYSICS, type Physics, physics } from "../synolakis-runup/physics.ts";
import { bed, DEPTH, entrance, GAUGES, PLACES, type Problem, WALL, WINDOW } from "./flume.ts";
import { gaugePath, incidentWave } from "./laboratory.ts";

type Grid = { spacing: number };

const SPACING = { default: 0.01, unit: "m", description: "Cell width", min: 0.002, max: 0.1 };
const refine = (p: Grid, factor: number): Grid => ({ spacing: p.spacing / factor });

/** The linear problem is run this much smaller, where the nonlinear terms are lost. */
const SHRINK = 1e-5;

function solitary(p: Problem & Grid & Physics): Tables {
  const wave = solitaryWave(p.height * DEPTH, DEPTH);
  // The wave starts clear of the slope, and early enough for the scored window.
  const crest = GAUGES[0].x - 3 / wave.decay - 2 * wave.speed;
  const from = crest - 6 / wave.decay;
  const flume = new Simulation({
    x: uniformFaces(from, WALL, p.spacing),
    bed,
    initial: (x) => wave.at(x - crest),
    boundaries: { left: "open" },
    ...physics(p),
  });
  const gauges = recordGauges(flume, 0.01, PLACES);
  flume.advanceTo((GAUGES[0].x - crest) / wave.speed + WINDOW[1] + 1.5, () => gauges.observe());
  return { gauges: gauges.table };
}

function linear(p: Grid, from: number, incident: Series): Tables {
  const end = incident.x[incident.x.length - 1];
  const flume = new Simulation({
    x: uniformFaces(from, WALL, p.spacing),
    bed,
    start: incident.x[0],
    boundaries: { left: { incident: (t) => t < end ? SHRINK * interpolate(incident, t) : 0 } },
    dispersion: false,
  });
  const gauges = recordGauges(flume, 0.01, PLACES);
  flume.advanceTo(end + WINDOW[1], () => gauges.observe());
  for (const { name } of PLACES) gauges.table[name] = gauges.table[name].map((level) => level / SHRINK);
  return { gauges: gauges.table };
}

const greenNaghdi = defineModel<Problem, Grid & Physics>({
  description: "Serre-Green-Naghdi equations on a shock-capturing shallow-water core, with friction and breaking.",
  role: "main",
  conditions: ["A", "B", "C"],
  parameters: { spacing: SPACING, ...PHYSICS },
  cost: 1,
  refinement: { order: 1, factors: [0.5, 1, 2], apply: refine },
  solve: solitary,
});

const grid = resolution(0.015, 0.01);

const funwave = defineModel<Problem, Resolution & Level & BreakingRule>({
  description: BOUSSINESQ.funwave.description,
  role: "comparison",
  conditions: ["A", "B", "C"],
  parameters: { ...grid.parameters, ...LEVEL, ...BREAKING },
  refinement: grid.refinement,
  cost: 1.5,
  solve: (p) => {
    const { speed, decay } = solitaryWave(p.height * DEPTH, DEPTH);
    const crest = GAUGES[0].x - 3 / decay - 2 * speed, clear = crest - 6 / decay, from = clear - 4 / decay - 2;
    const flume = new Boussinesq({
      equations: equationsAt(p),
      x: { from, to: WALL, spacing: p.spacing },
      depth: (x) => -bed(x),
      initial: solitaryAt(crest, p.height * DEPTH, DEPTH).at,
      step: p.step,
      sponges: [{ from: clear, to: from, rate: 10 * speed / (clear - from), open: true }],
      breaking: breaking(p),
    });
    return { gauges: flume.record(PLACES, 0.01, (GAUGES[0].x - crest) / speed + WINDOW[1] + 1.5) };
  },
});

export const models = {
  "green-naghdi": greenNaghdi,
  funwave,
  "linear-shallow-water": defineModel<Problem, Grid>({
    description: "The shallow-water core without friction, run at a hundred-thousandth of the amplitude.",
    role: "main",
    conditions: ["linear-A", "linear-B", "linear-C"],
    parameters: { spacing: SPACING },
    cost: 0.5,
    refinement: { order: 2, factors: [0.5, 1, 2], apply: refine },
    solve: (p, { condition, input }) => linear(p, entrance(condition), incidentWave(input(gaugePath(condition)))),
  }),
  "shallow-water": {
    ...greenNaghdi,
    description: "The shallow-water core alone, in which a steep solitary wave turns into a bore and decays.",
    role: "control" as const,
    conditions: ["B", "C"],
    defaults: () => ({ dispersion: "off" }),
    cost: 0.5,
  },
};
