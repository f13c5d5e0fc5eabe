/** Bragg reflection from ten sinusoidal ripples: Davies and Heathershaw's bed, as Guyenne and Nicholls (2007) run it. */
import { defineCase } from "../../src/harness/case/define.ts";
import { type Figure, modelTraces, type Trace, type View } from "../../src/harness/case/figure.ts";
import { linspace } from "../../src/measure/series.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { APPROACH, depthAt, meiReflection, patchLength, type Problem, RATIOS, RIPPLE_WAVENUMBER } from "./theory.ts";

function figures({ runs }: View<Problem>): Figure[] {
  if (runs.length === 0) return [];
  const x = linspace(RATIOS[0], RATIOS[RATIOS.length - 1], 201);
  const labelled = runs.map((run) => ({ ...run, label: `${run.label}, ka = ${run.parameters.steepness}` }));
  return [{
    kind: "lines",
    id: "reflection",
    title: "Reflection from the ripples",
    caption:
      "Waves twice as long as the ripples are reflected most. The computed peak lies a little to the left of Mei's.",
    x: { title: "Twice the waves' wavenumber over the ripples', 2k/kb" },
    y: { title: "Reflection coefficient" },
    traces: [
      ...modelTraces(labelled, "curve", "reflection").map((trace): Trace => ({ ...trace, marks: "both" })),
      { label: "Mei's theory", kind: "reference", x, y: x.map((ratio) => meiReflection(runs[0].parameters, ratio)) },
    ],
  }];
}

export default defineCase<Problem>({
  id: "bragg-reflection",
  title: "Bragg reflection from ripples",
  summary: "The resonant reflection from a patch of sinusoidal bars, against Mei's theory.",
  theme: "Dispersion and topography",
  parameters: {
    ripples: { default: 10, description: "Number of ripples", min: 2, max: 14, integer: true },
    rippleHeight: { default: 0.16, unit: "m", description: "Amplitude of the ripples", min: 0.01, max: 0.25 },
    steepness: { default: 0.001, description: "ka of the incident wave", min: 1e-6, max: 0.08 },
  },
  conditions: {
    small: { title: "Small waves, ka = 0.001" },
    finite: { title: "The paper's waves, ka = 0.05", parameters: { steepness: 0.05 } },
  },
  models,
  tables: () => ({
    curve: {
      description: "First-harmonic amplitudes over the incident one, against 2k/kb from 0.8 to 1.2",
      kind: "profile",
      levels: [],
      columns: { ratio: "", reflection: "", transmission: "" },
      maxStep: 0.03,
    },
  }),
  quantities,
  measure,
  setup: (p) => ({
    instructions: `Send regular waves of steepness ka = ${p.steepness} towards +x, and absorb them at both ends. ` +
      `The ripples' wavenumber is kb = ${RIPPLE_WAVENUMBER} /m. Make one run to a steady state for each ratio 2k/kb ` +
      "from 0.8 to 1.2, and give the first harmonics of the reflected and transmitted waves over the incident one.",
    domain: { x: [0, patchLength(p) + 2 * APPROACH] },
    bed: (x) => -depthAt(p, x),
  }),
  figures,
});
