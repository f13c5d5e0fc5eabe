/** A flume with an uneven bed: regular waves come in at one end and leave at the other. */
import { arrays, powerOfTwo } from "./basis.ts";
import { Evolution } from "./evolution.ts";
import { GRAVITY } from "./linear.ts";
import { PeriodicGrid } from "./periodic_grid.ts";
import { type Forcing, PotentialFlow } from "./potential_flow.ts";
import { type SteadyWave, steadyWave } from "./steady_wave.ts";
import { Topography } from "./topography.ts";

export interface FlumeOptions {
  /** The working section runs from x = 0 to here. */
  length: number;
  /** Depth within the working section. It must be the same at both ends. */
  depth(x: number): number;
  /** The incident wave: its height from trough to crest, and its period. */
  height: number;
  period: number;
  /** Gauge positions by name. */
  gauges: Record<string, number>;
  duration: number;
  /** The highest power of η in the Dirichlet-Neumann operator. 0 is linear theory. */
  order: number;
  /** Fourier modes over the working section and the relaxation zones together. */
  modes: number;
  stepsPerPeriod: number;
  gravity?: number;
}

/** The length of the absorbing zone and of the generating zone, each in incident wavelengths. */
const ZONE = 2.5;
/** The fastest relaxation, as a multiple of the wave's angular frequency. */
const RELAXATION = 1;
/** The incident wave rises from rest over this many periods. */
const RAMP = 3;
const HARMONICS = 8;

function smoothStep(u: number): number {
  return u <= 0 ? 0 : u >= 1 ? 1 : u * u * (3 - 2 * u);
}

/**
 * Beyond the working section both fields relax, ∂u/∂t = … − σ(x) (u − target): first to rest, then to the incident
 * wave, which the periodic grid hands on to x = 0. This is the relaxation of Guyenne and Nicholls (2007, section 3),
 * written as a rate so that its strength does not depend on the time step.
 */
function relaxation(grid: PeriodicGrid, start: number, wave: SteadyWave, harmonics: number): Forcing {
  const { length, points } = grid.x, k = 2 * Math.PI / wave.wavelength, omega = k * wave.speed;
  const phases = Array.from({ length: 4 * HARMONICS }, (_, i) => 2 * Math.PI * i / (4 * HARMONICS));
  const surface = phases.map((phase) => wave.at(phase / k));
  const project = (value: (i: number) => number): number =>
    2 * phases.reduce((sum, _, i) => sum + value(i), 0) / phases.length;
  const orders = Array.from({ length: harmonics }, (_, n) => n + 1);
  const etaCos = orders.map((n) => project((i) => surface[i].eta * Math.cos(n * phases[i])));
  const xiSin = orders.map((n) => project((i) => surface[i].xi * Math.sin(n * phases[i])));

  const first = Math.ceil(start / length * points);
  const [sigma, share, cosKx, sinKx] = arrays(4, points);
  for (let i = first; i < points; i++) {
    const x = i * length / points, u = (x - start) / (length - start);
    sigma[i] = RELAXATION * omega * smoothStep(2 * Math.min(u, 1 - u)) ** 1.5;
    share[i] = smoothStep((u - 0.42) / 0.08);
    cosKx[i] = Math.cos(k * (x - length));
    sinKx[i] = Math.sin(k * (x - length));
  }
  return ([etaRate, xiRate], eta, xi, time) => {
    const ramp = smoothStep(omega * time / (2 * Math.PI * RAMP));
    const cosWt = Math.cos(omega * time), sinWt = Math.sin(omega * time);
    for (let i = first; i < points; i++) {
      const turnCos = cosKx[i] * cosWt + sinKx[i] * sinWt, turnSin = sinKx[i] * cosWt - cosKx[i] * sinWt;
      let etaTarget = 0, xiTarget = 0;
      for (let n = 0, cos = ramp * share[i], sin = 0; n < harmonics && share[i] > 0; n++) {
        const next = cos * turnCos - sin * turnSin;
        sin = sin * turnCos + cos * turnSin;
        cos = next;
        etaTarget += etaCos[n] * cos;
        xiTarget += xiSin[n] * sin;
      }
      etaRate[i] -= sigma[i] * (eta[i] - etaTarget);
      xiRate[i] -= sigma[i] * (xi[i] - xiTarget);
    }
  };
}

/**
 * Runs potential flow from rest. The incident wave is the exact steady wave. Any consistent units; SI by default.
 *
 * @returns The time `t` and each gauge's elevation, at every step.
 * @throws {Error} If no such incident wave exists, the bed is dry or too steep, or the solution diverges.
 */
export function runFlume(options: FlumeOptions): Record<string, Float64Array> {
  const { length, height, period, order, modes, gravity = GRAVITY } = options;
  const depth = options.depth(0);
  if (!(Math.abs(options.depth(length) - depth) < 1e-9 * depth)) {
    throw new RangeError("A flume needs the same positive depth at both ends");
  }
  const wave = steadyWave({ height, period, depth, gravity });
  const grid = new PeriodicGrid({ length: length + 2 * ZONE * wave.wavelength, points: powerOfTwo(4 * modes), modes });
  const bed = new Topography(grid, { depth: (x) => x < length ? options.depth(x) : depth });
  const forcing = relaxation(grid, length, wave, order === 0 ? 1 : HARMONICS);
  const step = period / options.stepsPerPeriod;
  const evolution = new Evolution(new PotentialFlow(grid, bed, { order, gravity, forcing }), { step, filter: true });
  return evolution.record(options.gauges, Math.ceil(options.duration / step - 1e-9));
}
