/** Regular waves along a flume, for the depth-integrated solvers. Waves are made and absorbed outside its working section. */
import type { Table } from "../../src/measure/series.ts";
import { Boussinesq, type Equations, type Wavemaker } from "../../src/solvers/boussinesq/mod.ts";
import { type Flow, recordGauges, Simulation, uniformFaces, type Zone } from "../../src/solvers/green_naghdi/mod.ts";
import { GRAVITY, linearWavenumber, steadyWave } from "../../src/solvers/spectral/mod.ts";
import { fitHarmonics } from "../../src/measure/harmonics.ts";
import { periodicGrid } from "../../src/measure/grid_table.ts";
import type { Resolution } from "./boussinesq.ts";

export interface Flume {
  /** The working section runs from x = 0 to here. Beyond its ends the bed is level. */
  length: number;
  depth(x: number): number;
  period: number;
  /** Half the incident wave's height. */
  amplitude: number;
  gauges: readonly { name: string; x: number }[];
  duration: number;
}

/**
 * A wavemaker for the steady wave of the Euler equations. It also makes those higher harmonics whose free wave is nearly
 * as long as their bound one, and would otherwise be set free to beat against it.
 */
export function steadyWavemaker(x: number, height: number, period: number, depth: number): Wavemaker {
  const wave = steadyWave({ height, depth, period, frame: "flume" }), t = periodicGrid(64, period);
  const k = (n: number): number => linearWavenumber(2 * Math.PI * n / period, depth);
  const frequencies = [1, 2, 3, 4, 5, 6].filter((n) => k(n) < 1.5 * n * k(1)).map((n) => n / period);
  const { amplitudes } = fitHarmonics({ x: t, y: t.map((t) => wave.at(wave.speedInFlume * t).eta) }, frequencies);
  return { x, period, amplitudes };
}

/** An internal wavemaker between two sponges, far enough before x = 0 for its near field to have died away. */
export function boussinesqFlume(flume: Flume, equations: Equations, { spacing, step }: Resolution): Table {
  const { length, depth, period } = flume, omega = 2 * Math.PI / period;
  const [near, far] = [0, length].map((x) => 2 * Math.PI / linearWavenumber(omega, depth(x)));
  const source = -Math.max(near / 2, 3 * depth(0)), from = source - 2 * near, to = length + 2 * far;
  return new Boussinesq({
    equations,
    x: { from, to, spacing },
    depth: (x) => depth(Math.min(length, Math.max(0, x))),
    step,
    wavemaker: steadyWavemaker(source, 2 * flume.amplitude, period, depth(0)),
    sponges: [{ from: source, to: from, rate: 1.5 * omega, open: true }, {
      from: length,
      to,
      rate: 1.5 * omega,
      open: true,
    }],
  }).record(flume.gauges, period / Math.max(20, Math.round(period / step)), flume.duration);
}

/** A zone, two wavelengths wide and ending at `end`, that makes the finite-volume solver's own linear wave. */
export function generatingZone(
  end: number,
  { period, amplitude }: { period: number; amplitude: number },
  depth: number,
  alpha?: number,
): { zone: Zone; width: number } {
  const omega = 2 * Math.PI / period, longWave = Math.sqrt(GRAVITY * depth);
  let k = omega / longWave;
  for (let i = 0; alpha && i < 200; i++) {
    const third = (k * depth) ** 2 / 3;
    k = omega / longWave * Math.sqrt((1 + alpha * third) / (1 + (alpha - 1) * third));
  }
  const width = 2 * 2 * Math.PI / k;
  const target = (x: number, _y: number, t: number): Flow => {
    const eta = amplitude * Math.tanh(t / period) * Math.cos(k * x - omega * t);
    return { eta, u: omega / k * eta / (depth + eta) };
  };
  return { zone: { rate: (x) => x < end ? 2 * omega * ((end - x) / width) ** 2 : 0, target }, width };
}

/** Finite volumes between two relaxation zones. No `alpha`, no dispersion. */
export function finiteVolumeFlume(flume: Flume, spacing: number, alpha?: number): Table {
  const { length, depth, period } = flume, { zone, width } = generatingZone(0, flume, depth(0), alpha);
  const simulation = new Simulation({
    x: uniformFaces(-width, length + width, spacing),
    bed: (x) => -depth(Math.min(length, Math.max(0, x))),
    zones: [zone, { rate: (x) => zone.rate(length - x, 0) }],
    dispersion: alpha !== undefined,
    alpha,
  });
  const gauges = recordGauges(simulation, period / 50, flume.gauges);
  simulation.advanceTo(flume.duration, () => gauges.observe());
  return gauges.table;
}
