/** The speed and the shoaling of small waves, measured in runs, against exact theory and each model's printed range. */
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { type Problem, setup, STATIONS, TANKS } from "./setup.ts";

export default defineCase<Problem>({
  id: "dispersion",
  title: "Linear dispersion and shoaling",
  summary: "Up to which depth each model gives small waves the right speed, and the right height on a slope.",
  theme: "Dispersion and topography",
  parameters: {
    "amplitude": { default: 1e-4, unit: "m", description: "Half the wave's height", min: 1e-7, max: 3e-4 },
    "tank-length": { default: 1, unit: "m", description: "Phase speed: half the wavelength", min: 0.5, max: 4 },
    "slope-length": { default: 25, unit: "m", description: "Shoaling: length of the slope", min: 15, max: 60 },
  },
  conditions: {
    "phase-speed": { title: "Standing waves, kh = 0.5 to 25", profile: "quick" },
    "shoaling": { title: "A gentle slope, from kh = 5 to 0.5" },
  },
  models,
  tables: (_, condition) => ({
    gauges: {
      description: "Elevation above still water. A column's name is its kh",
      kind: "series",
      columns: {
        t: "s",
        ...Object.fromEntries((condition === "phase-speed" ? TANKS : STATIONS).map(({ name }) => [name, "m"])),
      },
      maxStep: 0.05,
    },
  }),
  quantities,
  measure,
  setup,
  figures,
});
