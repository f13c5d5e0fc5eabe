/** Waves made by the bed: Guyenne and Nicholls's (2007) uplift, and Lynett and Liu's slide from the COULWAVE manual. */
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { figures } from "./figures.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { channel, experimentOf, type Problem } from "./setup.ts";

export default defineExperimentCase<Problem>({
  id: "moving-bed",
  title: "Waves made by a moving bed",
  summary: "An uplift against the linear solution, and a submarine slide that outruns depth-integrated models.",
  theme: "Dispersion and topography",
  parameters: {
    uplift: { default: 0.001, unit: "m", description: "Uplift: height of the mound", min: 1e-6, max: 0.3 },
    width: { default: 2, unit: "m", description: "Uplift: where the mound has fallen to 1/e", min: 1, max: 4 },
    thickness: { default: 0.05, unit: "m", description: "Slide: the paper's Δh", min: 1e-4, max: 0.07 },
    submergence: { default: 0.2, unit: "m", description: "Slide: the paper's d₀", min: 0.15, max: 0.25 },
  },
  conditions: {
    "uplift": { title: "Uplift of a thousandth of the depth", profile: "quick" },
    "large-uplift": { title: "Uplift of a fifth of the depth", parameters: { uplift: 0.2 } },
    "slide": { title: "Rigid slide on a 6° slope" },
  },
  experiment: (problem, condition) => experimentOf(channel(problem, condition)),
  models,
  quantities,
  measure,
  figures,
});
