/** Regular waves along a flume, for the depth-integrated solvers. Waves are made and absorbed outside its working section. */
import type { Table } from "../../src/measure/series.ts";
import { Boussinesq, type Equations, type Sponge, type Wavemaker } from "../../src/solvers/boussinesq/mod.ts";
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
 * What sends the steady wave of the Euler equations through `x`: a wavemaker before it, and a sponge before that which
 * ends at the wall `from`. In shallow water a narrow source also makes the harmonics whose free wave is nearly as long as
 * their bound one. In deeper water there are none, and a wide source lets the bound ones grow without shedding free ones.
 */
export function inlet(
  x: number,
  { height, period, depth }: { height: number; period: number; depth: number },
): { from: number; wavemaker: Wavemaker; sponge: Sponge } {
  const wave = steadyWave({ height, depth, period, frame: "flume" }), t = periodicGrid(64, period);
  const omega = 2 * Math.PI / period, k = (n: number): number => linearWavenumber(n * omega, depth);
  const frequencies = [1, 2, 3, 4, 5, 6].filter((n) => k(n) < 1.5 * n * k(1)).map((n) => n / period);
  const { amplitudes } = fitHarmonics({ x: t, y: t.map((t) => wave.at(wave.speedInFlume * t).eta) }, frequencies);
  const wide = amplitudes.length === 1, length = 2 * Math.PI / k(1);
  // The source's near field dies away within three depths.
  const source = x - Math.max((wide ? 1 : 0.5) * length, 3 * depth), behind = source - (wide ? 0.5 * length : 0);
  const from = behind - (wide ? 1.25 : 2) * length;
  return {
    from,
    wavemaker: { x: source, period, amplitudes, width: wide ? 3 : 0.5 },
    sponge: { from: behind, to: from, rate: 1.5 * omega, open: true },
  };
}

/** An `inlet` at one end, and a sponge at the other. */
export function boussinesqFlume(flume: Flume, equations: Equations, { spacing, step }: Resolution): Table {
  const { length, depth, period } = flume, omega = 2 * Math.PI / period;
  const { from, wavemaker, sponge } = inlet(0, { height: 2 * flume.amplitude, period, depth: depth(0) });
  const to = length + 4 * Math.PI / linearWavenumber(omega, depth(length));
  return new Boussinesq({
    equations,
    x: { from, to, spacing },
    depth: (x) => depth(Math.min(length, Math.max(0, x))),
    step,
    wavemaker,
    sponges: [sponge, { ...sponge, from: length, to }],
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
