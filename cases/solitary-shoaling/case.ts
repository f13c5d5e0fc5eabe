/** A solitary wave shoals on a 1:35 beach up to breaking: the flume of Grilli, Subramanya, Svendsen and Veeramony (1994). */
import { tailLength } from "../../src/experiment/solitary.ts";
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { linspace } from "../../src/measure/series.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";
import { DEPTH, depth, GAUGES, longWaveTime, type Problem, SHORE, TIME } from "./setup.ts";

export default defineExperimentCase<Problem>({
  id: "solitary-shoaling",
  title: "Solitary wave shoaling to breaking",
  summary:
    "A solitary wave grows on a gentle beach until it is higher than the water is deep, against Grilli's gauges.",
  theme: "Run-up and breaking",
  parameters: {
    height: { default: 0.2, description: "Wave height over the offshore depth", min: 0.03, max: 0.25 },
  },
  conditions: { "1-in-35": { title: "H/d = 0.2 on a 1:35 slope", profile: "quick" } },
  experiment(problem) {
    const height = problem.height * DEPTH;
    const reach = tailLength(height, DEPTH);
    // The wave starts well clear of gauge 0.
    const crest = GAUGES[0].x - 0.75 * reach;
    const samples = linspace(crest - reach, crest + reach, 401);
    return {
      domain: { x: [crest - reach, SHORE + 1] },
      depth: DEPTH,
      bed: (x) => -depth(x),
      sides: { left: "wall", right: "wall" },
      initial: { kind: "solitary", form: "euler", height, crest, direction: 1, samples },
      duration: longWaveTime(crest, GAUGES.at(-1)!.x) + 3 * TIME,
      breaksAfter: { gauge: "g9", level: height / 2, delay: 0.6 * TIME },
      probes: {
        gauges: {
          kind: "series",
          description: "Surface above still water at each gauge, on any clock",
          gauges: GAUGES,
          interval: 0.005,
          maxStep: 0.025,
        },
      },
      survey: { spacing: 0.02 },
      notes:
        "What is scored lasts from 2 s before the crest passes gauge 0 until 0.15 s after it has passed gauge 9, " +
        "on any clock. The wave breaks about there, and a model may stop then.",
    };
  },
  models,
  quantities,
  records: ["grilli-shoaling"],
  measure,
  summarise,
  figures,
});
