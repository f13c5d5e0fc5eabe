/** The tank and its two wave trains, in metres and seconds. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";

export type Problem = { height: number; depth: number };

export const LENGTH = 270;
export const PERIODS = [2.1, 1.904] as const;
const [F1, F2] = PERIODS.map((period) => 1 / period);
export const BEAT = 1 / (F2 - F1);
/** The end of a run that is scored. */
export const WINDOW = 3 * BEAT;
/** From rest: the slowest sideband needs about 190 s to settle at the last gauge. */
export const DURATION = 13 * BEAT;

/** The two waves and their sidebands [Hz], in the order of frequency. */
export const COMPONENTS: Record<string, number> = {
  "3f1-2f2": 3 * F1 - 2 * F2,
  "2f1-f2": 2 * F1 - F2,
  "f1": F1,
  "f2": F2,
  "2f2-f1": 2 * F2 - F1,
  "3f2-2f1": 3 * F2 - 2 * F1,
};

export const GAUGES: readonly { name: string; x: number }[] = [9.3, 40, 80, 120, 160, 200]
  .map((x) => ({ name: `x${x}`, x }));

export function setup({ height, depth }: Problem): Setup {
  const t = linspace(0, 7 * BEAT, 2857);
  const incident = (t: number): number =>
    height / 2 * (Math.cos(2 * Math.PI * F1 * t) - Math.cos(2 * Math.PI * F2 * t));
  return {
    instructions: [
      `At x = 0 make two wave trains together, of periods ${
        PERIODS.join(" s and ")
      } s, each ${height} m high by linear ` +
      `wavemaker theory. The water is ${depth} m deep throughout. The reference used a flap hinged at half the depth.`,
      "Absorb the waves beyond the last gauge. They grow steep, but do not break.",
      `Run for about ${Math.round(DURATION)} s from rest. The last three beats, ${WINDOW.toFixed(1)} s, are scored.`,
      "Record the elevation above still water at least five times a second. The clock's origin is free.",
    ].join("\n\n"),
    domain: { x: [0, LENGTH] },
    bed: () => -depth,
    spacing: 1,
    gauges: [...GAUGES],
    waves: {
      incident: {
        description: "The linear wave to be made at x = 0, over the seven beats after which it repeats",
        units: { t: "s", eta: "m" },
        table: { t, eta: t.map(incident) },
      },
    },
  };
}
