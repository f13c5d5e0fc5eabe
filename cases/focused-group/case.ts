/** A focused wave group that does not break: MARIN's test 202002, driven by its measured piston. */
import { tabulated } from "../../src/experiment/curve.ts";
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";
import { DEPTH, DURATION, FOLDER, GAUGES, PISTON, type Problem, toSeries } from "./setup.ts";

export default defineExperimentCase<Problem>({
  id: "focused-group",
  title: "Focused wave group",
  summary: "A chirped group focuses 50 m from a piston, against MARIN's gauges.",
  theme: "Dispersion and topography",
  parameters: { gain: { default: 1, description: "Factor on the measured stroke", min: 0.001, max: 1.3 } },
  conditions: { "202002": { title: "MARIN test 202002", inputs: [PISTON] } },
  experiment: ({ gain }, _, input) => ({
    domain: { x: [0, 60] },
    depth: DEPTH,
    bed: () => -DEPTH,
    sides: {
      left: {
        incoming: {
          kind: "piston",
          position: tabulated(() => toSeries(input(PISTON).map(([t, position]) => [t, gain * position]))),
          periods: [0.7, 4],
          // The piston's signal ends near 1.65 Hz, and above that the record holds its rounding to 0.1 mm.
          cutoff: 2.5,
          file: "piston",
          description: "Position of the piston, measured by MARIN (test 202002, credited to T. Bunnik)",
        },
      },
      right: "absorbing",
    },
    duration: DURATION,
    probes: {
      gauges: {
        kind: "series",
        description: "Elevation above still water at each gauge, from at least 6 s before the focus to 9 s after it",
        gauges: GAUGES.map(({ name, x }) => ({ name, x })),
        interval: 0.04,
        maxStep: 0.05,
      },
    },
    survey: { spacing: 0.5 },
    notes: "The waves focus at x = 50 m after about 109 s, and do not break. The clock's origin is free.",
  }),
  models,
  quantities,
  records: [FOLDER],
  measure,
  summarise,
  figures,
});
