/** The Dirichlet-Neumann operator alone, on the exact potential cosh(√2 z) cos x cos y, where z is height above the bed. */
import type { Tables } from "../../src/measure/series.ts";
import { finiteElementFlux } from "../../src/solvers/finite_element/mod.ts";
import { DirichletNeumann, flatBed, PeriodicGrid } from "../../src/solvers/spectral/mod.ts";
import type { Problem } from "./problem.ts";

/** The surface η = α (2 cos x cos y + sin(x + 2y)/2), which has none of the wave's symmetries, and the fields on it. */
export function exactFields(
  { depth, amplitude }: Problem,
  x: number,
  y: number,
): { eta: number; phi: number; flux: number } {
  const { sin, cos, SQRT2 } = Math, eta = amplitude * (2 * cos(x) * cos(y) + sin(x + 2 * y) / 2);
  const etaX = amplitude * (cos(x + 2 * y) / 2 - 2 * sin(x) * cos(y)),
    etaY = amplitude * (cos(x + 2 * y) - 2 * cos(x) * sin(y));
  const [even, odd] = [Math.cosh, Math.sinh].map((f) => f(SQRT2 * (depth + eta)) / Math.cosh(SQRT2 * depth));
  const flux = SQRT2 * odd * cos(x) * cos(y) + even * (etaX * sin(x) * cos(y) + etaY * cos(x) * sin(y));
  return { eta, phi: even * cos(x) * cos(y), flux };
}

export function fluxError(p: Problem, x: Float64Array, y: Float64Array, flux: Float64Array): number {
  let miss = 0, size = 0;
  flux.forEach((value, i) => {
    const exact = exactFields(p, x[i], y[i]).flux;
    miss += (value - exact) ** 2;
    size += exact ** 2;
  });
  return Math.sqrt(miss / size);
}

type Operator = (grid: PeriodicGrid, eta: Float64Array, phi: Float64Array) => { flux: Float64Array; cycles?: number };

/** Applies an operator on three grids, up to `points`. */
function study(p: Problem, points: number, operator: Operator): Tables {
  const rows = [points / 4, points / 2, points].map((count) => {
    const axis = { length: 2 * Math.PI, points: count }, grid = new PeriodicGrid(axis, axis);
    const [eta, phi] = (["eta", "phi"] as const).map((name) => grid.sample((x, y) => exactFields(p, x, y)[name]));
    const x = grid.sample((x) => x), y = grid.sample((_, y) => y), { flux, cycles } = operator(grid, eta, phi);
    return { count, x, y, flux, cycles, error: fluxError(p, x, y, flux) };
  });
  const { x, y, flux, cycles } = rows[2];
  return {
    flux: { y, x, flux },
    convergence: {
      points: rows.map((row) => row.count),
      error: rows.map((row) => row.error),
      ...cycles === undefined ? {} : { cycles: rows.map((row) => row.cycles!) },
    },
  };
}

export function spectralOperator(p: Problem & { points: number; order: number }): Tables {
  return study(
    p,
    p.points,
    (grid, eta, phi) => ({ flux: new DirichletNeumann(grid, flatBed(grid, p.depth), p.order).flux(eta, phi) }),
  );
}

/** Cells are as near to cubes as elements of four layers allow. */
export function finiteElementOperator(p: Problem & { points: number }): Tables {
  return study(p, p.points, (grid, eta, phi) => {
    const layers = 4 * Math.max(1, Math.round(grid.nx * p.depth / (8 * Math.PI)));
    return finiteElementFlux(eta.map((value) => value + p.depth), phi, layers);
  });
}
