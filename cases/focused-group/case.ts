/** A focused wave group that does not break: MARIN's test 202002, driven by its measured piston. */
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";
import { FOLDER, GAUGES, PISTON, type Problem, setup } from "./setup.ts";

export default defineCase<Problem>({
  id: "focused-group",
  title: "Focused wave group",
  summary: "A chirped group focuses 50 m from a piston, against MARIN's gauges.",
  theme: "Core benchmarks",
  parameters: { gain: { default: 1, description: "Factor on the measured stroke", min: 0.001, max: 1.3 } },
  conditions: { "202002": { title: "MARIN test 202002", inputs: [PISTON] } },
  models,
  tables: () => ({
    gauges: {
      description: "Elevation above still water at each gauge, from at least 6 s before the focus to 9 s after it",
      kind: "series",
      columns: { t: "s", ...Object.fromEntries(GAUGES.map(({ name }) => [name, "m"])) },
      maxStep: 0.05,
    },
  }),
  quantities,
  records: [FOLDER],
  measure,
  summarise,
  setup,
  figures,
});
