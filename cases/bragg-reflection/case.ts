/** Bragg reflection from ten sinusoidal ripples: Davies and Heathershaw's bed, as Guyenne and Nicholls (2007) run it. */
import { Unmeasurable } from "../../src/errors.ts";
import { defineCase } from "../../src/harness/define.ts";
import { type Figure, modelTraces, type Trace, type View } from "../../src/harness/figure.ts";
import type { Measurement } from "../../src/harness/measurement.ts";
import { vertex } from "../../src/measure/extremum.ts";
import { cut, interpolate, linspace, type Series } from "../../src/measure/series.ts";
import { maximum, mean } from "../../src/measure/statistics.ts";
import { models } from "./models.ts";
import {
  APPROACH,
  depthAt,
  meiReflection,
  NEAR,
  patchLength,
  type Problem,
  RATIOS,
  RIPPLE_WAVENUMBER,
} from "./theory.ts";

/** The top of the parabola through the highest sample and its neighbours: its place and its height. */
function summit({ x, y }: Series): number[] {
  const i = Array.from(y).indexOf(maximum(y));
  if (i < 1 || i > x.length - 2) throw new Unmeasurable("the reflection has no peak between 0.8 and 1.2");
  return vertex(x, y, i);
}

function measure(m: Measurement<Problem>): void {
  const curve = (column: string): Series => cut(m.series("curve", column), 0.8, 1.2);
  m.putAll(["peak/ratio", "peak/reflection"], () => summit(curve("reflection")));
  for (const ratio of [0.9, 0.97, 0.98, 0.99, 1, 1.01, 1.1]) {
    m.put(`reflection/${ratio.toFixed(2)}`, () => interpolate(curve("reflection"), ratio));
  }
  m.put("mei/peak", () => m.get("peak/reflection") - meiReflection(m.problem, 1));
  m.put("mei/rms", () => {
    const reflection = curve("reflection");
    return Math.sqrt(
      mean(NEAR.map((ratio) => (interpolate(reflection, ratio) - meiReflection(m.problem, ratio)) ** 2)),
    );
  });
  m.put("energy", () => {
    const reflection = curve("reflection"), transmission = curve("transmission");
    const flux = Array.from(reflection.x, (ratio, i) => reflection.y[i] ** 2 + interpolate(transmission, ratio) ** 2);
    return maximum(flux.map((total) => Math.abs(total - 1)));
  });
}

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
      columns: { ratio: "", reflection: "", transmission: "" },
      maxStep: 0.03,
    },
  }),
  quantities: {
    "peak/ratio": { description: "2k/kb of the greatest reflection", noise: 1e-7 },
    "peak/reflection": { description: "The greatest reflection coefficient", noise: 1e-7 },
    "reflection/*": { description: "Reflection coefficient at this 2k/kb", noise: 1e-7 },
    "mei/peak": { description: "The greatest reflection less that of Mei's theory", noise: 1e-7 },
    "mei/rms": { description: "Rms difference from Mei's theory, for 2k/kb from 0.94 to 1.06", noise: 1e-7 },
    "energy": { description: "Largest departure of R² + T² from 1", noise: 1e-7 },
  },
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
