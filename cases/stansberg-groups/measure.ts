/** The amplitudes of the carriers and their side bands at each gauge. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { fitHarmonics } from "../../src/measure/harmonics.ts";
import { tail } from "../../src/measure/series.ts";
import { maximum, minimum } from "../../src/measure/statistics.ts";
import { COMPONENTS, GAUGES, type Problem, WINDOW } from "./setup.ts";

export const quantities: Record<string, QuantitySpec> = {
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
};

export function measure(m: Measurement<Problem>): void {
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
