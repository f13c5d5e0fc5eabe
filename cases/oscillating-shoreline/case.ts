/** A standing wave on a plane beach (Carrier and Greenspan 1958), and water rocking in a parabolic bowl (Thacker 1981). */
import { defineCase } from "../../src/harness/case/define.ts";
import { PHASES, type Problem, solution } from "./exact.ts";
import { figures } from "./figures.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { setup } from "./setup.ts";

export default defineCase<Problem>({
  id: "oscillating-shoreline",
  title: "Oscillating shorelines",
  summary: "Wetting and drying over many periods, against the exact solutions of Carrier and Greenspan and of Thacker.",
  theme: "Run-up and breaking",
  parameters: {
    runup: {
      default: 0.02,
      unit: "m",
      description: "Exact run-up on the beach; it breaks at 0.0398",
      min: 0.008,
      max: 0.035,
    },
    radius: {
      default: 2000,
      unit: "m",
      description: "Radius of the water in the bowl at the start",
      min: 1800,
      max: 2400,
    },
  },
  conditions: {
    "carrier-greenspan": { title: "Standing wave on a 1:25 beach", profile: "quick" },
    "thacker": { title: "Parabolic bowl" },
  },
  models,
  tables(problem, condition) {
    const { period, extent } = solution(problem, condition);
    return {
      gauges: {
        description: "Levels of the shoreline and at two gauges, from the start of the run",
        kind: "series",
        columns: { t: "s", shoreline: "m", near: "m", far: "m" },
        maxStep: period / 20,
      },
      profiles: {
        description: "The surface at four times in the last half period; the bed level where it is dry",
        kind: "profile",
        columns: { x: "m", ...Object.fromEntries(PHASES.map((phase) => [`phase${phase}`, "m"])) },
        maxStep: (extent[1] - extent[0]) / 20,
      },
    };
  },
  quantities,
  measure,
  setup,
  figures,
});
