/** The Green-Naghdi solver in the tank, on a grid that is finest in the gully. */
import { interpolate, linspace, type Table, type Tables } from "../../src/measure/series.ts";
import { defineModel, type Model, type SolveContext } from "../../src/models/model.ts";
import { gradedFaces, HighWater, recordGauges, Simulation } from "../../src/solvers/green_naghdi/mod.ts";
import {
  PHYSICS,
  type Physics,
  physics,
  WET_DEPTH,
  WET_DEPTHS,
  WITHOUT_DISPERSION,
} from "../synolakis-runup/physics.ts";
import { BED_RECORD, GAUGES, GULLY, incidentWave, type Problem, surveyedBed, TANK, WAVE_RECORD } from "./laboratory.ts";

type Numerics = Physics & { spacing: number; "wet-depth": number };

/** The plots show ground as wet under this much water [m]. */
const FILM = 3e-4;

/** Where and when the surface is kept for the plot. */
export const FRAME_TIMES = Array.from({ length: 12 }, (_, i) => 13.5 + 0.5 * i);
export const FRAME_X = linspace(3, 5.4, 61);
export const FRAME_Y = linspace(0.7, 3.1, 61);

function frame(simulation: Simulation): number[] {
  const { bed, flow: { h } } = simulation;
  const wet = (k: number): number => h[k] > FILM ? h[k] + bed[k] : NaN;
  return Array.from(FRAME_Y).flatMap((y) =>
    Array.from(FRAME_X, (x) => Math.round(1e5 * simulation.interpolate(x, y, wet)) / 1e5)
  );
}

function run(p: Problem & Numerics, { input }: SolveContext): Tables {
  const wave = incidentWave(input(WAVE_RECORD), p.gain);
  const end = wave.x[wave.x.length - 1];
  const width = (fromGully: number, widest: number): number =>
    p.spacing * Math.min(widest, 1 + 3 * Math.max(0, Math.abs(fromGully) - 0.15));
  const simulation = new Simulation({
    x: gradedFaces(0, TANK.length, (x) => width(x - GULLY.x + 0.05, 6)),
    y: gradedFaces(0, TANK.width, (y) => width(y - GULLY.y, 5)),
    bed: surveyedBed(input(BED_RECORD)),
    boundaries: { left: { incident: (t) => t < end ? interpolate(wave, t) : 0 } },
    ...physics(p),
  });
  const gauges = recordGauges(simulation, 0.025, GAUGES);
  const mark = new HighWater(simulation, p["wet-depth"]);
  const thin = new HighWater(simulation, WET_DEPTHS.thin);
  const observe = (): void => [gauges, mark, thin].forEach((observer) => observer.observe());
  const frames: Table = {
    x: Array.from(FRAME_Y).flatMap(() => Array.from(FRAME_X)),
    y: Array.from(FRAME_Y).flatMap((y) => Array.from(FRAME_X, () => y)),
  };
  FRAME_TIMES.forEach((time, i) => {
    simulation.advanceTo(time, observe);
    frames[`frame${i}`] = frame(simulation);
  });
  simulation.advanceTo(24, observe);
  const y = linspace(1.4, 2.6, 121);
  const runup = (water: HighWater): Float64Array =>
    y.map((place) => water.runup([GAUGES[0].x, place], [TANK.length, place]));
  return {
    gauges: gauges.table,
    runup: { y, runup: runup(mark) },
    "other-wet-depth": { y, thin: runup(thin) },
    frames,
  };
}

const greenNaghdi = defineModel<Problem, Numerics>({
  description: "Serre-Green-Naghdi equations on a shock-capturing shallow-water core, with friction and breaking.",
  role: "main",
  parameters: {
    spacing: { default: 0.01, unit: "m", description: "Cell width in the gully", min: 0.004, max: 0.08 },
    "wet-depth": WET_DEPTH,
    ...PHYSICS,
  },
  cost: 12,
  // Bores and the shoreline are first order.
  refinement: { order: 1, factors: [0.7, 1, 1.4], apply: (p, factor) => ({ spacing: p.spacing / factor }) },
  solve: run,
});

export const models: Record<string, Model<Problem, Numerics>> = {
  "green-naghdi": greenNaghdi,
  "shallow-water": {
    ...greenNaghdi,
    ...WITHOUT_DISPERSION,
    cost: 8,
  },
  "coarse-grid": {
    ...greenNaghdi,
    description: "The shallow-water core on cells of 6 cm and more, which are wider than the gully.",
    role: "control",
    defaults: () => ({ dispersion: "off", spacing: 0.06 }),
    cost: 0.5,
    refinement: undefined,
  },
};
