/** A curve with a vertical tangent, whose potential is modulated quasi-periodically (section 4.2 of the paper). */
import { periodicGrid } from "../../src/measure/grid_table.ts";
import { linspace, type Tables } from "../../src/measure/series.ts";
import { mean } from "../../src/measure/statistics.ts";
import {
  ConformalEuler,
  conformalLabels,
  type Curve,
  evaluate,
  SpectralGrid,
} from "../../src/solvers/conformal/mod.ts";
import { type Numerics, type Problem, traceOf } from "./torus.ts";

export const DEEP = { depth: Infinity, tension: 0 };
/** The curve is mapped on this many points, whatever grid then carries it. */
const MAP_POINTS = 4096;
const INTERVALS = 9;

const curve: Curve = (sigma) => ({
  shift: 0.6 * Math.sin(sigma) - 0.2 * Math.sin(2 * sigma),
  eta: -0.5 * Math.cos(sigma + 0.4 * Math.PI),
  shiftSlope: 0.6 * Math.cos(sigma) - 0.4 * Math.cos(2 * sigma),
  etaSlope: 0.5 * Math.sin(sigma + 0.4 * Math.PI),
});

/** The α at which σ = α + B(α) has a given value, by bisection. `b` holds the coefficients of B. */
export function labelOf(b: Float64Array, sigma: number): number {
  let low = sigma - Math.PI, high = sigma + Math.PI;
  for (let pass = 0; pass < 60; pass++) {
    const middle = (low + high) / 2;
    if (middle + evaluate(b, middle).value < sigma) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The state with η = η₂(α₁) and φ = (φ₂(α₁) less its mean) cos(α₂ − 0.6kπ), from the periodic η₂ and φ₂. On a grid of one
 * row the cosine is left out.
 */
export function modulated(euler: ConformalEuler, eta: Float64Array, phi: Float64Array): Float64Array {
  const { n1, n2, k, points } = euler.grid, state = new Float64Array(euler.size), level = mean(phi);
  // A coarser grid takes the low modes, not every so many values, which would alias.
  const [height, potential] = [eta, phi].map((values) =>
    new SpectralGrid(n1).synthesise(
      new SpectralGrid(values.length).analyse(values).map((c, i) => i < n1 ? c : 0).slice(0, n1 + 2),
    )
  );
  const envelope = periodicGrid(n2).map((alpha) => n2 === 1 ? 1 : Math.cos(alpha - 0.6 * k * Math.PI));
  euler.grid.analyse(Float64Array.from({ length: points }, (_, i) => height[i % n1]), euler.eta(state));
  const modulation = (i: number): number => (potential[i % n1] - level) * envelope[Math.floor(i / n1)];
  euler.grid.analyse(Float64Array.from({ length: points }, (_, i) => modulation(i)), euler.phi(state));
  return state;
}

export function overturningWave(p: Problem & Numerics): Tables {
  const line = new SpectralGrid(MAP_POINTS), alpha = periodicGrid(MAP_POINTS), labels = conformalLabels(line, curve);
  const b = line.analyse(labels), origin = labelOf(b, 0);
  const sigma = alpha.map((at) => at + origin + evaluate(b, at + origin).value);
  const eta = sigma.map((at) => curve(at).eta), phi = sigma.map((at) => -0.5 * Math.cos(at + Math.PI / 4));

  const euler = new ConformalEuler(new SpectralGrid(p.points, p.rows, p.k), DEEP), state = modulated(euler, eta, phi);
  state[2 * euler.grid.length] = origin;
  const start = state.slice(), t = linspace(0, p.time, INTERVALS + 1);
  const history = Array.from(t, (_, i) => {
    if (i > 0) euler.advance(state, t[1], Math.ceil(p.steps / INTERVALS));
    return euler.invariants(state);
  });
  const columns = (["energy", "mass", "momentum", "leastSlope"] as const).map((
    name,
  ) => [name, history.map((row) => row[name])]);
  return {
    start: { alpha, label: labels, eta, phi },
    history: { t, ...Object.fromEntries(columns) },
    surface: traceOf(euler, [start, state], [0, p.time], p.rows === 1 ? 1 : 6, 512),
  };
}
