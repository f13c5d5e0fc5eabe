/** Volume, extremes, and the distance from linear theory or from potential flow. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { scoreZigzag, ZIGZAG } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { cut, interpolate, linspace, type Series, type Table } from "../../src/measure/series.ts";
import { maximum, minimum, peak } from "../../src/measure/statistics.ts";
import { GRAVITY } from "../../src/solvers/spectral/mod.ts";
import { potentialFlow } from "./potential_flow.ts";
import { channel, type Problem, RISE, UPLIFT_DEPTH, WIDEST_STEP } from "./setup.ts";

/**
 * The linear solution after the bed has stopped, for a mound β(x) that rises as f(t):
 *
 *     η = (1/π) ∫ β̂(k) sech kh cos kx ∫ f′(τ) cos ω(t − τ) dτ dk,      ω² = g k tanh kh.
 */
export function linearUplift({ uplift, width }: Problem, x: Float64Array, t: number): Float64Array {
  const eta = new Float64Array(x.length), dk = 0.01;
  for (let k = dk / 2; k * width < 12; k += dk) {
    const omega = Math.sqrt(GRAVITY * k * Math.tanh(k * UPLIFT_DEPTH)), half = omega * RISE / 2;
    const rise = Math.sin(half) / half / (1 - (half / Math.PI) ** 2) * Math.cos(omega * t - half);
    const mound = uplift * width * Math.sqrt(Math.PI) * Math.exp(-((k * width / 2) ** 2));
    const amplitude = mound * rise / Math.cosh(k * UPLIFT_DEPTH) * dk / Math.PI;
    for (let i = 0; i < x.length; i++) eta[i] += amplitude * Math.cos(k * x[i]);
  }
  return eta;
}

/** The L2 norm of the difference from `reference`, over that of `reference`, on the reference's even points. */
function difference(profile: Series, reference: Series): number {
  let error = 0, size = 0;
  for (let i = 0; i < reference.x.length; i++) {
    error += (interpolate(profile, reference.x[i]) - reference.y[i]) ** 2;
    size += reference.y[i] ** 2;
  }
  return Math.sqrt(error / size);
}

function integral(f: (x: number) => number, from: number, to: number): number {
  const cells = 16384, dx = (to - from) / cells;
  let sum = 0;
  for (let i = 0.5; i < cells; i++) sum += f(from + i * dx);
  return sum * dx;
}

let lastSlide: { key: string; flow: Table } | undefined;

/** Potential flow over the slide. It takes seconds, so the last one is kept for the next model of the same problem. */
function slideFlow(problem: Problem): Table {
  const key = JSON.stringify(problem);
  if (lastSlide?.key !== key) {
    lastSlide = { key, flow: potentialFlow(channel(problem, "slide"), { order: 4, modes: 512, step: 0.03 }) };
  }
  return lastSlide.flow;
}

export const quantities: Record<string, QuantitySpec> = {
  "crest/*": { description: "Highest elevation", unit: "m", noise: 1e-8 },
  "trough/*": { description: "Lowest elevation", unit: "m", noise: 1e-8 },
  "volume/*": { description: "Water gained, over the volume that the bed has displaced", noise: 1e-6 },
  "difference/*": { description: "Relative L2 difference from the linear solution", noise: 1e-6 },
  "gain/*": { description: "Highest crest over that of the linear solution", noise: 1e-6 },
  "lead/*": { description: "How far the highest crest is ahead of the linear solution's", unit: "m", noise: 1e-9 },
  "shape/*": { description: "The departure from potential flow, to which every model is held", noise: 1e-6 },
  ...ZIGZAG,
  "departure/*": {
    description: "Relative L2 difference from the Dirichlet-Neumann solver's potential flow on 512 modes",
    noise: 1e-6,
  },
};

export function measure(m: Measurement<Problem>): void {
  const { problem, condition } = m, bed = channel(problem, condition), { left, right, depth, times } = bed;
  const x = linspace(left, right, 1025);
  for (const [name, t] of Object.entries(times)) {
    const profile = (): Series => {
      const whole = m.series("profiles", name);
      cut(whole, left + WIDEST_STEP / 2, right - WIDEST_STEP / 2);
      return cut(whole, Math.max(left, whole.x[0]), Math.min(right, whole.x[whole.x.length - 1]));
    };
    m.putAll([`crest/${name}`, `trough/${name}`, `volume/${name}`], () => {
      const surface = profile(), raised = (x: number): number => depth(x, 0) - depth(x, t);
      const excess = integral((x) => interpolate(surface, x) - raised(x), left, right);
      return [maximum(surface.y), minimum(surface.y), excess / integral((x) => Math.abs(raised(x)), left, right)];
    });
    scoreZigzag(m, [name], profile);
    if (condition === "slide") {
      m.put(`departure/${name}`, () => {
        const surface = profile();
        const potential = slideFlow(problem);
        return difference(surface, { x: potential.x, y: potential[name] });
      });
      m.put(`shape/${name}`, () => m.get(`departure/${name}`));
    } else {
      m.putAll([`difference/${name}`, `gain/${name}`, `lead/${name}`], () => {
        const surface = profile(), linear = { x, y: linearUplift(problem, x, t) };
        const [ours, theirs] = [peak(surface), peak(linear)];
        return [difference(surface, linear), ours.y / theirs.y, ours.x - theirs.x];
      });
    }
  }
}
