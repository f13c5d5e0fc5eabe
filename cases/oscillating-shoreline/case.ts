/** A standing wave on a plane beach (Carrier and Greenspan 1958), and water rocking in a parabolic bowl (Thacker 1981). */
import { formula } from "../../src/experiment/curve.ts";
import type { Description } from "../../src/experiment/experiment.ts";
import { evenly } from "../../src/experiment/probes.ts";
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { linspace } from "../../src/measure/series.ts";
import { BEACH, BOWL, carrierGreenspan, PHASES, phaseTime, type Problem, type Solution, thacker } from "./exact.ts";
import { figures } from "./figures.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";

/** The shoreline is where the water is this deep, over the exact level of the shoreline at the start. */
const WET_FRACTION = 0.01;

/** What the beach and the bowl share. */
function recording(exact: Solution): Omit<Description, "domain" | "depth" | "bed" | "sides"> {
  const { period, cycles, extent, gauges } = exact;
  return {
    theory: "shallow-water",
    features: ["shoreline"],
    duration: (cycles + 0.01) * period,
    wetDepth: WET_FRACTION * Math.abs(exact.shoreline(0)),
    probes: {
      gauges: {
        kind: "series",
        description: "Levels of the shoreline and at two gauges, from the start of the run",
        shoreline: "shoreline",
        gauges,
        interval: period / 200,
        maxStep: period / 20,
      },
      profiles: {
        kind: "profiles",
        description: "The surface at four times in the last half period; the bed level where it is dry",
        x: evenly(...extent, 401),
        times: Object.fromEntries(PHASES.map((phase) => [`phase${phase}`, phaseTime(exact, phase)])),
        maxStep: (extent[1] - extent[0]) / 20,
      },
    },
    notes: "Record from the very start: the first row sets the clock.",
  };
}

function beach(runup: number): Description {
  const exact = carrierGreenspan(runup);
  return {
    domain: { x: exact.extent },
    depth: BEACH.depth,
    bed: exact.bed,
    sides: {
      left: "wall",
      right: { incoming: { kind: "elevation", eta: formula(exact.incident, linspace(0, 70, 1401)) } },
    },
    ...recording(exact),
    survey: { spacing: 0.02 },
  };
}

function bowl(radius: number): Description {
  const exact = thacker(radius);
  const reach = -exact.extent[0];
  const surface = (r: number): number => r < radius ? exact.surface(r, 0) : exact.bed(radius);
  return {
    domain: { x: [-reach, reach], y: [-reach, reach] },
    depth: BOWL.depth,
    bed: (x, y) => exact.bed(Math.hypot(x, y)),
    sides: { left: "wall", right: "wall" },
    symmetry: { x: 0, y: 0 },
    initial: { kind: "surface", eta: formula(surface, linspace(0, radius, 201)), centre: [0, 0] },
    ...recording({ ...exact, gauges: exact.gauges.map((gauge) => ({ ...gauge, y: 0 })) }),
    survey: { spacing: 25 },
  };
}

export default defineExperimentCase<Problem>({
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
  experiment: ({ radius, runup }, condition) => condition === "thacker" ? bowl(radius) : beach(runup),
  models,
  quantities,
  measure,
  figures,
});
