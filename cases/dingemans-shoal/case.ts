/** Regular waves over a submerged bar: the Delft flume of Luth et al. (1994) and Dingemans (1994), at half scale. */
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";
import { GAUGES, type Problem, setup, WINDOW } from "./setup.ts";

export default defineCase<Problem>({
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
  models,
  tables: ({ period }) => ({
    gauges: {
      description: `Elevation above still water at each gauge, steady over the last ${WINDOW} s`,
      kind: "series",
      columns: { t: "s", ...Object.fromEntries(GAUGES.map(({ name }) => [name, "m"])) },
      maxStep: period / 16,
    },
  }),
  quantities,
  records: ["submerged-bar/half-scale-case-a", "submerged-bar/half-scale-case-c"],
  measure,
  summarise,
  setup,
  figures,
});
