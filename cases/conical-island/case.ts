/** A solitary wave from a 27.4 m paddle wraps around a conical island (Briggs et al. 1995; NTHMP problem 6). */
import { defineCase } from "../../src/harness/define.ts";
import type { Problem } from "./basin.ts";
import { figures } from "./figures.ts";
import { summarise } from "./laboratory.ts";
import { measure } from "./measure.ts";
import { FRAME_DELAYS, models } from "./models.ts";
import { setup } from "./setup.ts";

export default defineCase<Problem>({
  id: "conical-island",
  title: "Solitary wave around a conical island",
  summary: "Gauge series and run-up all around an island, against the basin experiments of Briggs and co-workers.",
  theme: "Core benchmarks",
  parameters: {
    height: {
      default: 0.044,
      description: "Wave height over the depth, as gauges 1 to 4 measured it",
      min: 0.01,
      max: 0.3,
    },
  },
  conditions: {
    A: { title: "H/d = 0.044" },
    B: { title: "H/d = 0.087", parameters: { height: 0.087 } },
    C: { title: "H/d = 0.179", parameters: { height: 0.179 } },
  },
  models,
  tables: () => ({
    gauges: {
      description: "Surface above still water, over at least laboratory times 24 to 42 s, on any clock",
      kind: "series",
      columns: { t: "s", g6: "m", g9: "m", g16: "m", g22: "m" },
      maxStep: 0.25,
    },
    runup: {
      description: "Highest wetted level around the island: 270° faces the wave and 90° is the lee",
      kind: "profile",
      columns: { angle: "degrees", runup: "m" },
      maxStep: 22.5,
    },
    incident: {
      description: "Surface on the line of gauges 1 to 4",
      kind: "diagnostic",
      columns: { t: "s", eta: "m" },
    },
    frames: {
      description: "The surface around half of the island at even times, without a value on dry land",
      kind: "diagnostic",
      columns: { x: "m", y: "m", ...Object.fromEntries(FRAME_DELAYS.map((_, i) => [`frame${i}`, "m"])) },
    },
  }),
  quantities: {
    "incident": { description: "Height of the wave on the line of gauges 1 to 4", unit: "m" },
    "peak/*": { description: "Highest surface level at the gauge", unit: "m", noise: 1e-7 },
    "runup/side": { description: "Mean of the run-up at 0° and 180°", unit: "m", noise: 1e-7 },
    "runup/*": { description: "Highest wetted level", unit: "m", noise: 1e-7 },
    "runup-error/mean": { description: "Mean relative error of the run-up at the 24 measured angles", noise: 1e-6 },
    "max-error/runup": { description: "NTHMP's MAX error of the highest run-up at the 24 angles", noise: 1e-6 },
    "max-error/mean": { description: "Mean relative error of the peaks, without the clipped gauge", noise: 1e-6 },
    "max-error/*": { description: "NTHMP's MAX error: difference of the peaks over the record's", noise: 1e-6 },
    "shift": { description: "Time added to the model's clock, fitted once for all gauges", unit: "s", noise: 1e-5 },
    "nrmsd/mean": { description: "Mean over the gauges of the rms difference over the record's range", noise: 1e-6 },
    "nrmsd/*": { description: "Rms difference over the record's range", noise: 1e-6 },
  },
  records: ["conical-island"],
  measure,
  summarise,
  setup,
  figures,
});
