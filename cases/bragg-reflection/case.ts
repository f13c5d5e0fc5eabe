/** Bragg reflection from ten sinusoidal ripples: Davies and Heathershaw's bed, as Guyenne and Nicholls (2007) run it. */
import type { Description } from "../../src/experiment/experiment.ts";
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { groupVelocity } from "../../src/solvers/spectral/linear.ts";
import { curveOf, waveAt } from "./curve.ts";
import { figures } from "./figures.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { DEPTH, depthAt, type Problem, RATIOS, RIPPLE_WAVENUMBER } from "./theory.ts";

/** One run, with waves of this ratio 2k/kb. */
function flume(problem: Problem, ratio: number): Description {
  const { k, period, length, before, behind } = waveAt(problem, ratio);
  return {
    domain: { x: [0, length] },
    depth: DEPTH,
    bed: (x) => -depthAt(problem, x),
    sides: { left: { incoming: { kind: "regular", height: 2 * problem.steepness / k, period } }, right: "absorbing" },
    // Five crossings let the waves that are trapped among the ripples settle.
    duration: 10 * period + 5 * length / groupVelocity(k, DEPTH),
    probes: {
      gauges: {
        kind: "series",
        description: "Elevation above still water before and behind the ripples",
        gauges: [...before, ...behind],
        interval: period / 20,
      },
    },
  };
}

export default defineExperimentCase<Problem>({
  id: "bragg-reflection",
  title: "Bragg reflection from ripples",
  summary: "The resonant reflection from a patch of sinusoidal bars, against Mei's theory.",
  theme: "Dispersion and topography",
  parameters: {
    ripples: { default: 10, description: "Number of ripples", min: 2, max: 14, integer: true },
    rippleHeight: { default: 0.16, unit: "m", description: "Amplitude of the ripples", min: 0.01, max: 0.25 },
    steepness: { default: 0.001, description: "ka of the incident wave", min: 1e-6, max: 0.08 },
  },
  conditions: {
    small: { title: "Small waves, ka = 0.001" },
    finite: { title: "The paper's waves, ka = 0.05", parameters: { steepness: 0.05 } },
  },
  experiment: (problem) => ({
    runs: Object.fromEntries(RATIOS.map((ratio) => [ratio, flume(problem, ratio)])),
    example: flume(problem, 1),
    tables: {
      curve: {
        description: "First-harmonic amplitudes over the incident one, against 2k/kb from 0.8 to 1.2",
        kind: "profile",
        levels: [],
        columns: { ratio: "", reflection: "", transmission: "" },
        maxStep: 0.03,
      },
    },
    join: (runs) => ({ curve: curveOf(problem, runs) }),
    notes:
      `The ripples' wavenumber is kb = ${RIPPLE_WAVENUMBER} /m, and the waves' steepness is ka = ${problem.steepness}. ` +
      "Make one run to a steady state for each ratio 2k/kb from 0.8 to 1.2, and give the first harmonics of the " +
      "reflected and transmitted waves over the incident one.",
  }),
  models,
  quantities,
  measure,
  figures,
});
