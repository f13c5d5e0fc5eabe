/** What an outside model needs to run the beach or the bowl. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import { carrierGreenspan, PHASES, phaseTime, type Problem, type Solution, thacker } from "./exact.ts";

function recording(exact: Solution): string {
  const times = PHASES.map((phase) => phaseTime(exact, phase).toFixed(2));
  return "Solve the nonlinear shallow-water equations, without dispersion or friction, with g = 9.81 m/s². Record the " +
    `level of the shoreline and of the two gauges from the very start until just after t = ${
      times.at(-1)
    } s: the first ` +
    `row sets the clock. Give the surface along y = 0 at t = ${
      times.join(", ")
    } s, with the bed level where it is dry.`;
}

function beach(runup: number): Setup {
  const exact = carrierGreenspan(runup);
  const t = linspace(0, 70, 1401);
  return {
    instructions:
      "Start from rest. Send the incident wave in through the seaward end, and let the reflected wave out " +
      `there.\n\n${recording(exact)}`,
    domain: { x: exact.extent },
    bed: exact.bed,
    spacing: 0.02,
    gauges: exact.gauges,
    waves: {
      incident: {
        description: "Elevation of the incoming wave alone, at x = 12.5 m",
        units: { t: "s", eta: "m" },
        table: { t, eta: t.map(exact.incident) },
      },
    },
  };
}

function bowl(radius: number): Setup {
  const exact = thacker(radius);
  const reach = -exact.extent[0];
  const r = linspace(0, radius, 201);
  return {
    instructions: `Start from rest with the initial surface, which is dry beyond r = ${radius} m.\n\n${
      recording(exact)
    }`,
    domain: { x: [-reach, reach], y: [-reach, reach] },
    bed: (x, y) => exact.bed(Math.hypot(x, y)),
    spacing: 25,
    gauges: exact.gauges.map((gauge) => ({ ...gauge, y: 0 })),
    waves: {
      initial: {
        description: "Surface at t = 0, against the distance from the centre",
        units: { r: "m", eta: "m" },
        table: { r, eta: r.map((place) => place < radius ? exact.surface(place, 0) : exact.bed(radius)) },
      },
    },
  };
}

export function setup(problem: Problem, condition: string): Setup {
  return condition === "thacker" ? bowl(problem.radius) : beach(problem.runup);
}
