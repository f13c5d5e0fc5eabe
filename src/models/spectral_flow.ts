/** What the two spectral adapters share: their parameters, and a flow that stops at any time. */
import type { Experiment } from "../experiment/experiment.ts";
import type { Flow } from "../experiment/flow.ts";
import type { Parameter } from "../experiment/parameters.ts";
import { shortestWave } from "../experiment/wave_scales.ts";
import { Evolution, type EvolutionOptions, type SurfaceEquations } from "../solvers/spectral/evolution.ts";
import { stepParameter } from "./scales.ts";

/** The time step is given either as such or as a count in the shortest wave's period. */
export type Stepping = { step?: number; steps?: number };

/** By default the shortest period has this many steps. */
const STEPS = 32;
/** A span is a whole number of steps if it is within this fraction of a step of one. */
const ROUND_OFF = 1e-6;
/** The weights of this many places are kept, which is enough for gauges and spares the memory that profiles would take. */
const KEPT_PLACES = 64;

/** `steps` where the experiment has one period, and `step` elsewhere. */
export function steppingParameter(experiment: Experiment, periodic: boolean): Record<string, Parameter<number>> {
  if (!periodic) return { step: stepParameter(experiment, STEPS) };
  return { steps: { default: STEPS, description: "Time steps in a period", min: 12, max: 4000, integer: true } };
}

/** The parameter `modes`, with by default a power of two that is at least `wanted`. */
export function modesParameter(wanted: number, description: string): Parameter<number> {
  const [min, max] = [4, 8192];
  return {
    default: Math.min(max, 2 ** Math.ceil(Math.log2(Math.max(min, wanted)))),
    description,
    min,
    max,
    integer: true,
  };
}

/** The time step, which is no longer than the rows of any series may be apart. */
export function longestStep(experiment: Experiment, { step, steps }: Stepping): number {
  const widest = Object.values(experiment.probes).map(({ kind, maxStep = Infinity }) =>
    kind === "series" ? maxStep : Infinity
  );
  return Math.min(step ?? shortestWave(experiment).period / steps!, ...widest);
}

/** Steps equations whose grid starts at x = `origin`. Series are sampled at every step. Steps shorten to reach a time exactly. */
export function spectralFlow(
  experiment: Experiment,
  equations: SurfaceEquations,
  origin: number,
  options: Stepping & Pick<EvolutionOptions, "eta" | "xi" | "filter">,
): Flow {
  const { filter } = options;
  const longest = longestStep(experiment, options);
  const weights = new Map<number, Float64Array>();
  let time = experiment.start;
  let step = longest;
  let evolution = new Evolution(equations, { ...options, step, time });
  return {
    get time(): number {
      return time;
    },
    advanceTo(end, observe): void {
      const count = Math.max(1, Math.ceil((end - time) / longest - ROUND_OFF));
      if (Math.abs(end - time - count * step) > ROUND_OFF * step) {
        step = (end - time) / count;
        evolution = new Evolution(equations, { step, time, filter, eta: evolution.eta(), xi: evolution.xi() });
      }
      for (let left = count - 1; left >= 0; left--) {
        evolution.advance();
        time = end - left * step;
        observe();
      }
    },
    surface(x): number {
      const probe = weights.get(x) ?? equations.basis.probe(x - origin);
      if (weights.size < KEPT_PLACES) weights.set(x, probe);
      return evolution.elevation(probe);
    },
    sampling: longest,
    endsAtBreaking: true,
  };
}
