/** What an outside model needs to run the island. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import { WET_DEPTHS } from "../synolakis-runup/physics.ts";
import { BASIN, bed, CENTRE, DEPTH, GAUGES, INCIDENT_X, type Problem } from "./basin.ts";
import { stroke } from "./paddle.ts";

export function setup({ height }: Problem, condition: string): Setup {
  const wave = stroke(height, condition);
  const t = linspace(wave.start, wave.end, Math.round((wave.end - wave.start) / 0.02) + 1);
  return {
    instructions: [
      `Send a solitary wave towards +x over ${DEPTH} m of still water, so that it is ` +
      `${(1000 * height * DEPTH).toFixed(1)} mm high at x = ${INCIDENT_X[condition]} m.`,
      "Make it along the real paddle: x = 0, from y = 0.1 to 27.5 m. The other three sides absorb. A wave that spans a " +
      "basin with reflecting sides misses the long trough behind the crest, and about doubles the NRMSD.",
      "Record the surface above still water at the four gauges, at least every 0.2 s, from 7 s before the crest reaches " +
      "gauge 6 until 13.5 s after. Any clock will do.",
      "Give the highest wetted level around the island against the angle, at least every 22.5° from 0 to 337.5°, and " +
      `every 2.5° from 75° to 105°. An angle θ lies along (sin θ, −cos θ) from the centre, (${CENTRE.x}, ${CENTRE.y}) m: ` +
      "270° faces the wave and 90° is the lee.",
      `Count ground as wet once ${WET_DEPTHS.thick} m of water has covered it. The built-in models are judged at that ` +
      "wet depth, which was calibrated on this island. A thinner film gives a higher run-up.",
    ].join("\n\n"),
    domain: { x: [0, BASIN.length], y: [-0.3, 27.9] },
    bed,
    spacing: 0.05,
    wetDepth: WET_DEPTHS.thick,
    gauges: GAUGES,
    waves: {
      incident: {
        description:
          "Surface and depth-averaged velocity at the paddle that give that wave in the Green-Naghdi equations",
        units: { t: "s", eta: "m", u: "m/s" },
        table: { t, eta: t.map((time) => wave.at(time).eta), u: t.map((time) => wave.at(time).u) },
      },
    },
  };
}
