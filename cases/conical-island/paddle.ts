/** The wave that the paddle makes. */
import { lazy } from "../../src/experiment/curve.ts";
import { maximum } from "../../src/measure/statistics.ts";
import { GRAVITY, recordGauges, Simulation, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { DEPTH, INCIDENT_X } from "./basin.ts";

/** The paddle was programmed for H/d = 0.05, 0.1 and 0.2, and made waves of this fraction of those heights. */
export const YIELD = 0.88;

/** On the laboratory's clock the paddle starts at this time [s], this many passages of its pulse before the crest. */
const LABORATORY = { start: 22.4, passages: 3.5 };
/** A run starts this many passages before the crest. It ends this long after it [s], and no earlier than `end`. */
const RUN = { passages: 4.2, after: 16.6, end: 42.2 };
/** A run starts and ends on a tick of this many a second. */
const TICKS = 5;
/** The flume in which the stroke is trimmed: its length beyond the gauge [m], and how long it runs after the crest [s]. */
const TRIAL = { count: 3, beyond: 3, after: 5, spacing: 0.05, interval: 0.01 };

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
function pulse(programmed: number, amplitude: () => number): Stroke {
  const speed = Math.sqrt(GRAVITY * DEPTH * (1 + programmed));
  const passage = DEPTH / (Math.sqrt(0.75 * programmed) * speed);
  const crest = LABORATORY.start + LABORATORY.passages * passage;
  return {
    crest,
    start: Math.floor(TICKS * (crest - RUN.passages * passage)) / TICKS,
    end: Math.max(RUN.end, Math.ceil(TICKS * (crest + RUN.after)) / TICKS),
    at(t: number): { eta: number; u: number } {
      const eta = amplitude() * DEPTH / Math.cosh((t - crest) / passage) ** 2;
      return { eta, u: speed * eta / (DEPTH + eta) };
    },
  };
}

/** The height [m] that a stroke's wave has at `x` in a flume with no island, in the Green-Naghdi equations. */
function heightAt(x: number, wave: Stroke): number {
  const flume = new Simulation({
    x: uniformFaces(0, x + TRIAL.beyond, TRIAL.spacing),
    bed: () => -DEPTH,
    start: wave.start,
    boundaries: { left: { paddle: (t) => wave.at(t).u }, right: "open" },
  });
  const gauge = recordGauges(flume, TRIAL.interval, [{ name: "eta", x }]);
  flume.advanceTo(wave.crest + TRIAL.after, () => gauge.observe());
  return maximum(gauge.table.eta);
}

/** The stroke whose wave has this height over the depth at gauges 1 to 4. It is trimmed by trials when it is first played. */
export function stroke(height: number, condition: string, paddleYield: number = YIELD): Stroke {
  const programmed = height / paddleYield;
  return pulse(
    programmed,
    lazy(() => {
      let amplitude = height;
      for (let trial = 0; trial < TRIAL.count; trial++) {
        amplitude *= height * DEPTH / heightAt(INCIDENT_X[condition], pulse(programmed, () => amplitude));
      }
      return amplitude;
    }),
  );
}
