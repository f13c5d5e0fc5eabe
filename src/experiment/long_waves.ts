/** Any of an experiment's waves as an elevation and a depth-averaged velocity, which is all that a simple model needs. */
import { solitaryWave } from "../solvers/green_naghdi/solitary.ts";
import { steadyWave } from "../solvers/spectral/steady_wave.ts";
import { played } from "./curve.ts";
import { type Experiment, incomingAt } from "./experiment.ts";
import { longSolitaryWave } from "./solitary.ts";
import { type IncomingWave, surfaceLevel } from "./waves.ts";

/** A wave's elevation at its side against time, at full height. A piston's is that of the long wave that it would make. */
export function elevationOf(wave: IncomingWave, { depth, gravity }: Experiment): (t: number) => number {
  switch (wave.kind) {
    case "regular": {
      const steady = steadyWave({ height: wave.height, period: wave.period, depth, gravity, frame: "flume" });
      return (t) => steady.at(-steady.speedInFlume * t).eta;
    }
    case "trains":
      return (t) =>
        wave.parts.reduce(
          (sum, { height, period, phase }) => sum + height / 2 * Math.cos(2 * Math.PI * t / period + phase),
          0,
        );
    case "solitary": {
      const solitary = solitaryWave(wave.height, depth, gravity);
      return (t) => solitary.at(solitary.speed * (wave.arrival - t)).eta;
    }
    case "elevation":
    case "paddle":
      return played(wave.eta);
    case "piston": {
      const { position } = wave;
      const dt = position.samples()[1] - position.samples()[0];
      return (t) => Math.sqrt(depth / gravity) * (position.at(t + dt) - position.at(t - dt)) / (2 * dt);
    }
  }
}

/** The elevation of whatever wave comes in through a side, against time. Periodic waves rise from rest. It is 0 if none does. */
export function incomingElevation(experiment: Experiment, side: "left" | "right"): (t: number) => number {
  const wave = incomingAt(experiment.sides[side]);
  if (!wave) return () => 0;
  const elevation = elevationOf(wave, experiment);
  const rise = wave.kind === "regular" ? wave.period : wave.kind === "trains" ? wave.ramp / 2 : undefined;
  return rise ? (t) => Math.tanh((t - experiment.start) / rise) * elevation(t) : elevation;
}

/** The surface and the depth-averaged velocity along x at the start. A solitary wave has its long-wave form. */
export function initialFlow(
  { initial, depth, gravity }: Experiment,
): (x: number, y?: number) => { eta: number; u: number } {
  if (initial?.kind === "solitary") return longSolitaryWave({ ...initial, depth, gravity });
  return (x, y = 0) => ({ eta: initial ? surfaceLevel(initial, x, y) : 0, u: 0 });
}
