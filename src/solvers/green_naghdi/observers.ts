/** What is recorded while a simulation runs. */
import { Recorder } from "../../numerics/recorder.ts";
import { edgeLevel } from "../../numerics/wet_cells.ts";
import type { Simulation } from "./simulation.ts";

/** A recorder of the surface level at named places. Call its `observe` after every step. */
export function recordGauges(
  simulation: Simulation,
  interval: number,
  gauges: readonly { name: string; x: number; y?: number }[],
): Recorder {
  const probes = gauges.map(({ name, x, y }) => [name, (): number => simulation.surface(x, y)]);
  return new Recorder(simulation, interval, Object.fromEntries(probes));
}

/** The surface level where a flume's water, followed from its right end, thins to `wetDepth`. */
export function shorelineLevel(simulation: Simulation, wetDepth: number): number {
  return edgeLevel(simulation, simulation.along(-Infinity).reverse(), wetDepth);
}
