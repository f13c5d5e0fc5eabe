/** The same collisions under the Korteweg-de Vries equation. */
import { vertex } from "../../src/measure/extremum.ts";
import { periodicGrid } from "../../src/measure/grid_table.ts";
import { linspace, type Tables } from "../../src/measure/series.ts";
import { defineModel } from "../../src/models/model.ts";
import { norm } from "../../src/numerics/vectors.ts";
import { SpectralGrid } from "../../src/solvers/conformal/mod.ts";
import { cnoidalWave, kdvStepper } from "../../src/solvers/kdv/mod.ts";
import { superposition } from "./euler.ts";
import { FRAMES, spaceTimeTable } from "./frames.ts";
import { type Problem, ROWS } from "./problem.ts";

type Numerics = { points: number; steps: number };

/** Samples of the two lowest modes between one frame and the next. */
const SAMPLES = 10;

function startOf(p: Problem, grid: SpectralGrid, condition: string): Float64Array {
  const [tall, short] = [cnoidalWave(p.depth, p.height), cnoidalWave(p.depth, p.second)];
  const euler = condition === "kdv-laps" ? new SpectralGrid(ROWS).analyse(superposition(p).eta) : undefined;
  return Float64Array.from({ length: grid.length }, (_, i) => {
    const k = i / 2;
    if (i === 0 || i % 2 === 1 || 3 * k >= grid.points) return 0;
    return euler ? euler[i] ?? 0 : tall(k) + (-1) ** k * short(k);
  });
}

function solve(p: Problem & Numerics, condition: string): Tables {
  const grid = new SpectralGrid(p.points), modes = startOf(p, grid, condition), count = FRAMES * SAMPLES;
  const between = Math.ceil(p.steps / count), t = linspace(0, 2 * p.time, count + 1);
  const frame = Math.sqrt(p.depth) * (1 + p.height / (2 * p.depth)) - p.depth * Math.sqrt(3 * p.height) / Math.PI;
  const step = kdvStepper(p.depth, p.points, t[1] / between, frame);
  const frames: Float64Array[] = [], skew = t.slice(), crest = t.slice(), x = periodicGrid(p.points);
  let ahead = 0, eta: Float64Array = x;
  for (let i = 0; i <= count; i++) {
    for (let n = 0; i > 0 && n < between; n++) step(modes);
    if (!Number.isFinite(norm(modes))) throw new Error(`The solution diverged before t = ${t[i]}: use more steps`);
    eta = grid.synthesise(modes);
    if (i % SAMPLES === 0) frames.push(eta);
    skew[i] = Math.sin(Math.atan2(modes[5], modes[4]) - 2 * Math.atan2(modes[3], modes[2]));
    // The top of the parabola through the highest three points, unwrapped in the moving frame.
    const j = eta.reduce((best, value, k) => value > eta[best] ? k : best, 0);
    const [left, right] = [eta.at(j - 1)!, eta[(j + 1) % p.points]];
    const move = x[j] + vertex([-x[1], 0, x[1]], [left, eta[j], right], 1)[0] - ahead;
    ahead += Math.atan2(Math.sin(move), Math.cos(move));
    crest[i] = ahead + frame * t[i];
  }
  return {
    start: { x, eta: frames[0] },
    end: { x, eta },
    history: { t, crest, skew },
    field: spaceTimeTable(frames, 2 * p.time),
  };
}

export const kdv = defineModel<Problem, Numerics>({
  description: "The Korteweg-de Vries equation, by Fourier modes and fourth-order exponential time differencing.",
  role: "main",
  conditions: ["kdv-AB", "kdv-BC", "kdv-laps"],
  parameters: {
    points: { default: 1024, description: "Grid points", min: 64, max: 8192, powerOfTwo: true },
    steps: { default: 48000, description: "Time steps", min: 800, max: 2e6, integer: true },
  },
  defaults({ depth, height, time }: Problem): Numerics {
    // The taller soliton has the width 1/κ, and disperses in a time of 1/(c₀h²κ³).
    const kappa = Math.sqrt(3 * height / (4 * depth ** 3));
    return {
      points: Math.min(8192, Math.max(64, 2 ** Math.ceil(Math.log2(70 * kappa)))),
      steps: Math.min(2e6, 800 * Math.ceil(time * depth ** 2.5 * kappa ** 3 * 0.8)),
    };
  },
  cost: { "kdv-AB": 2.5, "kdv-BC": 0.7, "kdv-laps": 3.5 },
  refinement: { order: 4, factors: [0.5, 1, 2], apply: (p, factor) => ({ steps: p.steps * factor }) },
  solve: (p, { condition }) => solve(p, condition),
});
