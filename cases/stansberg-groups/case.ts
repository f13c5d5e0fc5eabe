/** Stansberg's bichromatic wave groups (MARINTEK run 00060), as the COULWAVE manual describes them in section 9.5. */
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { GAUGES, type Problem, setup } from "./setup.ts";

export default defineCase<Problem>({
  id: "stansberg-groups",
  title: "Bichromatic wave groups",
  summary: "Deep-water groups feed sidebands over 200 m, against another program's run of Stansberg's set-up.",
  theme: "Core benchmarks",
  parameters: {
    height: { default: 0.16, unit: "m", description: "Height of each of the two trains", min: 1e-4, max: 0.18 },
    depth: { default: 5, unit: "m", description: "Still-water depth", min: 2, max: 10 },
  },
  conditions: { "00060": { title: "Periods 2.1 s and 1.904 s" } },
  models,
  tables: () => ({
    gauges: {
      description: "Elevation above still water at each gauge, steady over at least the last three beats",
      kind: "series",
      columns: { t: "s", ...Object.fromEntries(GAUGES.map(({ name }) => [name, "m"])) },
      maxStep: 0.2,
    },
  }),
  quantities,
  measure,
  setup,
  figures,
});
