/** What adapters read from an experiment to choose their defaults: the size of its waves, and what they demand. */
import { type Experiment, incomingAt } from "../experiment/experiment.ts";
import type { Parameter } from "../experiment/parameters.ts";
import { longWaveDecay } from "../experiment/solitary.ts";
import { unitsOf } from "../experiment/wave_files.ts";
import { flatSymbol, linearWavenumber } from "../solvers/spectral/linear.ts";

/** A wave whose length the experiment does not state is taken to be this many depths long. */
const UNSTATED_WAVELENGTH = 10;
/** The most cells along a flume and in a basin, the fewest along either, and the most and fewest steps in a run. */
const LIMITS = { flume: 1e5, basin: 2e7, fewestCells: 8, mostSteps: 1e6, fewestSteps: 20 };

/** The shortest and the longest period of the waves that come in, if they have periods. */
export function periodsOf({ sides }: Experiment): [number, number] | undefined {
  const wave = incomingAt(sides.left);
  if (wave?.kind === "piston") return wave.periods;
  const parts = wave?.kind === "trains" ? wave.parts : wave?.kind === "regular" ? [wave] : undefined;
  const periods = parts?.map(({ period }) => period);
  return periods && [Math.min(...periods), Math.max(...periods)];
}

/** The height of the experiment's solitary wave, if it has one. */
export function solitaryHeight({ sides, initial }: Experiment): number | undefined {
  return [incomingAt(sides.left), initial].find((wave) => wave?.kind === "solitary")?.height;
}

/** Whether it is a tank between two walls, in which water is let go or shaken. */
export function sloshes({ sides, initial, shaking }: Experiment): boolean {
  return sides.left === "wall" && sides.right === "wall" && (initial?.kind === "surface" || shaking !== undefined);
}

/** The length of a small wave of this period, by default where the waves start. */
export function wavelength(experiment: Experiment, period: number, depth: number = experiment.depth): number {
  return 2 * Math.PI / linearWavenumber(2 * Math.PI / period, depth, experiment.gravity);
}

/** The length and the period of the shortest wave that a grid must resolve where the waves start. */
export function shortestWave(experiment: Experiment): { length: number; period: number } {
  const { depth, gravity, domain: { x: [from, to] } } = experiment;
  const periods = periodsOf(experiment);
  if (periods) return { length: wavelength(experiment, periods[0]), period: periods[0] };
  const height = solitaryHeight(experiment);
  const unstated = sloshes(experiment) ? 2 * (to - from) : Math.min(to - from, UNSTATED_WAVELENGTH * depth);
  const length = height ? Math.PI / longWaveDecay(height, depth) : unstated;
  return { length, period: 2 * Math.PI / Math.sqrt(gravity * flatSymbol(2 * Math.PI / length, depth)) };
}

/** Whether a model's breaking rule applies: waves break, or the experiment is real enough for friction to count. */
export function mayBreak({ features, friction }: Experiment): boolean {
  return features.includes("breaking") || friction !== "none";
}

/** Whether the bed is level, still, and at the experiment's depth. */
export function isFlat({ bed, bedMotion, depth, domain: { x: [from, to] } }: Experiment): boolean {
  const samples = 1000;
  const levels = Array.from({ length: samples + 1 }, (_, i) => bed(from + (to - from) * i / samples, 0));
  return !bedMotion && levels.every((level) => Math.abs(level + depth) < 1e-9 * depth);
}

function rounded(value: number): number {
  return Number(value.toPrecision(2));
}

/** The parameter `spacing`, with by default this many cells in the shortest wave. */
export function spacingParameter(experiment: Experiment, cellsInWave: number): Parameter<number> {
  const { x, y } = experiment.domain;
  const length = x[1] - x[0];
  const min = rounded(y ? Math.sqrt(length * (y[1] - y[0]) / LIMITS.basin) : length / LIMITS.flume);
  const max = rounded(length / LIMITS.fewestCells);
  return {
    default: Math.max(min, Math.min(max, rounded(shortestWave(experiment).length / cellsInWave))),
    unit: unitsOf(experiment).length,
    description: "Cell width, where the grid is finest",
    min,
    max,
  };
}

/** The parameter `step`, with by default this many steps in the shortest period. */
export function stepParameter(experiment: Experiment, stepsInPeriod: number): Parameter<number> {
  const max = rounded(experiment.duration / LIMITS.fewestSteps);
  return {
    default: Math.min(max, rounded(shortestWave(experiment).period / stepsInPeriod)),
    unit: unitsOf(experiment).time,
    description: "Longest time step",
    min: rounded(experiment.duration / LIMITS.mostSteps),
    max,
  };
}

/** How many times wider than long a basin's cells are by default. Periodic waves vary more slowly along their crests. */
export function defaultAspect(experiment: Experiment): number {
  return periodsOf(experiment) ? 2 : 1;
}
