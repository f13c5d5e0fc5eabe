/** Regular waves shoal and break on a 1:34.26 beach: Hansen and Svendsen's (1979) tests 031041 and 061071. */
import { defineCase } from "../../src/harness/define.ts";
import { figures } from "./figures.ts";
import { measure, summarise } from "./measure.ts";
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
      columns: { x: "m", height: "m", level: "m" },
      maxStep: 0.25,
    },
  }),
  quantities: {
    "breaking/x": { description: "Where the wave is highest, from the toe", unit: "m" },
    "breaking/depth": { description: "Still-water depth there", unit: "m" },
    "breaking/height": { description: "Wave height there", unit: "m", noise: 1e-6 },
    "height/toe": { description: "Wave height over the first metre of the beach", unit: "m", noise: 1e-6 },
    "height/last": { description: "Wave height where the measurements end, in the surf zone", unit: "m", noise: 1e-6 },
    "level/toe": { description: "Mean level over the first metre of the beach", unit: "m", noise: 1e-7 },
    "set-down": { description: "Fall of the mean level from the first metre to its lowest", unit: "m", noise: 1e-7 },
    "set-up": { description: "Rise of the mean level from its lowest to the last measurement", unit: "m", noise: 1e-7 },
    "nrmsd/*": { description: "Rms difference from the measured profile over its range", noise: 1e-5 },
  },
  records: ["hansen-svendsen"],
  measure,
  summarise,
  setup,
  figures,
});
