/** A row of tanks with standing waves, and a long slope. Metres and seconds. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import { GRAVITY } from "../../src/solvers/spectral/mod.ts";

export type Problem = { amplitude: number; "tank-length": number; "slope-length": number };

function named(values: number[]): { name: string; kh: number }[] {
  return values.map((kh) => ({ name: `kh${kh}`, kh }));
}

/** Each tank holds half a wavelength, so its depth sets kh. */
export const TANKS = named([0.5, 1, 2, 3, 4.5, 6.5, 10, 15, 20, 25]);

export function tankDepth(problem: Problem, kh: number): number {
  return kh * problem["tank-length"] / Math.PI;
}

/** How much of a tank's series is scored: three periods of the shallowest. */
export function tankWindow(problem: Problem): number {
  return 5 * Math.sqrt(problem["tank-length"]);
}

export const PERIOD = 1;
/** The gauges on the slope, from its deep end to its shallow one. */
export const STATIONS = named([5, 4, 3, 2, 1.5, 1, 0.75, 0.5]);
export const SLOPE_WINDOW = 4 * PERIOD;

/** The depth at which exact theory gives the shoaling wave this kh. */
export function stationDepth(kh: number): number {
  return kh * Math.tanh(kh) * GRAVITY * (PERIOD / (2 * Math.PI)) ** 2;
}

const DEEP = stationDepth(STATIONS[0].kh), SHALLOW = stationDepth(STATIONS.at(-1)!.kh);

/** The depth's logarithm falls as half a cosine, so the slope is gentlest where waves feel it most. */
export function slopeDepth(problem: Problem, x: number): number {
  const u = Math.min(1, Math.max(0, x / problem["slope-length"]));
  return DEEP * (SHALLOW / DEEP) ** Math.sin(Math.PI * u / 2) ** 2;
}

export function slopeGauges(problem: Problem): { name: string; x: number }[] {
  return STATIONS.map(({ name, kh }) => {
    const share = Math.abs(Math.log(stationDepth(kh) / DEEP) / Math.log(SHALLOW / DEEP));
    return { name, x: problem["slope-length"] * 2 / Math.PI * Math.asin(Math.sqrt(Math.min(1, share))) };
  });
}

/** Long enough, from rest, for the waves to climb the slope and their front to pass. */
export function slopeDuration(problem: Problem): number {
  return Math.ceil(1.3 * problem["slope-length"] + 28);
}

export function setup(problem: Problem, condition: string): Setup {
  const { amplitude, "tank-length": length } = problem;
  if (condition === "phase-speed") {
    const x = linspace(0, length, 101);
    return {
      instructions: [
        `Make one run for each column, between walls at x = 0 and ${length} m, with g = ${GRAVITY} m/s² and no viscosity. ` +
        `Start from rest, with the surface at ${amplitude} cos(πx/${length}) m. Only the depth differs:`,
        TANKS.map(({ name, kh }) => `- \`${name}\`: ${tankDepth(problem, kh).toFixed(5)} m`).join("\n"),
        `Record the elevation at x = 0 at least every 0.05 s, for ${tankWindow(problem).toFixed(1)} s or more. ` +
        "Leave out the columns beyond the range that you claim.",
      ].join("\n\n"),
      waves: {
        initial: {
          description: "The surface at rest",
          units: { x: "m", eta: "m" },
          table: { x, eta: x.map((x) => amplitude * Math.cos(Math.PI * x / length)) },
        },
      },
    };
  }
  return {
    instructions: [
      `Send waves of period ${PERIOD} s and amplitude ${amplitude} m towards +x through x = 0, with g = ${GRAVITY} m/s² ` +
      `and no viscosity. Absorb what passes x = ${problem["slope-length"]} m.`,
      `Record the elevation at least every 0.05 s until the last gauge is steady, which takes about ` +
      `${slopeDuration(problem)} s from rest. The last ${SLOPE_WINDOW} s are scored.`,
    ].join("\n\n"),
    domain: { x: [-2, problem["slope-length"] + 2] },
    bed: (x) => -slopeDepth(problem, x),
    spacing: 0.1,
    gauges: slopeGauges(problem),
  };
}
