/** The flume, in metres and seconds, with x from the toe of the beach. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import { steadyWave } from "../../src/solvers/spectral/mod.ts";

export type Problem = { period: number; height: number };

export const DEPTH = 0.36;
const SLOPE = 1 / 34.26;
export const SHORE = DEPTH / SLOPE;
/** Long enough, from rest, for the set-up to settle. */
export const SETTLING = 40;

/** Where each test's measurements end. */
export const LAST: Record<string, number> = { plunging: 10.76, spilling: 10.46 };
/** The level over this much of the beach, from the toe, is the datum of the set-down. */
export const TOE = 1;

export function depth(x: number): number {
  return DEPTH - SLOPE * Math.max(0, x);
}

export function setup({ period, height }: Problem, condition: string): Setup {
  const wave = steadyWave({ height, depth: DEPTH, period, frame: "flume" }), t = linspace(0, period, 101);
  return {
    instructions: [
      `Send regular waves of period ${period} s and height ${height} m towards +x through x = 0, where the water is ` +
      `${DEPTH} m deep. Make them of permanent form, since a sine wave would shed free harmonics.`,
      `The beach rises at 1:34.26 from there, and the waves break on it. The flume is closed. Run for about ${SETTLING} s.`,
      `Then give the wave height, from trough to crest, and the mean level above still water, each averaged over a few ` +
      `periods, at least every 0.25 m from x = 0 to ${LAST[condition]} m.`,
    ].join("\n\n"),
    domain: { x: [-2, SHORE + 1] },
    bed: (x) => -depth(x),
    spacing: 0.025,
    waves: {
      incident: {
        description: "One period of the incident wave at x = 0: the steady wave of the Euler equations",
        units: { t: "s", eta: "m" },
        table: { t, eta: t.map((t) => wave.at(-wave.speedInFlume * t).eta) },
      },
    },
  };
}
