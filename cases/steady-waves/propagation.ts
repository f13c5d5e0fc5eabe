/** Carries a steady wave for a long time, and keeps snapshots. */
import type { Tables } from "../../src/measure/series.ts";
import { Evolution, type EvolutionOptions, type PeriodicGrid, powerOfTwo } from "../../src/solvers/spectral/mod.ts";
import type { SteadyWave, SurfaceEquations } from "../../src/solvers/spectral/mod.ts";

/** The steps after which a snapshot is kept: ever farther apart at first, so that laps of the domain can be counted. */
function snapshots(steps: number): number[] {
  const early = Array.from({ length: 7 }, (_, i) => steps / 10 / 3 ** (7 - i));
  const even = Array.from({ length: 10 }, (_, i) => steps * (i + 1) / 10);
  return [...new Set([0, ...early, ...even].map(Math.round))];
}

/** The table `surface` and, if `reverse` is set, the table `reversal`: η after running back to the start. */
export function propagate(
  grid: PeriodicGrid,
  equations: SurfaceEquations,
  wave: SteadyWave,
  options: EvolutionOptions & { duration: number; reverse?: boolean },
): Tables {
  const { size } = grid, steps = Math.ceil(options.duration / options.step - 1e-9);
  const step = options.duration / steps, x = grid.sample((x) => x);
  const start = { eta: x.map((x) => wave.at(x).eta), xi: x.map((x) => wave.at(x).xi) };
  const run = new Evolution(equations, { ...options, ...start, step });
  const rates = new Float64Array(2 * size), flux = new Float64Array(grid.points);
  const surface: Record<string, number[]> = { t: [], x: [], eta: [], xi: [], flux: [] };
  // The kept modes need only some of the padded grid's points.
  const stride = grid.points / Math.min(grid.points, Math.max(64, powerOfTwo(2 * grid.x.modes! + 1)));
  const thin = (values: Float64Array): Float64Array => values.filter((_, i) => i % stride === 0);
  let done = 0;
  for (const next of snapshots(steps)) {
    run.advance(next - done);
    done = next;
    equations.remainder(rates, run.state, run.time);
    grid.inverse(flux, equations.symbol.map((s, i) => grid.reach[i] > 1 ? 0 : rates[i] + s * run.state[size + i]));
    const frame = { t: x.map(() => run.time), x, eta: run.eta(), xi: run.xi(), flux };
    for (const [name, values] of Object.entries(frame)) surface[name].push(...thin(values));
  }
  if (!options.reverse) return { surface };
  const back = new Evolution(equations, { ...options, eta: run.eta(), xi: run.xi(), step: -step });
  back.advance(steps);
  return { surface, reversal: { x: thin(x), eta: thin(back.eta()) } };
}
