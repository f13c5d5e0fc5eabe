/** A solitary wave from a 27.4 m paddle wraps around a conical island (Briggs et al. 1995; NTHMP problem 6). */
import { defineCase } from "../../src/harness/case/define.ts";
import type { Problem } from "./basin.ts";
import { figures } from "./figures.ts";
import { summarise } from "./laboratory.ts";
import { measure, quantities } from "./measure.ts";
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
      calibrated: "Fitted to the mean peak of gauges 1 to 4; the paddle's stroke is trimmed until it gives this height",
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
      levels: [],
      columns: { angle: "degrees", runup: "m" },
      maxStep: 22.5,
    },
    "other-wet-depth": {
      description: "Run-up around the island if 0.3 mm of water counts as wet",
      kind: "diagnostic",
      columns: { angle: "degrees", thin: "m" },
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
  quantities,
  records: ["conical-island"],
  measure,
  summarise,
  setup,
  figures,
});
