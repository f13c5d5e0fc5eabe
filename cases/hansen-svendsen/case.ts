/** Regular waves shoal and break on a 1:34.26 beach: Hansen and Svendsen's (1979) tests 031041 and 061071. */
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";
import { type Problem, setup } from "./setup.ts";

export default defineCase<Problem>({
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
  models,
  tables: () => ({
    profile: {
      description: "Wave height and mean level above still water, against the distance from the toe",
      kind: "profile",
      levels: ["level"],
      columns: { x: "m", height: "m", level: "m" },
      maxStep: 0.25,
    },
  }),
  quantities,
  records: ["hansen-svendsen"],
  measure,
  summarise,
  setup,
  figures,
});
