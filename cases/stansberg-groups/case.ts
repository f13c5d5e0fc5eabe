/** Stansberg's bichromatic wave groups (MARINTEK run 00060), as the COULWAVE manual describes them in section 9.5. */
import { defineCase } from "../../src/harness/define.ts";
import type { Measurement } from "../../src/harness/measurement.ts";
import { fitHarmonics } from "../../src/measure/harmonics.ts";
import { tail } from "../../src/measure/series.ts";
import { maximum, minimum } from "../../src/measure/statistics.ts";
import { figures } from "./figures.ts";
import { models } from "./models.ts";
import { COMPONENTS, GAUGES, type Problem, setup, WINDOW } from "./setup.ts";

function measure(m: Measurement<Problem>): void {
  for (const { name } of GAUGES) {
    m.putAll([...Object.keys(COMPONENTS), "level", "crest", "trough"].map((id) => `${id}/${name}`), () => {
      const window = tail(m.series("gauges", name), WINDOW);
      const { amplitudes, mean } = fitHarmonics(window, Object.values(COMPONENTS));
      return [...amplitudes, mean, maximum(window.y), minimum(window.y)];
    });
  }
  m.put("level/worst", () => {
    const supplied = GAUGES.filter(({ name }) => m.has("gauges", name));
    const levels = m.getAll((supplied.length > 0 ? supplied : GAUGES).map(({ name }) => `level/${name}`));
    return Math.max(...levels.map(Math.abs));
  });
}

export default defineCase<Problem>({
  id: "stansberg-groups",
  title: "Bichromatic wave groups",
  summary: "Deep-water groups feed sidebands over 200 m, against another program's run of Stansberg's set-up.",
  theme: "Core benchmarks",
  parameters: {
    height: { default: 0.16, unit: "m", description: "Height of each of the two trains", min: 1e-4, max: 0.18 },
    depth: { default: 5, unit: "m", description: "Still-water depth", min: 2, max: 10 },
  },
  conditions: { "00060": { title: "Periods 2.1 s and 1.904 s" } },
  models,
  tables: () => ({
    gauges: {
      description: "Elevation above still water at each gauge, steady over at least the last three beats",
      kind: "series",
      columns: { t: "s", ...Object.fromEntries(GAUGES.map(({ name }) => [name, "m"])) },
      maxStep: 0.2,
    },
  }),
  quantities: {
    "level/worst": { description: "Largest distance of a gauge's mean level from still water", unit: "m", noise: 1e-8 },
    "level/*": { description: "Mean level above still water", unit: "m", noise: 1e-8 },
    "crest/*": { description: "Highest sample of the last three beats", unit: "m", noise: 1e-7 },
    "trough/*": { description: "Lowest sample of the last three beats", unit: "m", noise: 1e-7 },
    ...Object.fromEntries(
      Object.entries(COMPONENTS).map(([name, frequency]) => [
        `${name}/*`,
        { description: `Amplitude at ${frequency.toFixed(3)} Hz`, unit: "m", noise: 1e-8 },
      ]),
    ),
  },
  measure,
  setup,
  figures,
});
