/** What the two kinds of wave share: their parameters, and the way from the torus to tables. */
import { periodicGrid } from "../../src/measure/grid_table.ts";
import type { Table } from "../../src/measure/series.ts";
import type { ConformalEuler, SpectralGrid } from "../../src/solvers/conformal/mod.ts";

export type Problem = { k: number; amplitude: number; time: number };
export type Numerics = { points: number; rows: number; steps: number };

/** The coefficients of a function moved along the line (1, k) by `distance`. */
export function translated(grid: SpectralGrid, modes: Float64Array, distance: number): Float64Array {
  return modes.map((value, i) => {
    const angle = grid.wavenumbers[i >> 1] * distance;
    return value * Math.cos(angle) + (i % 2 === 0 ? modes[i + 1] : -modes[i - 1]) * Math.sin(angle);
  });
}

/** η and φ of some states at every point of the torus. The keys end the names of the columns. */
export function torusTable(euler: ConformalEuler, states: Record<string, Float64Array>): Table {
  const { n1, n2, points } = euler.grid,
    table: Table = {
      alpha2: Float64Array.from({ length: points }, (_, i) => 2 * Math.PI * Math.floor(i / n1) / n2),
      alpha1: Float64Array.from({ length: points }, (_, i) => 2 * Math.PI * (i % n1) / n1),
    };
  for (const [suffix, state] of Object.entries(states)) {
    ({ eta: table[`eta${suffix}`], phi: table[`phi${suffix}`] } = euler.surface(state));
  }
  return table;
}

/** The physical surface of each state, over `laps` periods of α₁ with `count` points in each. */
export function traceOf(
  euler: ConformalEuler,
  states: Float64Array[],
  times: number[],
  laps: number,
  count: number,
): Table {
  const { grid } = euler, { n1, n2 } = grid, alpha = periodicGrid(laps * count, 2 * Math.PI * laps);
  /** Trigonometric interpolation in α₂ of the column of the grid that α₁ = α falls on, or linear between two columns. */
  const read = (values: Float64Array, at: number): number => {
    const place = at / (2 * Math.PI) * n1, i = Math.floor(place + 1e-9);
    let sum = 0;
    for (let j = 0; j < n2; j++) {
      const half = (grid.k * at - 2 * Math.PI * j / n2) / 2;
      const weight = n2 === 1 || Math.abs(Math.sin(half)) < 1e-12 ? 1 : Math.sin(n2 * half) / (n2 * Math.tan(half));
      sum += weight * (values[j * n1 + i % n1] * (i + 1 - place) + values[j * n1 + (i + 1) % n1] * (place - i));
    }
    return sum;
  };
  const rounded = (value: number): number => Number(value.toFixed(5));
  const surfaces = states.map((state) => euler.surface(state));
  return {
    t: times.flatMap((t) => Array.from(alpha, () => t)),
    x: surfaces.flatMap(({ shift }) => Array.from(alpha, (at) => rounded(at + read(shift, at)))),
    eta: surfaces.flatMap(({ eta }) => Array.from(alpha, (at) => rounded(read(eta, at)))),
  };
}
