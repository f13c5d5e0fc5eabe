/** The flume at half scale, in metres and seconds. Waves travel towards +x. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import { steadyWave } from "../../src/solvers/spectral/mod.ts";

export type Problem = { period: number; amplitude: number };

/** The working section runs from x = 0 to here. Models make and absorb waves outside it. */
export const LENGTH = 23;
export const DEPTH = 0.4;
export const CREST_DEPTH = 0.1;
/** Long enough, from rest, for the third harmonic to reach the last gauge and settle. */
export const DURATION = 70;
/** The end of a run that is scored. */
export const WINDOW = 8;

export const GAUGES: readonly { name: string; x: number }[] = [2, 4, 10.5, 12.5, 13.5, 14.5, 15.7, 17.3, 19, 21]
  .map((x) => ({ name: `x${x.toFixed(1)}`, x }));

/** Still-water depth: up at 1:20 from 6 to 12 m, level to 14 m, and down at 1:10 to 17 m. */
export function depth(x: number): number {
  return Math.min(DEPTH, Math.max(CREST_DEPTH, CREST_DEPTH + (12 - x) / 20, CREST_DEPTH + (x - 14) / 10));
}

export function setup({ period, amplitude }: Problem): Setup {
  const wave = steadyWave({ height: 2 * amplitude, depth: DEPTH, period, frame: "flume" });
  const t = linspace(0, period, 101);
  return {
    instructions: [
      `Send regular waves of period ${period} s and amplitude ${amplitude} m (half the height) towards +x through ` +
      `x = 0, where the water is ${DEPTH} m deep. Their wavelength there is ${wave.wavelength.toFixed(3)} m.`,
      `Absorb what passes x = ${LENGTH} m, and what the bar reflects. The flume is closed, so no net mass flows along it. The waves do not break.`,
      `Run until the last gauge is periodic, which takes about ${DURATION} s from rest. The last ${WINDOW} s are scored.`,
      "Record the elevation above still water at least 16 times a period. The clock's origin is free.",
    ].join("\n\n"),
    domain: { x: [0, LENGTH] },
    bed: (x) => -depth(x),
    spacing: 0.05,
    gauges: [...GAUGES],
    waves: {
      incident: {
        description: "One period of the incident wave at x = 0: the steady wave of the Euler equations",
        units: { t: "s", eta: "m" },
        table: { t, eta: t.map((t) => wave.at(-wave.speedInFlume * t).eta) },
      },
    },
  };
}
