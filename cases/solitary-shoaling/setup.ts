/** The flume, in metres and seconds, with x from the toe of the beach. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import { GRAVITY, solitaryWave } from "../../src/solvers/spectral/mod.ts";

export type Problem = { height: number };

export const DEPTH = 0.44;
/** √(d/g), in which the records count time. */
export const TIME = Math.sqrt(DEPTH / GRAVITY);
const SLOPE = 1 / 34.7;
export const SHORE = DEPTH / SLOPE;

export const GAUGES: readonly { name: string; x: number }[] = Object.entries(
  { g0: -5, g1: 20.96, g3: 22.55, g5: 23.68, g7: 24.68, g9: 25.91 },
).map(([name, x]) => ({ name, x: Number((x * DEPTH).toFixed(4)) }));

/** A gauge is needed from this long before its crest until this long after. */
export const BEFORE = 3 * TIME, AFTER = 0.4 * TIME;

export function depth(x: number): number {
  return DEPTH - SLOPE * Math.max(0, x);
}

export interface Solitary {
  crest: number;
  /** How far its tails reach from the crest. */
  reach: number;
  /** The surface, and the potential on it, over still water. */
  at(x: number): { eta: number; xi: number };
}

function tailLength(height: number, depth: number): number {
  return 9 * depth * Math.sqrt(depth / height);
}

/** The solitary wave of the Euler equations, travelling towards +x. */
export function solitaryAt(crest: number, height: number, depth: number): Solitary {
  const reach = tailLength(height, depth), wave = solitaryWave({ height, depth, length: 4 * reach });
  const at = (x: number): { eta: number; xi: number } => {
    const distance = Math.max(-2 * reach, Math.min(2 * reach, x - crest)), { eta, xi } = wave.at(distance);
    return { eta, xi: xi + (wave.speedOverTrough - wave.speed) * distance };
  };
  return { crest, reach, at };
}

/** The wave starts well clear of gauge 0. */
export function incident({ height }: Problem): Solitary {
  return solitaryAt(GAUGES[0].x - 0.75 * tailLength(height * DEPTH, DEPTH), height * DEPTH, DEPTH);
}

export function setup(problem: Problem): Setup {
  const wave = incident(problem), from = wave.crest - wave.reach, x = linspace(from, wave.crest + wave.reach, 401);
  return {
    instructions: [
      `Send a solitary wave ${(problem.height * DEPTH).toFixed(3)} m high towards +x in ${DEPTH} m of water. A beach ` +
      "rises at 1:34.7 from x = 0.",
      "Record the surface at the six gauges at least every 0.02 s, on any clock, from 2 s before the crest passes " +
      "gauge 0 until 0.15 s after it has passed gauge 9. The wave breaks about there, and nothing later is scored.",
    ].join("\n\n"),
    domain: { x: [from, SHORE + 1] },
    bed: (x) => -depth(x),
    spacing: 0.02,
    gauges: [...GAUGES],
    waves: {
      initial: {
        description: "The solitary wave of the Euler equations, and the velocity potential on its surface",
        units: { x: "m", eta: "m", potential: "m²/s" },
        table: { x, eta: x.map((x) => wave.at(x).eta), potential: x.map((x) => wave.at(x).xi) },
      },
    },
  };
}
