/**
 * Standing waves on a periodic square, with g = 1 and the Taylor series of the Dirichlet-Neumann operator G:
 *
 *     v = (Gφ + ∇η·∇φ)/(1 + |∇η|²),   u = ∇φ − v∇η
 *     η_t = Gφ,   φ_t = P[−η − |∇φ|²/2 + (1 + |∇η|²) v²/2]
 *
 * P removes the mean. With w = δφ − v δη, a perturbation obeys
 *
 *     δη_t = Gw − ∇·(u δη),   δφ_t = P[v δη_t − u·(∇δφ − v∇δη) − δη]
 *
 * which is exact for the full operator, and true for the series to its order.
 * Source: Rycroft and Wilkening (2013), J. Comput. Phys. 255, 612-638, who use finite elements for G.
 */
import { DirichletNeumann, flatBed, PeriodicGrid } from "../spectral/mod.ts";
import { type Flow, membersOf, type Shot } from "./shooting.ts";

/** A periodic square of water with g = 1, and its resolution. */
export interface Square {
  /** The period in x and in y. */
  side: number;
  /** Of still water, in the unit of `side`. */
  depth: number;
  /** Along each side. Modes above 3/8 of this are removed. */
  points: number;
  /** Of the series for G. */
  order: number;
}

/** A state is the spectrum of η, then that of φ. */
export function squareFlow({ side, depth, points, order }: Square): Flow & { grid: PeriodicGrid } {
  const axis = { length: side, points, modes: 3 * points / 8 }, grid = new PeriodicGrid(axis, axis);
  const operator = new DirichletNeumann(grid, flatBed(grid, depth), order), spectrum = new Float64Array(grid.size);
  const [eta, v, ux, uy, a, b, rise, sum] = Array.from({ length: 8 }, () => new Float64Array(grid.points));
  const truncate = (field: Float64Array): void => {
    for (let i = 0; i < field.length; i++) if (grid.reach[i] > 1) field[i] = 0;
  };
  const finish = (etaRate: Float64Array, phiRate: Float64Array, elevation: Float64Array): void => {
    grid.forward(phiRate, sum);
    for (let i = 0; i < grid.size; i++) phiRate[i] -= elevation[i];
    etaRate[0] = phiRate[0] = 0;
    truncate(etaRate);
    truncate(phiRate);
  };
  const stateRate = (
    etaRate: Float64Array,
    phiRate: Float64Array,
    elevation: Float64Array,
    phi: Float64Array,
  ): void => {
    grid.inverse(eta, elevation);
    operator.apply(etaRate, eta, phi);
    grid.inverse(rise, etaRate);
    grid.slope(a, elevation, 0);
    grid.slope(b, elevation, 1);
    const [px, py] = operator.gradient;
    for (let j = 0; j < grid.points; j++) {
      const stretch = 1 + a[j] ** 2 + b[j] ** 2;
      v[j] = (rise[j] + a[j] * px[j] + b[j] * py[j]) / stretch;
      ux[j] = px[j] - v[j] * a[j];
      uy[j] = py[j] - v[j] * b[j];
      sum[j] = (stretch * v[j] ** 2 - px[j] ** 2 - py[j] ** 2) / 2;
    }
    finish(etaRate, phiRate, elevation);
  };
  const linearRate = (
    etaRate: Float64Array,
    phiRate: Float64Array,
    elevation: Float64Array,
    phi: Float64Array,
  ): void => {
    grid.inverse(rise, elevation);
    for (let j = 0; j < grid.points; j++) a[j] = v[j] * rise[j];
    grid.forward(spectrum, a);
    for (let i = 0; i < grid.size; i++) spectrum[i] = phi[i] - spectrum[i];
    operator.apply(etaRate, eta, spectrum);
    sum.fill(0);
    [ux, uy].forEach((u, direction) => {
      for (let j = 0; j < grid.points; j++) a[j] = -u[j] * rise[j];
      grid.forward(spectrum, a);
      grid.addDerivative(etaRate, spectrum, direction);
      grid.slope(a, phi, direction);
      grid.slope(b, elevation, direction);
      for (let j = 0; j < grid.points; j++) sum[j] -= u[j] * (a[j] - v[j] * b[j]);
    });
    grid.inverse(rise, etaRate);
    for (let j = 0; j < grid.points; j++) sum[j] += v[j] * rise[j];
    finish(etaRate, phiRate, elevation);
  };
  return {
    grid,
    size: 2 * grid.size,
    rate(out: Float64Array, bundle: Float64Array): void {
      const to = membersOf(out, grid.size), from = membersOf(bundle, grid.size);
      for (let c = 0; c < to.length; c += 2) (c === 0 ? stateRate : linearRate)(to[c], to[c + 1], from[c], from[c + 1]);
    },
    filter: (state) => membersOf(state, grid.size).forEach(truncate),
  };
}

/**
 * Starts at rest from η = Σ α_rs (cos rx cos sy + cos sx cos ry), with x and y in radians of the square, and asks for rest
 * again half a period later. Entry i + 1 of a point is the α of `pairs[i]`.
 */
export function squareShot(
  square: Square,
  pairs: readonly (readonly [number, number])[],
  steps: number,
): Shot & { flow: ReturnType<typeof squareFlow> } {
  const flow = squareFlow(square), { grid } = flow, k = 2 * Math.PI / square.side;
  const modes = pairs.map(([r, s]) => {
    const state = new Float64Array(flow.size), { cos } = Math;
    const shape = grid.sample((x, y) => cos(r * k * x) * cos(s * k * y) + cos(s * k * x) * cos(r * k * y));
    grid.forward(state.subarray(0, grid.size), shape);
    return state;
  });
  // Symmetry leaves the real modes with r ≤ s, each of which stands for up to eight.
  const kept: { index: number; weight: number }[] = [];
  for (let s = 1; s <= 3 * square.points / 8; s++) {
    for (let r = 0; r <= s; r++) {
      kept.push({ index: grid.size + s * (square.points + 2) + 2 * r, weight: Math.sqrt(r === 0 || r === s ? 4 : 8) });
    }
  }
  const residual = (state: Float64Array): Float64Array =>
    Float64Array.from(kept, ({ index, weight }) => weight * state[index] / grid.points);
  return { flow, modes, fraction: 1 / 2, steps, residual };
}
