/** Stansberg's bichromatic wave groups (MARINTEK run 00060), as the COULWAVE manual describes them in section 9.5. */
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { linspace } from "../../src/measure/series.ts";
import { figures } from "./figures.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { BEACH_START, BEAT, DURATION, GAUGES, LENGTH, PERIODS, type Problem, WINDOW } from "./setup.ts";

export default defineExperimentCase<Problem>({
  id: "stansberg-groups",
  title: "Bichromatic wave groups",
  summary: "Deep-water groups feed sidebands over 200 m, against another program's run of Stansberg's set-up.",
  theme: "Core benchmarks",
  parameters: {
    height: { default: 0.16, unit: "m", description: "Height of each of the two trains", min: 1e-4, max: 0.18 },
    depth: { default: 5, unit: "m", description: "Still-water depth", min: 2, max: 10 },
  },
  conditions: { "00060": { title: "Periods 2.1 s and 1.904 s" } },
  experiment: ({ height, depth }) => ({
    domain: { x: [0, BEACH_START] },
    depth,
    bed: () => -depth,
    sides: {
      left: {
        incoming: {
          kind: "trains",
          parts: PERIODS.map((period, i) => ({ height, period, phase: i * Math.PI })),
          hinge: depth / 2,
          ramp: BEAT / 2,
          description: "The linear wave to be made at x = 0, over the seven beats after which it repeats",
          samples: linspace(0, 7 * BEAT, 2857),
        },
      },
      right: "absorbing",
    },
    duration: DURATION,
    probes: {
      gauges: {
        kind: "series",
        description: "Elevation above still water at each gauge, steady over at least the last three beats",
        gauges: GAUGES,
        interval: 0.08,
        maxStep: 0.2,
      },
    },
    survey: { x: [0, LENGTH], spacing: 1 },
    notes:
      `The waves grow steep, but do not break. The last three beats, ${WINDOW.toFixed(1)} s, are scored, and the ` +
      "clock's origin is free.",
  }),
  models,
  quantities,
  measure,
  figures,
});
