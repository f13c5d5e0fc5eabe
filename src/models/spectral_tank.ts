/** The high-order spectral wave tank. */
import { type Experiment, incomingAt } from "../experiment/experiment.ts";
import type { Flow } from "../experiment/flow.ts";
import type { ParameterSpecs } from "../experiment/parameters.ts";
import { needsBreaking, needsLinearTheory, needsShoreline } from "../experiment/reasons.ts";
import { periodsOf, shortestWave, sloshes, wavelength } from "../experiment/wave_scales.ts";
import { asTrains, shakingStroke, trainsStroke, wallStroke } from "../experiment/wavemakers.ts";
import { flatSymbol } from "../solvers/spectral/linear.ts";
import { tankEquations } from "../solvers/spectral/tank.ts";
import type { Wavemaker } from "../solvers/spectral/wavemaker.ts";
import { initialPotential } from "./channel.ts";
import { isFlat } from "./scales.ts";
import { defineSolver, type Solver } from "./solver.ts";
import { longestStep, modesParameter, spectralFlow, type Stepping, steppingParameter } from "./spectral_flow.ts";

type Numerics = Stepping & { order: number; modes: number };

/** What a case may tune. */
export interface TankOptions {
  /** The absorbing beach beyond the right side: its length, and its strength as a speed. */
  beach?: { length: number; strength: number };
}

/** By default the modes hold this many harmonics of the shortest wave, and of one that sloshes. */
const HARMONICS = { travelling: 6, sloshing: 32 };
/** By default the beach is this many of the longest waves long, and damps them at up to this many angular frequencies. */
const BEACH = { wavelengths: 4, rate: 0.2 };
/** The beach's pressure is explicit, so it may damp the highest mode at no more than this rate times the step. */
const STABLE_DAMPING = 2;

function longestPeriod(experiment: Experiment): number {
  return periodsOf(experiment)?.[1] ?? shortestWave(experiment).period;
}

function beachLength(experiment: Experiment, { beach }: TankOptions): number {
  if (experiment.sides.right !== "absorbing") return 0;
  return beach?.length ?? BEACH.wavelengths * wavelength(experiment, longestPeriod(experiment));
}

/** A pressure ν ∂η/∂t damps a wave at the rate νω²/2g. */
function beachStrength(experiment: Experiment, numerics: Numerics & TankOptions, tankLength: number): number {
  const { gravity, depth } = experiment;
  const wanted = BEACH.rate * gravity * longestPeriod(experiment) / Math.PI;
  const stable = STABLE_DAMPING /
    (longestStep(experiment, numerics) * flatSymbol(Math.PI * numerics.modes / tankLength, depth));
  return numerics.beach?.strength ?? Math.min(wanted, stable);
}

function wavemakerOf(experiment: Experiment): Wavemaker | undefined {
  const wave = incomingAt(experiment.sides.left);
  if (wave?.kind === "piston" || wave?.kind === "paddle") return { stroke: wallStroke(wave, experiment) };
  if (wave?.kind !== "trains" && wave?.kind !== "regular") return undefined;
  const trains = asTrains(wave);
  return { hinge: trains.hinge, stroke: trainsStroke(trains, experiment) };
}

/** The cosine modes need a wall at each end. The left one may be a wavemaker, and a beach may stand before the right one. */
function hasOpenEnd({ sides: { left, right } }: Experiment): boolean {
  const kind = incomingAt(left)?.kind;
  const absorbs = left === "absorbing" || kind === "elevation" || kind === "solitary" ||
    (kind === "regular" && right === "wall");
  return absorbs || incomingAt(right) !== undefined;
}

/** The surface conditions expanded about still water, on cosine modes between two walls. */
export const spectralTank: Solver<Numerics, TankOptions> = defineSolver<Numerics, TankOptions>({
  id: "spectral-tank",
  title: "High-order spectral tank",
  description: "Potential flow by the high-order spectral method, in a tank with a level bed.",
  range: "Any kh; waves that do not break; a level bed",
  source: "Bonnefoy et al., chapter 4 of Ma (2010)",
  parameters(experiment, options): ParameterSpecs<Numerics> {
    const [from, to] = experiment.domain.x;
    const halfWaves = 2 * (to - from + beachLength(experiment, options)) / shortestWave(experiment).length;
    const modes = halfWaves * HARMONICS[sloshes(experiment) ? "sloshing" : "travelling"];
    return {
      order: { default: 5, description: "Highest power of the amplitude", min: 1, max: 9, integer: true },
      modes: modesParameter(modes, "Cosine modes along the tank"),
      ...steppingParameter(experiment, sloshes(experiment)),
    };
  },
  refinement: { order: 4, factors: [0.75, 1, 1.5] },
  cannot(experiment): string | undefined {
    const shared = needsShoreline(experiment) ?? needsBreaking(experiment) ?? needsLinearTheory(experiment);
    if (shared) return shared;
    if (!isFlat(experiment)) return "Its modes satisfy the bed condition only on a level bed that does not move.";
    if (experiment.domain.y) return "Its modes vary along one horizontal dimension only.";
    if (hasOpenEnd(experiment)) return "Its modes need a wall behind the incoming wave, and this end lets waves out.";
  },
  start(experiment, numerics): Flow {
    const { domain: { x: [from, to] }, depth, gravity } = experiment;
    const { order, modes } = numerics;
    const beach = beachLength(experiment, numerics);
    const length = to - from + beach;
    const { grid, equations } = tankEquations({
      length,
      depth,
      gravity,
      order,
      modes,
      wavemaker: wavemakerOf(experiment),
      beach: beach > 0 ? { start: to - from, strength: beachStrength(experiment, numerics, length) } : undefined,
      shaking: shakingStroke(experiment),
    });
    const initial = initialPotential(experiment);
    return spectralFlow(experiment, equations, from, {
      ...numerics,
      filter: order > 1,
      eta: initial && grid.x.map((x) => initial(from + x, 0).eta),
      xi: initial && grid.x.map((x) => initial(from + x, 0).xi),
    });
  },
});
