/** What is recorded while a simulation runs. Call `observe` after every step. */
import type { Simulation } from "./simulation.ts";

/** Samples values at even times from the simulation's present one, interpolating between its steps. */
export class Recorder {
  /** Column `t`, and one for each probe. */
  readonly table: Record<string, number[]> = { t: [] };
  private readonly start: number;
  private time: number;
  private values: number[];

  constructor(
    private readonly simulation: Simulation,
    private readonly interval: number,
    private readonly probes: Record<string, () => number>,
  ) {
    if (!(interval > 0)) throw new RangeError(`The sampling interval must be positive: got ${interval}`);
    this.start = this.time = simulation.time;
    this.values = Object.values(probes).map((probe) => probe());
    this.table.t.push(this.start);
    Object.keys(probes).forEach((name, i) => this.table[name] = [this.values[i]]);
  }

  observe(): void {
    const { table, simulation: { time } } = this;
    const values = Object.values(this.probes).map((probe) => probe());
    for (;;) {
      const next = Number((this.start + table.t.length * this.interval).toPrecision(12));
      if (next > time + 1e-9 * this.interval) break;
      const share = (next - this.time) / (time - this.time);
      table.t.push(next);
      Object.keys(this.probes).forEach((name, i) =>
        table[name].push(this.values[i] + share * (values[i] - this.values[i]))
      );
    }
    this.time = time;
    this.values = values;
  }
}

/** A recorder of the surface level at named places. */
export function recordGauges(
  simulation: Simulation,
  interval: number,
  gauges: readonly { name: string; x: number; y?: number }[],
): Recorder {
  const probes = gauges.map(({ name, x, y }) => [name, (): number => simulation.surface(x, y)]);
  return new Recorder(simulation, interval, Object.fromEntries(probes));
}

/**
 * The surface level where a flume's water, followed from its right end, thins to `film`. It continues the depth's
 * gradient beyond the last wet cell, so that it moves smoothly.
 */
export function shorelineLevel({ grid: { nx, row }, bed, flow: { h } }: Simulation, film: number): number {
  let k = row + nx;
  while (k > row + 1 && h[k - 1] > film) k--;
  if (k === row + 1 || k === row + nx) return bed[k] + h[k];
  const share = (h[k] - film) / Math.max(h[k] - h[k - 1], h[k + 1] - h[k]);
  return bed[k] + share * (bed[k - 1] - bed[k]) + film;
}

/** The high-water mark: the greatest depth that each cell has had. */
export class HighWater {
  private readonly deepest: Float64Array;

  /** @param film Ground counts as wetted once the water on it is deeper than this. */
  constructor(private readonly simulation: Simulation, private readonly film: number) {
    this.deepest = simulation.flow.h.slice();
  }

  observe(): void {
    const { deepest } = this;
    const { h } = this.simulation.flow;
    for (let k = 0; k < h.length; k++) if (h[k] > deepest[k]) deepest[k] = h[k];
  }

  /** The highest surface level at a place, from the wetted cells around it. NaN if it stayed dry. */
  level(x: number, y: number): number {
    const { simulation, deepest, film } = this;
    const level = simulation.interpolate(x, y, (k) => deepest[k] > film ? deepest[k] + simulation.bed[k] : NaN);
    return level > simulation.interpolate(x, y, (k) => simulation.bed[k]) ? level : NaN;
  }

  /** The level of the farthest ground that `film` of water covered, on a straight walk from the water to the land. */
  runup([x0, y0]: [number, number], [x1, y1]: [number, number]): number {
    const steps = 2000;
    let reached = NaN;
    for (let i = 0; i <= steps; i++) {
      const x = x0 + (x1 - x0) * i / steps, y = y0 + (y1 - y0) * i / steps;
      // The edge lies where the ground comes within the film of the last wetted level.
      const level = this.level(x, y);
      if (!Number.isNaN(level)) reached = level - this.film;
    }
    return reached;
  }
}
