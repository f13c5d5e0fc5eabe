/** Regular waves focus behind an elliptic shoal: the basins of Berkhoff et al. (1982) and Vincent and Briggs (1989). */
import type { TableSpec } from "../../src/experiment/tables.ts";
import { defineCase } from "../../src/harness/case/define.ts";
import { AXES, BASINS, type Problem, setup } from "./basins.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";

function tables(_: Problem, condition: string): Record<string, TableSpec> {
  const specs: Record<string, TableSpec> = {};
  for (const { name, table } of BASINS[condition].sections) {
    specs[table] ??= {
      description: `Half the wave height on each line ${table} the waves' path`,
      kind: "profile",
      levels: [],
      columns: { [AXES[table]]: "m" },
      maxStep: 0.25,
    };
    specs[table].columns[name] = "m";
  }
  const columns = { y: "m", x: "m", amplitude: "m" };
  return { ...specs, field: { description: "Half the wave height around the shoal", kind: "diagnostic", columns } };
}

export default defineCase<Problem>({
  id: "elliptic-shoal",
  title: "Waves focused by an elliptic shoal",
  summary: "Refraction, diffraction and nonlinearity together, against amplitudes measured in two basins.",
  theme: "Dispersion and topography",
  parameters: {
    period: { default: 1, unit: "s", description: "Period of the incident wave", min: 0.9, max: 2 },
    amplitude: { default: 0.0232, unit: "m", description: "Half the incident wave's height", min: 1e-5, max: 0.025 },
  },
  conditions: {
    "berkhoff": { title: "Berkhoff's shoal on a slope" },
    "vincent-briggs": {
      title: "Vincent and Briggs's shoal on a level bed",
      parameters: { period: 1.3, amplitude: 0.0127 },
      profile: "full",
    },
  },
  models,
  tables,
  quantities,
  records: ["berkhoff-shoal", "vincent-briggs-shoal/Vin_Nonbr.txt"],
  measure,
  summarise,
  setup,
  figures,
});
