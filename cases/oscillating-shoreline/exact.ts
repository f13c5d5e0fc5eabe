/** Two exact periodic solutions of the shallow-water equations with a moving shoreline. SI units. */
import { GRAVITY } from "../../src/solvers/green_naghdi/mod.ts";

export type Problem = { runup: number; radius: number };

/** A solution along one line, with the land to the left. */
export interface Solution {
  period: number;
  /** A run lasts this many periods, and the last whole one is scored. */
  cycles: number;
  /** The ends of the line. */
  extent: [number, number];
  /** The stretch of it over which profiles are scored. */
  scored: [number, number];
  gauges: { name: string; x: number }[];
  bed(x: number): number;
  /** The surface, or NaN where it is dry. */
  surface(x: number, t: number): number;
  /** The level of the water's edge. */
  shoreline(t: number): number;
}

/** Profiles are taken this many sixths of a period into the run's last half period. */
export const PHASES = [0, 1, 2, 3];

export function phaseTime({ period, cycles }: Solution, phase: number): number {
  return period * (cycles - 0.5 + phase / 6);
}

/** J₀(z) and 2 J₁(z)/z, from Poisson's integrals by the midpoint rule, to round-off for z below 20. */
function bessel(z: number): [number, number] {
  const points = 24;
  let j0 = 0;
  let j1 = 0;
  for (let i = 0; i < points; i++) {
    const angle = Math.PI * (i + 0.5) / points;
    const wave = Math.cos(z * Math.cos(angle));
    j0 += wave / points;
    j1 += 2 * wave * Math.sin(angle) ** 2 / points;
  }
  return [j0, j1];
}

export const BEACH = { depth: 0.5, slope: 1 / 25, period: 10 };

/**
 * Carrier and Greenspan's standing wave on the bed z = −αx, with run-up R:
 *
 *     η = R J₀(σ) cos ωλ − u²/2g,    u = (Rω/α) (2 J₁(σ)/σ) sin ωλ,    σ = 2ω √(h/g) / α,    λ = t − u/(gα).
 *
 * It is implicit, and iteration solves it while Rω² < gα², beyond which the wave breaks.
 */
export function carrierGreenspan(runup: number): Solution & { incident(t: number): number } {
  const { depth, slope, period } = BEACH;
  const omega = 2 * Math.PI / period;
  const toe = depth / slope;
  const flow = (depthAt: (eta: number) => number, t: number): { eta: number; u: number } => {
    let [eta, u] = [0, 0];
    for (let i = 0, change = 1; change > 1e-14; i++) {
      if (i > 2000) throw new Error(`Carrier and Greenspan's wave breaks at a run-up of ${runup} m`);
      const [j0, j1] = bessel(2 * omega * Math.sqrt(Math.max(0, depthAt(eta)) / GRAVITY) / slope);
      const phase = omega * (t - u / (GRAVITY * slope));
      const nextU = runup * omega / slope * j1 * Math.sin(phase);
      const nextEta = runup * j0 * Math.cos(phase) - nextU ** 2 / (2 * GRAVITY);
      change = Math.abs(nextEta - eta) + Math.abs(nextU - u);
      [eta, u] = [(eta + nextEta) / 2, (u + nextU) / 2];
    }
    return { eta, u };
  };
  const shoreline = (t: number): number => flow(() => 0, t).eta;
  return {
    period,
    cycles: 6.5,
    extent: [-1.5, toe],
    scored: [-1, 6],
    gauges: [{ name: "near", x: 1 }, { name: "far", x: 6 }],
    bed: (x) => -slope * x,
    surface: (x, t) => -slope * x < shoreline(t) ? flow((eta) => eta + slope * x, t).eta : NaN,
    shoreline,
    // The simple wave with the same incoming Riemann invariant at the toe, raised from rest over one period.
    incident(t: number): number {
      const { eta, u } = flow((eta) => eta + depth, t);
      const speed = (2 * Math.sqrt(GRAVITY * (depth + eta)) - u + 2 * Math.sqrt(GRAVITY * depth)) / 4;
      return (speed ** 2 / GRAVITY - depth) * Math.sin(Math.PI / 2 * Math.min(1, t / period)) ** 2;
    },
  };
}

export const BOWL = { depth: 1, radius: 2500 };

/**
 * Thacker's axisymmetric oscillation in the bowl z = h₀ (r²/a² − 1), whose water starts at rest within the radius r₀:
 *
 *     η/h₀ = S − 1 − (r/a)² (S² − 1),    S = √(1 − A²) / (1 − A cos ωt),    A = (a⁴ − r₀⁴) / (a⁴ + r₀⁴),
 *
 * with ω² = 8gh₀/a². The line is the negative x axis.
 */
export function thacker(startRadius: number): Solution {
  const { depth, radius } = BOWL;
  const omega = Math.sqrt(8 * GRAVITY * depth) / radius;
  const a = (radius ** 4 - startRadius ** 4) / (radius ** 4 + startRadius ** 4);
  const squeeze = (t: number): number => Math.sqrt(1 - a * a) / (1 - a * Math.cos(omega * t));
  const bed = (r: number): number => depth * ((r / radius) ** 2 - 1);
  const reach = 100 * Math.ceil(1.08 * radius ** 2 / startRadius / 100);
  return {
    period: 2 * Math.PI / omega,
    cycles: 5.5,
    extent: [-reach, 0],
    scored: [-reach, 0],
    gauges: [{ name: "near", x: -1000 }, { name: "far", x: 0 }],
    bed,
    surface(r: number, t: number): number {
      const eta = depth * (squeeze(t) - 1 - (r / radius) ** 2 * (squeeze(t) ** 2 - 1));
      return eta > bed(r) ? eta : NaN;
    },
    shoreline: (t) => depth * (1 / squeeze(t) - 1),
  };
}

export function solution(problem: Problem, condition: string): Solution {
  return condition === "thacker" ? thacker(problem.radius) : carrierGreenspan(problem.runup);
}
