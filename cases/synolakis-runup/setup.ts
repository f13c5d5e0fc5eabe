/** What an outside model needs to run the beach. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import { bed, duration, extent, HEIGHTS, initialWave, type Problem, PROFILE_TIMES, SHORELINE_DEPTH } from "./beach.ts";

function recording(height: number, condition: string): string {
  if (condition === "curve") {
    return `Run each of the heights H = ${
      HEIGHTS.join(", ")
    } until the water has passed its highest, with one friction ` +
      "law and one breaking rule, and give a row of the table `runup` for each. The bed and wave supplied are for " +
      `H = ${height}; lower waves start further out.`;
  }
  const times = PROFILE_TIMES[condition];
  return `Run to t = ${Math.ceil(Math.max(duration(height), times.at(-1)! + 1.5))}. Give the level of the shoreline ` +
    `against time, and the surface along the whole flume at t = 0, ${times.join(", ")}, with the bed level where it ` +
    "is dry. " +
    (condition === "analytic"
      ? "Solve the nonlinear shallow-water equations, without dispersion or friction."
      : "The other columns of `profiles` are optional. With them, one shift of your clock is fitted for all profiles; " +
        "without them none is, and the breaking wave then scores much worse.");
}

export function setup({ height }: Problem, condition: string): Setup {
  const wave = initialWave(height);
  const [from, to] = extent(height);
  const x = linspace(0, to, 1001);
  return {
    instructions: [
      "Lengths are in depths d and times in √(d/g). x grows seaward from the still shoreline, the beach rises at " +
      "1:19.85, and a wall closes the seaward end. For friction, take d = 0.3 m.",
      "Start from η = H sech²(γ (x − X₁)) and u = −η, with γ = √(3H/4) and X₁ = 19.85 + arccosh(√20)/γ. A dispersive " +
      "model may start from its own solitary wave of the same height and position.",
      recording(height, condition),
      `The shoreline is where the water is ${SHORELINE_DEPTH} d deep, which is 0.3 mm in the laboratory. The built-in ` +
      "models are judged at that wet depth, and run-up depends on it.",
    ].join("\n\n"),
    domain: { x: [Math.floor(from), Math.ceil(to)] },
    lengthUnit: "d",
    bed,
    spacing: 0.05,
    wetDepth: SHORELINE_DEPTH,
    waves: {
      initial: {
        description: "Surface and depth-averaged velocity at t = 0",
        units: { x: "d", eta: "d", u: "√(gd)" },
        table: { x, eta: x.map((place) => wave.at(place).eta), u: x.map((place) => wave.at(place).u) },
      },
    },
  };
}
