/** The Green-Naghdi solver on the beach, with and without dispersion and friction. */
import type { Tables } from "../../src/measure/series.ts";
import { maximum } from "../../src/measure/statistics.ts";
import { defineModel, type Model } from "../../src/models/model.ts";
import {
  type Flow,
  gradedFaces,
  GRAVITY,
  Recorder,
  shorelineLevel,
  Simulation,
  solitaryWave,
} from "../../src/solvers/green_naghdi/mod.ts";
import { bed, duration, extent, HEIGHTS, initialWave, type Problem, SHORELINE_DEPTH, snapshotTimes } from "./beach.ts";
import { PHYSICS, type Physics, physics, WET_DEPTHS, WITHOUT_DISPERSION } from "./physics.ts";

type Numerics = Physics & { spacing: number; "wet-depth": number };

/** The laboratory's usual depth [m], at which Manning's n is made dimensionless. */
const DEPTH = 0.3;

function flume(p: Numerics, height: number): Simulation {
  const wave = initialWave(height);
  const own = solitaryWave(height, 1, 1);
  // With dispersion, only the equations' own solitary wave keeps the stated height on its way to the beach.
  const initial = (x: number): Flow => {
    const { eta, u } = own.at(x - wave.crest);
    return p.dispersion === "on" ? { eta, u: -u } : wave.at(x);
  };
  // Cells grow seaward, up to a twentieth of the wave's width at the default spacing, and further behind the wave.
  const widest = Math.max(1, 1 / wave.decay);
  const growth = (x: number): number =>
    Math.min(widest, 1 + 0.1 * Math.max(0, x - 5)) * (1 + 0.1 * Math.max(0, x - wave.crest - 3 / wave.decay));
  return new Simulation({
    x: gradedFaces(...extent(height), (x) => p.spacing * growth(x)),
    bed,
    initial,
    ...physics(p),
    gravity: 1,
    manning: p.manning * Math.sqrt(GRAVITY) / DEPTH ** (1 / 6),
  });
}

/** Runs one wave, and takes its profile at the given times. */
function runWave(p: Numerics, height: number, times: number[]): Tables {
  const simulation = flume(p, height);
  const shoreline = new Recorder(simulation, 0.1, { level: (): number => shorelineLevel(simulation, p["wet-depth"]) });
  const thick = new Recorder(simulation, 0.1, {
    thick: (): number => shorelineLevel(simulation, WET_DEPTHS.thick / DEPTH),
  });
  const observe = (): void => [shoreline, thick].forEach((observer) => observer.observe());
  const [from, to] = extent(height);
  // Every 0.1 over the scored stretch, as the benchmark asks, and every 0.25 beyond.
  const x: number[] = [];
  for (let n = 2 * Math.ceil(10 * from); n <= 20 * to; n += n < 400 ? 2 : 5) x.push(n / 20);
  const profiles: Record<string, number[]> = { x };
  for (const time of times) {
    simulation.advanceTo(time, observe);
    profiles[`t${time}`] = x.map((place) => simulation.surface(place));
  }
  simulation.advanceTo(duration(height), observe);
  return { shoreline: shoreline.table, profiles, "other-wet-depth": thick.table };
}

const greenNaghdi = defineModel<Problem, Numerics>({
  description: "Serre-Green-Naghdi equations on a shock-capturing shallow-water core, with friction and breaking.",
  role: "main",
  parameters: {
    spacing: { default: 0.05, description: "Cell width near the shore, over the depth", min: 0.005, max: 0.4 },
    "wet-depth": {
      default: SHORELINE_DEPTH,
      description: "The shoreline is where the water is this deep, over the depth",
      min: 1e-4,
      max: 0.03,
      calibrated: "0.3 mm in the laboratory, kept because the basins' 2.7 mm misses this beach's run-up",
    },
    ...PHYSICS,
  },
  defaults: (_, condition) => condition === "analytic" ? { dispersion: "off", manning: 0 } : {},
  cost: { "analytic": 0.2, "non-breaking": 0.3, "breaking": 0.3, "curve": 1.5 },
  // Bores and the shoreline are first order.
  refinement: { order: 1, factors: [0.5, 1, 2], apply: (p, factor) => ({ spacing: p.spacing / factor }) },
  solve(p, { condition }): Tables {
    if (condition !== "curve") return runWave(p, p.height, snapshotTimes(condition));
    const waves = HEIGHTS.map((height) => runWave(p, height, []));
    return {
      "runup": { height: HEIGHTS, runup: waves.map(({ shoreline }) => maximum(shoreline.level)) },
      "other-wet-depth": { height: HEIGHTS, thick: waves.map((wave) => maximum(wave["other-wet-depth"].thick)) },
    };
  },
});

const LABORATORY = ["non-breaking", "breaking", "curve"];

export const models: Record<string, Model<Problem, Numerics>> = {
  "green-naghdi": greenNaghdi,
  "shallow-water": {
    ...greenNaghdi,
    ...WITHOUT_DISPERSION,
    conditions: LABORATORY,
  },
  "frictionless": {
    ...greenNaghdi,
    description: "The shallow-water core without friction, which runs too far up the beach.",
    role: "control",
    conditions: LABORATORY,
    defaults: () => ({ dispersion: "off", manning: 0 }),
  },
};
