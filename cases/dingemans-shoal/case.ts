/** Regular waves over a submerged bar: the Delft flume of Luth et al. (1994) and Dingemans (1994), at half scale. */
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";
import { DEPTH, depth, DURATION, GAUGES, LENGTH, type Problem, WINDOW } from "./setup.ts";

export default defineExperimentCase<Problem>({
  id: "dingemans-shoal",
  title: "Waves over a submerged bar",
  summary: "Regular waves steepen on a bar and release free harmonics behind it, against the Delft flume's gauges.",
  theme: "Core benchmarks",
  parameters: {
    period: { default: 2.02, unit: "s", description: "Period of the incident wave", min: 0.8, max: 4 },
    amplitude: { default: 0.01, unit: "m", description: "Half the incident wave's height", min: 1e-5, max: 0.025 },
  },
  conditions: {
    A: { title: "Long waves, kh = 0.67", profile: "quick" },
    C: { title: "Short waves, kh = 1.69", parameters: { period: 1.01, amplitude: 0.0205 } },
  },
  experiment: ({ period, amplitude }) => ({
    domain: { x: [0, LENGTH] },
    depth: DEPTH,
    bed: (x) => -depth(x),
    sides: { left: { incoming: { kind: "regular", height: 2 * amplitude, period } }, right: "absorbing" },
    duration: DURATION,
    probes: {
      gauges: {
        kind: "series",
        description: `Elevation above still water at each gauge, steady over the last ${WINDOW} s`,
        gauges: GAUGES,
        interval: period / 50,
        maxStep: period / 16,
      },
    },
    survey: { spacing: 0.05 },
    notes: `The waves do not break. The last ${WINDOW} s are scored, and the clock's origin is free.`,
  }),
  models,
  quantities,
  records: ["submerged-bar/half-scale-case-a", "submerged-bar/half-scale-case-c"],
  measure,
  summarise,
  figures,
});
