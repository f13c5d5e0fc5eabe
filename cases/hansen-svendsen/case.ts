/** Regular waves shoal and break on a 1:34.26 beach: Hansen and Svendsen's (1979) tests 031041 and 061071. */
import { evenly } from "../../src/experiment/probes.ts";
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";
import { AVERAGED, DEPTH, depth, LAST, type Problem, SETTLING, SHORE } from "./setup.ts";

export default defineExperimentCase<Problem>({
  id: "hansen-svendsen",
  title: "Regular waves breaking on a beach",
  summary: "Where a plunging and a spilling wave break, how high they are there, and the set-up behind them.",
  theme: "Run-up and breaking",
  parameters: {
    period: { default: 3.33, unit: "s", description: "Period of the incident wave", min: 1.2, max: 4 },
    height: { default: 0.043, unit: "m", description: "Height of the incident wave", min: 0.001, max: 0.09 },
  },
  conditions: {
    plunging: { title: "Test 031041: T = 3.33 s, H = 4.3 cm" },
    spilling: { title: "Test 061071: T = 1.67 s, H = 6.7 cm", parameters: { period: 1.67, height: 0.067 } },
  },
  experiment: ({ period, height }, condition) => ({
    domain: { x: [0, SHORE + 1] },
    depth: DEPTH,
    bed: (x) => -depth(x),
    friction: "smooth",
    features: ["breaking"],
    sides: { left: { incoming: { kind: "regular", height, period } }, right: "wall" },
    duration: SETTLING + AVERAGED * period,
    probes: {
      profile: {
        kind: "wave-heights",
        description: "Wave height and mean level above still water, against the distance from the toe",
        averaging: { from: SETTLING, period, periods: AVERAGED, samples: Math.round(period / 0.01) },
        axis: "x",
        positions: evenly(0, 11, 221),
        columns: { height: { of: "height" }, level: { of: "level" } },
        maxStep: 0.25,
      },
    },
    survey: { x: [-2, SHORE + 1], spacing: 0.025 },
    notes: `A sine wave would shed free harmonics. The measurements, and so the scored rows, end at x = ${
      LAST[condition]
    } m.`,
  }),
  models,
  quantities,
  records: ["hansen-svendsen"],
  measure,
  summarise,
  figures,
});
