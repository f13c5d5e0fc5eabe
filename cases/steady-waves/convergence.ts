/** One evaluation of each expansion against an exact solution, order by order. */
import type { Table } from "../../src/measure/series.ts";
import { maxAbs, norm } from "../../src/numerics/vectors.ts";
import {
  DirichletNeumann,
  flatBed,
  HighOrderSpectral,
  PeriodicGrid,
  powerOfTwo,
  type SteadyWave,
} from "../../src/solvers/spectral/mod.ts";

/** Xu and Guyenne's section 4.1: the relative L2 error of G(η)ξ for φ = cosh |k|(z + 1) sin(x + y). */
export function operatorErrors(amplitude: number, points: number): Table {
  const axis = { length: 2 * Math.PI, points }, grid = new PeriodicGrid(axis, axis), k = Math.SQRT2;
  const up = (phase: number): number => k * (amplitude * Math.cos(phase) + 1);
  const eta = grid.sample((x, y) => amplitude * Math.cos(x + y));
  const xi = grid.sample((x, y) => Math.cosh(up(x + y)) * Math.sin(x + y));
  const exact = grid.sample((x, y) =>
    Math.sin(x + y) * (k * Math.sinh(up(x + y)) + 2 * amplitude * Math.cos(x + y) * Math.cosh(up(x + y)))
  );
  const order = Array.from({ length: 13 }, (_, n) => n);
  const error = order.map((n) =>
    norm(new DirichletNeumann(grid, flatBed(grid, 1), n).flux(eta, xi).map((g, i) => g - exact[i])) / norm(exact)
  );
  return { order, error };
}

/** The book's table A.1: the largest error of the vertical velocity on a Stokes wave, with full dealiasing. */
export function velocityErrors(wave: SteadyWave, modes: number): Table {
  const order = [2, 4, 6, 8, 10, 12, 14];
  const grid = new PeriodicGrid({ length: wave.wavelength, points: powerOfTwo(16 * modes), modes });
  const state = new Float64Array(2 * grid.size), exact = grid.sample((x) => wave.at(x).w);
  const spectra = [state.subarray(0, grid.size), state.subarray(grid.size)];
  const keepModes = (spectrum: Float64Array, values: Float64Array): void => {
    grid.forward(spectrum, values);
    spectrum.fill(0, 2 * modes + 2);
  };
  keepModes(spectra[0], grid.sample((x) => wave.at(x).eta));
  keepModes(spectra[1], grid.sample((x) => wave.at(x).xi));
  const error = order.map((order) => {
    const w = new HighOrderSpectral(grid, { depth: Infinity, order, gravity: 1 }).verticalVelocity(state);
    const spectrum = new Float64Array(grid.size);
    keepModes(spectrum, w);
    grid.inverse(w, spectrum);
    return maxAbs(w.map((value, i) => value - exact[i]));
  });
  return { order, error };
}
