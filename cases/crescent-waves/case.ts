/** Crescent, rectangular and hexagonal waves: Xu and Guyenne (2009), sections 4.3 and 4.4. */
import { defineCase } from "../../src/harness/case/define.ts";
import { ZIGZAG } from "../../src/harness/case/gauge_scores.ts";
import { figures } from "./figures.ts";
import { measure } from "./measure.ts";
import { models } from "./models.ts";
import { pattern, type Problem } from "./patterns.ts";

export default defineCase<Problem>({
  id: "crescent-waves",
  title: "Crescent and short-crested waves",
  summary: "A steep Stokes wave breaks up into crescents, and crossing trains form rectangles or hexagons.",
  theme: "Steady waves and instabilities",
  parameters: {
    amplitude: { default: 0.33, description: "Half the height of the starting wave", min: 1e-4, max: 0.36 },
    perturbation: { default: 0.16, description: "Crescents: the disturbance's share of that", min: 0, max: 0.3 },
    duration: { default: 32.5, description: "Length of the run", min: 0.1, max: 2000 },
  },
  validate: ({ amplitude }, condition) =>
    condition === "rectangular" && amplitude > 0.05
      ? "amplitude must be at most 0.05, or these waves break"
      : undefined,
  conditions: {
    crescent: { title: "Crescents on a Stokes wave of ka = 0.33" },
    rectangular: {
      title: "Crossing trains, kh = 6.3",
      parameters: { amplitude: 0.024, duration: 1000 },
      profile: "full",
    },
    hexagonal: { title: "Crossing trains, kh = 0.52", parameters: { amplitude: 0.16, duration: 138 }, profile: "full" },
  },
  models,
  tables: (problem, condition) => ({
    sections: {
      description: "The last surface over one period in x, at a half and a quarter of the period in y",
      kind: "profile",
      columns: { x: "", half: "", quarter: "" },
      maxStep: pattern(problem, condition).lengthX / 100,
    },
    history: {
      description: "The energy per unit area from the start to the end",
      kind: "data",
      columns: { t: "", energy: "" },
    },
    surface: { description: "Snapshots, for plots", kind: "diagnostic", columns: { t: "", y: "", x: "", eta: "" } },
  }),
  quantities: {
    "spacing": { description: "Longer distance between troughs over the shorter, λ2/λ1" },
    "h11/h12": { description: "High crest above the deep trough, over the same above the shallow one", noise: 1e-6 },
    "h21/h22": { description: "Low crest above the shallow trough, over the same above the deep one", noise: 1e-6 },
    "h11/h21": { description: "High crest above the deep trough, over low crest above the shallow one", noise: 1e-6 },
    "slope": { description: "Steepest slope along the section", noise: 1e-6 },
    "node": { description: "Range of the surface on the nodal line, over that between two nodal lines", noise: 1e-6 },
    "asymmetry": { description: "Crest over trough, between two nodal lines", noise: 1e-6 },
    "energy": { description: "Largest relative change of the energy", noise: 1e-9 },
    "level": { description: "Mean of the section between two nodal lines, over the starting amplitude", noise: 1e-6 },
    "first-harmonic": { description: "Amplitude of its first harmonic, over the starting amplitude", noise: 1e-6 },
    "duration/error": { description: "Relative difference of the length of the run from that asked for", noise: 1e-9 },
    "start/energy": {
      description: "Relative difference of the first energy from twice the potential energy of the start",
      noise: 1e-9,
    },
    ...ZIGZAG,
  },
  measure,
  figures,
});
