/** Regular waves focus behind an elliptic shoal: the basins of Berkhoff et al. (1982) and Vincent and Briggs (1989). */
import type { Description } from "../../src/experiment/experiment.ts";
import { evenly, type Probe } from "../../src/experiment/probes.ts";
import { defineExperimentCase } from "../../src/harness/case/experiment_case.ts";
import { AXES, BASINS, type Problem, settlingTime } from "./basins.ts";
import { figures } from "./figures.ts";
import { measure, quantities, summarise } from "./measure.ts";
import { models } from "./models.ts";

function experiment({ period, amplitude }: Problem, condition: string): Description {
  const basin = BASINS[condition];
  const { from, to, halfWidth, depth, sections, spans, symmetric } = basin;
  const averaging = { from: settlingTime(basin, period), period, periods: 2, samples: 40 };
  const lines = [...Map.groupBy(sections, ({ table }) => table)].map(([table, group]): [string, Probe] => [table, {
    kind: "wave-heights",
    description: `Half the wave height on each line ${table} the waves' path`,
    averaging,
    axis: AXES[table],
    positions: evenly(...spans[table]!, 111),
    columns: Object.fromEntries(group.map(({ name, at }) => [name, { of: "amplitude", at }])),
    maxStep: 0.25,
  }]);
  return {
    domain: { x: [from, to], y: [-halfWidth, halfWidth] },
    depth: depth(from, 0),
    bed: (x, y) => -depth(x, y),
    sides: { left: { incoming: { kind: "regular", height: 2 * amplitude, period } }, right: "absorbing" },
    symmetry: symmetric ? { y: 0 } : undefined,
    duration: averaging.from + averaging.periods * period,
    probes: {
      ...Object.fromEntries(lines),
      field: {
        kind: "amplitude-map",
        description: "Half the wave height around the shoal",
        averaging,
        x: evenly(-4, to - 0.5, 101),
        y: evenly(-5, 5, 67),
        diagnostic: true,
      },
    },
    survey: { spacing: 0.1 },
    notes: "The waves do not break.",
  };
}

export default defineExperimentCase<Problem>({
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
  experiment,
  models,
  quantities,
  records: ["berkhoff-shoal", "vincent-briggs-shoal/Vin_Nonbr.txt"],
  measure,
  summarise,
  figures,
});
