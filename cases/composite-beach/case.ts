/** A solitary wave climbs three slopes and reflects from a wall: Revere Beach (NTHMP problems 2 and 5). */
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { PLACES, type Problem } from "./flume.ts";
import { gaugePath, summarise } from "./laboratory.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { setup } from "./setup.ts";

export default defineCase<Problem>({
  id: "composite-beach",
  title: "Solitary wave on a composite beach",
  summary: "Shoaling, breaking and reflection from a sea wall, against a flume and against linear theory.",
  theme: "Run-up and breaking",
  parameters: {
    height: {
      default: 0.038,
      description: "Wave height over the depth, as gauge 4 measured it; the linear conditions take that gauge's record",
      min: 0.01,
      max: 0.75,
    },
  },
  conditions: {
    "A": { title: "H/d = 0.038", profile: "quick" },
    "B": { title: "H/d = 0.259", parameters: { height: 0.259 } },
    "C": { title: "H/d = 0.688", parameters: { height: 0.688 } },
    "linear-A": { title: "Wave A in linear theory", inputs: [gaugePath("A")] },
    "linear-B": { title: "Wave B in linear theory", inputs: [gaugePath("B")] },
    "linear-C": { title: "Wave C in linear theory", inputs: [gaugePath("C")] },
  },
  models,
  tables: () => ({
    gauges: {
      description: "Surface above still water at gauges 5 to 10 and at the wall, on any clock",
      kind: "series",
      columns: { t: "s", ...Object.fromEntries(PLACES.map(({ name }) => [name, "m"])) },
      maxStep: 0.15,
    },
  }),
  quantities,
  records: ["composite-beach"],
  measure,
  summarise,
  setup,
  figures,
});
