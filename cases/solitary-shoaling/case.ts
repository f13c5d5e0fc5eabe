/** A solitary wave shoals on a 1:35 beach up to breaking: the flume of Grilli, Subramanya, Svendsen and Veeramony (1994). */
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";
import { GAUGES, type Problem, setup } from "./setup.ts";

export default defineCase<Problem>({
  id: "solitary-shoaling",
  title: "Solitary wave shoaling to breaking",
  summary:
    "A solitary wave grows on a gentle beach until it is higher than the water is deep, against Grilli's gauges.",
  theme: "Run-up and breaking",
  parameters: {
    height: { default: 0.2, description: "Wave height over the offshore depth", min: 0.03, max: 0.25 },
  },
  conditions: { "1-in-35": { title: "H/d = 0.2 on a 1:35 slope", profile: "quick" } },
  models,
  tables: () => ({
    gauges: {
      description: "Surface above still water at each gauge, on any clock",
      kind: "series",
      columns: { t: "s", ...Object.fromEntries(GAUGES.map(({ name }) => [name, "m"])) },
      maxStep: 0.025,
    },
  }),
  quantities,
  records: ["grilli-shoaling"],
  measure,
  summarise,
  setup,
  figures,
});
