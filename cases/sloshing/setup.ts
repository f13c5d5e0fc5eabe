/** A closed rectangular tank, and its linear solution. Metres and seconds. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";

/** With a `frequency` of 0 the surface is let go from a half cosine. Otherwise the tank is shaken. */
export type Problem = { length: number; depth: number; gravity: number; amplitude: number; frequency: number };

/** The angular frequency of mode n. */
export function natural({ length, depth, gravity }: Problem, n: number = 1): number {
  const k = n * Math.PI / length;
  return Math.sqrt(gravity * k * Math.tanh(k * depth));
}

export function naturalPeriod(problem: Problem): number {
  return 2 * Math.PI / natural(problem);
}

export function isForced(problem: Problem): boolean {
  return problem.frequency > 0;
}

/** How long a run lasts, in natural periods. */
export function periods(problem: Problem): number {
  return isForced(problem) ? 10 : 5;
}

/**
 * The linear elevation at the left wall. A tank that moves by a sin ωt, with the water at first at rest in it, has
 *
 *     η = Σ_{n odd} (4a tanh kh / Lk) ω² ((ω/ωₙ) sin ωₙt − sin ωt) / (ωₙ² − ω²),      k = nπ/L.
 */
export function linearElevation(problem: Problem, t: number): number {
  const { length, depth, amplitude, frequency } = problem;
  if (!isForced(problem)) return amplitude * Math.cos(natural(problem) * t);
  const omega = frequency * natural(problem);
  let sum = 0;
  for (let n = 1; n < 400; n += 2) {
    const k = n * Math.PI / length, own = natural(problem, n);
    const response = Math.abs(own - omega) > 1e-8 * own
      ? (omega / own * Math.sin(own * t) - Math.sin(omega * t)) / (own * own - omega * omega)
      : (own * t * Math.cos(own * t) - Math.sin(own * t)) / (2 * own * own);
    sum += 4 * amplitude * Math.tanh(k * depth) / (length * k) * omega * omega * response;
  }
  return sum;
}

export function setup(problem: Problem): Setup {
  const { length, depth, gravity, amplitude, frequency } = problem;
  const omega = frequency * natural(problem), duration = periods(problem) * naturalPeriod(problem);
  const x = linspace(0, length, 101), t = linspace(0, duration, 1001);
  const start = isForced(problem)
    ? `Start with a level surface and the water at rest in the tank. Shake the tank by X = ${amplitude} m × sin ωt, with ` +
      `ω = ${omega.toFixed(5)} rad/s: in the tank's frame, add the body force −X″ along x.`
    : `Start from rest with the surface at ${amplitude} m × cos(πx/L) above still water.`;
  return {
    instructions: [
      `The tank is L = ${length} m long with slip walls, and holds ${depth} m of inviscid water. Take g = ${gravity} m/s² ` +
      "and no surface tension.",
      start,
      `Record the elevation above still water at the wall x = 0, from the start for ${duration.toFixed(3)} s, at ` +
      `least 20 times in ${naturalPeriod(problem).toFixed(4)} s. The clock's origin is free.`,
    ].join("\n\n"),
    domain: { x: [0, length] },
    bed: () => -depth,
    spacing: length / 50,
    gauges: [{ name: "wall", x: 0 }],
    waves: isForced(problem)
      ? {
        motion: {
          description: "Position of the tank, and the body force along x in its frame",
          units: { t: "s", position: "m", force: "m/s²" },
          table: {
            t,
            position: t.map((t) => amplitude * Math.sin(omega * t)),
            force: t.map((t) => amplitude * omega * omega * Math.sin(omega * t)),
          },
        },
      }
      : {
        initial: {
          description: "The surface at the start",
          units: { x: "m", eta: "m" },
          table: { x, eta: x.map((x) => amplitude * Math.cos(Math.PI * x / length)) },
        },
      },
  };
}
