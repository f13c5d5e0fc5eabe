/** The wave that the paddle makes. */
import { maximum } from "../../src/measure/statistics.ts";
import { GRAVITY, recordGauges, Simulation, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { DEPTH, INCIDENT_X } from "./basin.ts";

/** The paddle was programmed for H/d = 0.05, 0.1 and 0.2, and made waves of this fraction of those heights. */
export const YIELD = 0.88;

export interface Stroke {
  /** When the crest leaves the paddle [s], within about 0.1 s of the laboratory's clock. */
  crest: number;
  /** A run from `start` to `end` holds the whole wave, and laboratory times 24 to 42 s. */
  start: number;
  end: number;
  /** The surface [m] and the velocity [m/s] at the paddle. */
  at(t: number): { eta: number; u: number };
}

/** A pulse that lasts as long as Boussinesq's solitary wave of the programmed height. Both heights are over the depth. */
function pulse(programmed: number, amplitude: number): Stroke {
  const speed = Math.sqrt(GRAVITY * DEPTH * (1 + programmed));
  const passage = DEPTH / (Math.sqrt(0.75 * programmed) * speed);
  const crest = 22.4 + 3.5 * passage;
  return {
    crest,
    start: Math.floor(5 * (crest - 4.2 * passage)) / 5,
    end: Math.max(42.2, Math.ceil(5 * (crest + 16.6)) / 5),
    at(t: number): { eta: number; u: number } {
      const eta = amplitude * DEPTH / Math.cosh((t - crest) / passage) ** 2;
      return { eta, u: speed * eta / (DEPTH + eta) };
    },
  };
}

/** The stroke whose wave has this height over the depth at gauges 1 to 4, trimmed by trials in a flume with no island. */
export function stroke(height: number, condition: string, paddleYield: number = YIELD): Stroke {
  const x = INCIDENT_X[condition];
  let amplitude = height;
  for (let trial = 0; trial < 3; trial++) {
    const wave = pulse(height / paddleYield, amplitude);
    const flume = new Simulation({
      x: uniformFaces(0, x + 3, 0.05),
      bed: () => -DEPTH,
      start: wave.start,
      boundaries: { left: { paddle: (t) => wave.at(t).u }, right: "open" },
    });
    const gauge = recordGauges(flume, 0.01, [{ name: "eta", x }]);
    flume.advanceTo(wave.crest + 5, () => gauge.observe());
    amplitude *= height * DEPTH / maximum(gauge.table.eta);
  }
  return pulse(height / paddleYield, amplitude);
}
