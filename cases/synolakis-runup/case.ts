/** A solitary wave crosses a flat bed and runs up a 1:19.85 beach (Synolakis 1987; NTHMP problems 1 and 4). */
import type { TableSpec } from "../../src/experiment/tables.ts";
import { defineCase } from "../../src/harness/case/define.ts";
import { type Problem, snapshotTimes } from "./beach.ts";
import { figures } from "./figures.ts";
import { summarise } from "./laboratory.ts";
import { measure, quantities } from "./measure.ts";
import { models } from "./models.ts";
import { setup } from "./setup.ts";

function tables(_: Problem, condition: string): Record<string, TableSpec> {
  if (condition === "curve") {
    const description = "Run-up against wave height, both over the depth";
    return {
      "runup": { description, kind: "data", columns: { height: "", runup: "" } },
      "other-wet-depth": {
        description: "Run-up against wave height if 2.7 mm of water counts as wet",
        kind: "diagnostic",
        columns: { height: "", thick: "" },
      },
    };
  }
  return {
    shoreline: {
      description: "Level of the water's edge over d, against time over √(d/g)",
      kind: "series",
      columns: { t: "", level: "" },
      maxStep: 1,
    },
    profiles: {
      description: "Surface level over d against x/d, at the time in each column's name; the bed level where it is dry",
      kind: "profile",
      columns: { x: "", ...Object.fromEntries(snapshotTimes(condition).map((time) => [`t${time}`, ""])) },
      maxStep: 1,
    },
    "other-wet-depth": {
      description: "Level of the water's edge if 2.7 mm of water counts as wet",
      kind: "diagnostic",
      columns: { t: "", thick: "" },
    },
  };
}

export default defineCase<Problem>({
  id: "synolakis-runup",
  title: "Solitary wave on a plane beach",
  summary: "Run-up and surface profiles of breaking and non-breaking waves, against Synolakis's theory and flume.",
  theme: "Core benchmarks",
  parameters: {
    height: {
      default: 0.0185,
      description: "Wave height over the depth; the condition curve has twelve of its own",
      min: 0.002,
      max: 0.7,
    },
  },
  conditions: {
    "analytic": { title: "H/d = 0.019, no dispersion or friction", parameters: { height: 0.019 }, profile: "quick" },
    "non-breaking": { title: "H/d = 0.0185", profile: "quick" },
    "breaking": { title: "H/d = 0.3", parameters: { height: 0.3 }, profile: "quick" },
    "curve": { title: "Twelve heights, H/d = 0.005 to 0.6" },
  },
  models,
  tables,
  quantities,
  records: ["simple-beach"],
  measure,
  summarise,
  setup,
  figures,
});
