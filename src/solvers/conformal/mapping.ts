/** Between physical and conformal coordinates, for 2π-periodic surfaces. */
import { newtonKrylov } from "../../numerics/newton_krylov.ts";
import { difference, maxAbs } from "../../numerics/vectors.ts";
import type { ConformalEuler } from "./euler.ts";
import { evaluate, SpectralGrid } from "./grid.ts";

/** Elevation and potential at x = 2πj/n, where n is a power of two. */
export interface Graph {
  /** The height of the surface above y = 0. */
  eta: Float64Array;
  /** The velocity potential on the surface. */
  phi: Float64Array;
}

function stateOf(euler: ConformalEuler, eta: Float64Array, phi: Float64Array): Float64Array {
  const state = new Float64Array(euler.size);
  euler.grid.analyse(eta, euler.eta(state));
  euler.grid.analyse(phi, euler.phi(state));
  return state;
}

/**
 * The state of a surface given as a graph, by the fixed-point iteration η(α) ← η(α + Tη).
 *
 * @throws {Error} If the surface is too steep for it, which begins at slopes near 1.
 */
export function fromGraph(euler: ConformalEuler, graph: Graph): Float64Array {
  const { grid } = euler, physical = new SpectralGrid(graph.eta.length);
  const [height, potential] = [physical.analyse(graph.eta), physical.analyse(graph.phi)];
  const at = (modes: Float64Array, shift: Float64Array): Float64Array =>
    shift.map((value, j) => evaluate(modes, 2 * Math.PI * j / grid.n1 + value).value);
  let shift: Float64Array = new Float64Array(grid.points);
  for (let pass = 0, before = Infinity; pass < 200; pass++) {
    const eta = at(height, shift), modes = grid.analyse(eta);
    euler.geometry(modes);
    const next = grid.synthesise(modes, euler.conjugation, true), change = maxAbs(difference(next, shift));
    if (change < 1e-12 && change >= before) return stateOf(euler, eta, at(potential, shift));
    [shift, before] = [next, change];
  }
  throw new Error("The surface is too steep to be mapped conformally");
}

/** The surface at `count` evenly spaced x. It must not overhang. */
export function toGraph(euler: ConformalEuler, state: Float64Array, count: number): Graph {
  const shift = euler.grid.analyse(euler.surface(state).shift);
  let alpha = -shift[0];
  const labels = Float64Array.from({ length: count }, (_, j) => {
    for (let pass = 0, step = Infinity; pass < 100 && Math.abs(step) > 1e-10; pass++) {
      const { value, slope } = evaluate(shift, alpha);
      step = (alpha + value - 2 * Math.PI * j / count) / (1 + slope);
      alpha -= Math.max(-0.1, Math.min(0.1, step));
    }
    return alpha;
  });
  const at = (modes: Float64Array): Float64Array => labels.map((label) => evaluate(modes, label).value);
  return { eta: at(euler.eta(state)), phi: at(euler.phi(state)) };
}

/** A point of the curve (σ + shift, eta), and the derivatives of those two with respect to σ. */
export type Curve = (sigma: number) => { shift: number; eta: number; shiftSlope: number; etaSlope: number };

/**
 * For a curve over deep water, which may have vertical tangents, the B at the grid points for which σ = α + B(α) is a
 * conformal labelling: α + H[η(σ)] = σ + shift(σ). The curve is grown from a flat one in stages, each solved by Newton's
 * method. The conjugate of the Jacobian's symbol preconditions it. Source: Wilkening and Zhao (2021), section 4.2.
 *
 * @throws {Error} If a stage does not converge.
 */
export function conformalLabels(grid: SpectralGrid, curve: Curve): Float64Array {
  const stages = 10, symbol = grid.wavenumbers.map((k) => -Math.sign(k));
  const hilbert = (values: Float64Array): Float64Array => grid.synthesise(grid.analyse(values), symbol, true);
  const points = (b: Float64Array): ReturnType<Curve>[] =>
    Array.from(b, (value, j) => curve(2 * Math.PI * j / grid.n1 + value));
  let labels: Float64Array = new Float64Array(grid.points);
  for (let stage = 1; stage <= stages; stage++) {
    const size = stage / stages;
    const residual = (b: Float64Array): Float64Array => {
      const on = points(b);
      return hilbert(b.map((_, j) => on[j].eta)).map((value, j) => size * (value - on[j].shift) - b[j]);
    };
    labels = newtonKrylov(residual, labels, {
      tolerance: stage < stages ? 1e-3 : 1e-11,
      probe: 1e-6,
      preconditioner(b: Float64Array): (out: Float64Array, r: Float64Array) => void {
        const slopes = points(b).map((point) => [1 + size * point.shiftSlope, size * point.etaSlope]);
        return (out, r) => {
          const turned = hilbert(r);
          slopes.forEach(([x, y], j) => out[j] = -(x * r[j] + y * turned[j]) / (x * x + y * y));
        };
      },
    });
  }
  return labels;
}
