/** Potential flow in a channel with a moving bed. */
import { linspace, type Table } from "../../src/measure/series.ts";
import { Evolution, PeriodicGrid, PotentialFlow, powerOfTwo, Topography } from "../../src/solvers/spectral/mod.ts";
import type { Channel } from "./setup.ts";

export type Numerics = { order: number; modes: number; step: number };

/** The table `profiles`. The walls are planes of symmetry of a periodic domain twice as long. */
export function potentialFlow({ left, right, depth, rate, times }: Channel, { order, modes, step }: Numerics): Table {
  const length = 2 * (right - left);
  const grid = new PeriodicGrid({ length, points: powerOfTwo(4 * modes), modes });
  const folded = (x: number): number => left + Math.min(x, length - x);
  const bed = new Topography(grid, { depth: (x, t) => depth(folded(x), t), rate: (x, t) => rate(folded(x), t) });
  const flow = new PotentialFlow(grid, bed, { order });
  const x = linspace(left, right, 1025), table: Table = { x };
  let run = new Evolution(flow, { step });
  for (const [name, end] of Object.entries(times)) {
    const { time } = run, steps = Math.ceil((end - time) / step - 1e-9);
    run = new Evolution(flow, { step: (end - time) / steps, time, eta: run.eta(), xi: run.xi(), filter: true });
    run.advance(steps);
    table[name] = x.map((x) => run.elevation(grid.probe(x - left)));
  }
  return table;
}
