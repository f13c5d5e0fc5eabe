/** Stokes and solitary waves: Xu and Guyenne (2009), sections 4.1 and 4.2, and chapters 4 and 7 of Ma (2010). */
import type { TableSpec } from "../../src/experiment/tables.ts";
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measure } from "./measure.ts";
import { models } from "./models.ts";
import { evolves, isSolitary, type Problem } from "./problem.ts";

function tables(_: Problem, condition: string): Record<string, TableSpec> {
  if (condition === "printed-values") {
    const description = "A solitary wave's speed, and the length of the wave of 0.88 s and 58 mm in 0.6 m of water";
    return { values: { description, kind: "diagnostic", columns: { height: "", speed: "", wavelength: "m" } } };
  }
  if (!evolves(condition)) {
    return {
      convergence: { description: "Error against order", kind: "diagnostic", columns: { order: "", error: "" } },
    };
  }
  const surface: TableSpec = {
    description: "Snapshots of η, ξ and ∂η/∂t on one periodic grid. Each comes at most three times as late as the last",
    kind: "data",
    columns: { t: "", x: "", eta: "", xi: "", flux: "" },
    key: ["t", "x"],
  };
  if (condition !== "solitary-0.3") return { surface };
  return {
    surface,
    reversal: { description: "η after running back to t = 0", kind: "data", columns: { x: "", eta: "" } },
  };
}

export default defineCase<Problem>({
  id: "steady-waves",
  title: "Steady waves",
  summary: "Convergence of two expansions, and Stokes and solitary waves that must keep their speed, shape and energy.",
  theme: "Steady waves and instabilities",
  parameters: {
    amplitude: {
      default: 0.3,
      description: "Half a periodic wave's height, or a solitary wave's crest",
      min: 0.001,
      max: 0.7,
    },
    duration: { default: 1000, description: "Length of a run; in periods for the long conditions", min: 1, max: 5000 },
  },
  validate({ amplitude }, condition) {
    if (isSolitary(condition) && amplitude < 0.1) {
      return "amplitude must be at least 0.1 for the wave to fit its domain";
    }
    if (!isSolitary(condition) && condition !== "printed-values" && amplitude > 0.43) {
      return "amplitude must be at most 0.43: the highest Stokes wave has 0.443";
    }
  },
  conditions: {
    "velocity": { title: "The book's table A.1, ka = 0.4", parameters: { amplitude: 0.4 }, profile: "quick" },
    "operator": { title: "The operator in two dimensions, a = 0.2", parameters: { amplitude: 0.2 }, profile: "quick" },
    "operator-small": { title: "The operator in two dimensions, a = 0.01", parameters: { amplitude: 0.01 } },
    "printed-values": {
      title: "The book's wavelength and solitary speed",
      parameters: { amplitude: 0.65 },
      profile: "quick",
    },
    "stokes-0.15": { title: "Stokes wave, ka = 0.15", parameters: { amplitude: 0.15 } },
    "stokes-0.3": { title: "Stokes wave, ka = 0.3" },
    "solitary-0.3": { title: "Solitary wave of 0.3 depths, there and back" },
    "solitary-0.6": { title: "Solitary wave of 0.6 depths", parameters: { amplitude: 0.6 }, profile: "full" },
    "long-0.3": { title: "1000 periods on seven harmonics, ka = 0.3", profile: "full" },
    "long-0.4": { title: "1000 periods on seven harmonics, ka = 0.4", parameters: { amplitude: 0.4 }, profile: "full" },
  },
  models,
  tables,
  quantities: {
    "error/14": { description: "Error of the expansion at order 14, where round-off begins to show", noise: 2e-8 },
    "error/*": { description: "Error of the expansion at this order", noise: 5e-11 },
    "speed": { description: "Speed through still water", noise: 1e-9 },
    "speed/error": { description: "Relative difference from the exact wave's speed", noise: 1e-9 },
    "period": { description: "Length over speed", noise: 1e-8 },
    "wavelength": { description: "Wavelength in a closed flume", unit: "m" },
    "phase": { description: "Phase lost or gained on the exact wave by the end", unit: "°", noise: 1e-3 },
    "mass": { description: "Largest change of the mean level; relative for a solitary wave", noise: 3e-14 },
    "energy": { description: "Largest relative change of the energy", noise: 1e-10 },
    "shape": { description: "Relative L2 change of the profile", noise: 1e-8 },
    "reversal": { description: "L2 difference from the start after running there and back", noise: 4e-10 },
    "start/error": {
      description: "Largest relative L2 difference of the first elevation, potential or flux from the exact one",
      noise: 1e-7,
    },
  },
  measure,
  figures,
});
