/** The 1993 Okushiri tsunami climbs a gully at Monai, in a 1:400 model (Matsuyama and Tanaka 2001; NTHMP problem 7). */
import type { Setup } from "../../src/experiment/setup.ts";
import { defineCase } from "../../src/harness/case/define.ts";
import type { Records } from "../../src/records/store.ts";
import { WET_DEPTHS } from "../synolakis-runup/physics.ts";
import { figures } from "./figures.ts";
import {
  BED_RECORD,
  GAUGES,
  GULLY,
  incidentWave,
  type Problem,
  summarise,
  surveyedBed,
  TANK,
  WAVE_RECORD,
} from "./laboratory.ts";
import { measure, quantities } from "./measure.ts";
import { FRAME_TIMES, models } from "./models.ts";

function setup({ gain }: Problem, _: string, records: Records): Setup {
  const { x: t, y: eta } = incidentWave(records.rows(WAVE_RECORD), gain);
  return {
    instructions: [
      "Start from rest. Send the incident wave in along x = 0 for 22.5 s, and leave that side open. The others are walls.",
      "Record the surface at the three gauges until 23 s or later. Any clock will do.",
      `Give the highest wetted level on the shore against y. The highest row within ${GULLY.halfWidth} m of ` +
      `y = ${GULLY.y} m is the gully's run-up, and one row there is enough.`,
      `Count ground as wet once ${WET_DEPTHS.thick} m of water has covered it. The built-in models are judged at that ` +
      "wet depth, which was calibrated on the conical island. A thinner film gives a higher run-up.",
    ].join("\n\n"),
    domain: { x: [0, TANK.length], y: [0, TANK.width] },
    bed: surveyedBed(records.rows(BED_RECORD)),
    spacing: TANK.spacing,
    wetDepth: WET_DEPTHS.thick,
    gauges: GAUGES.map(({ name, x, y }) => ({ name, x, y })),
    waves: { incident: { description: "Elevation at x = 0", units: { t: "s", eta: "m" }, table: { t, eta } } },
  };
}

export default defineCase<Problem>({
  id: "monai-valley",
  title: "Tsunami run-up in the Monai valley",
  summary: "A long wave over a real coast and up a narrow gully, against a 1:400 model of the 1993 Okushiri tsunami.",
  theme: "Run-up and breaking",
  parameters: { gain: { default: 1, description: "Factor on the measured incident wave", min: 0.25, max: 1.5 } },
  conditions: { laboratory: { title: "The measured wave", inputs: [BED_RECORD, WAVE_RECORD] } },
  models,
  tables: () => ({
    gauges: {
      description: "Surface above still water, over at least laboratory times 9 to 23 s, on any clock",
      kind: "series",
      columns: { t: "s", g5: "m", g7: "m", g9: "m" },
      maxStep: 0.25,
    },
    runup: { description: "Highest wetted level along the shore", kind: "data", columns: { y: "m", runup: "m" } },
    "other-wet-depth": {
      description: "Run-up along the shore if 0.3 mm of water counts as wet",
      kind: "diagnostic",
      columns: { y: "m", thin: "m" },
    },
    frames: {
      description: "The surface near the shore at even times, without a value on dry land",
      kind: "diagnostic",
      columns: { x: "m", y: "m", ...Object.fromEntries(FRAME_TIMES.map((_, i) => [`frame${i}`, "m"])) },
    },
  }),
  quantities,
  records: ["monai-valley"],
  measure,
  summarise,
  setup,
  figures,
});
