/**
 * The Kuramoto-Sivashinsky equation u_t = −(u u_x + u_xx + γ u_xxxx), dimensionless and 2π-periodic in x.
 * Source: Yang (2015), section 3. As there, products are not dealiased.
 */
import { exponentialStepper } from "../../numerics/exponential.ts";
import { RealFft } from "../../numerics/fft.ts";
import { closeLoop, type Loop, loopThrough } from "./loop.ts";
import type { System } from "./system.ts";

const growth = (gamma: number, k: number): number => k * k - gamma * k ** 4;

/** Odd solutions u = Σ b_k sin kx on `cells` grid points. Coordinate i is b_(i+1). */
export function kuramotoSystem(gamma: number, cells: number): System {
  const size = cells / 2 - 1, fft = new RealFft(cells);
  const symbol = Float64Array.from({ length: size }, (_, i) => growth(gamma, i + 1));
  const spectrum = new Float64Array(cells + 2), values = new Float64Array(cells);
  const sines = spectrum.slice(), cosines = spectrum.slice();
  // The grid values come out 2/cells times too small, which the forward transform makes good.
  const synthesise = (out: Float64Array, b: Float64Array): void => {
    for (let i = 0; i < size; i++) sines[2 * i + 3] = -b[i];
    fft.inverse(out, sines);
  };
  const field = (b: Float64Array): Float64Array => {
    synthesise(values, b);
    return values.map((value) => value * cells / 2);
  };
  const transformProduct = (u: Float64Array): void => {
    for (let j = 0; j < cells; j++) values[j] *= u[j];
    fft.forward(spectrum, values);
  };
  /** −weight · (uw)_x − w_xx − γ w_xxxx. */
  const advect = (out: Float64Array, u: Float64Array, w: Float64Array, weight: number): void => {
    synthesise(values, w);
    transformProduct(u);
    for (let i = 0; i < size; i++) out[i] = symbol[i] * w[i] + weight * (i + 1) * spectrum[2 * i + 2];
  };
  return {
    size,
    spectral: true,
    shortestPeriod: 1e-3,
    stiffness: symbol.map((value) => 30 + value * value),
    rate: (out, b) => advect(out, field(b), b, 0.5),
    linearise(b: Float64Array): ReturnType<System["linearise"]> {
      const u = field(b);
      return {
        apply: (out, w) => advect(out, u, w, 1),
        // u w_x − w_xx − γ w_xxxx
        adjoint(out: Float64Array, w: Float64Array): void {
          for (let i = 0; i < size; i++) cosines[2 * i + 2] = (i + 1) * w[i];
          fft.inverse(values, cosines);
          transformProduct(u);
          for (let i = 0; i < size; i++) out[i] = symbol[i] * w[i] - spectrum[2 * i + 3];
        },
      };
    },
  };
}

/** The value at x of a state of `kuramotoSystem`. */
export function sineSeries(b: Float64Array, x: number): number {
  return b.reduce((sum, value, i) => sum + value * Math.sin((i + 1) * x), 0);
}

/** An exponential step on the spectrum of `RealFft(cells)`. It assumes no symmetry, and shares no code with the above. */
export function kuramotoStepper(gamma: number, cells: number, dt: number): (spectrum: Float64Array) => void {
  const fft = new RealFft(cells), u = new Float64Array(cells);
  const symbol = Float64Array.from({ length: cells + 2 }, (_, i) => i % 2 === 0 ? growth(gamma, i / 2) : 0);
  return exponentialStepper(symbol, dt, (out, spectrum) => {
    fft.inverse(u, spectrum);
    for (let j = 0; j < cells; j++) u[j] *= u[j];
    fft.forward(out, u);
    for (let k = 0; 2 * k < cells; k++) {
      const re = out[2 * k];
      out[2 * k] = k / 2 * out[2 * k + 1];
      out[2 * k + 1] = -k / 2 * re;
    }
    out[cells] = out[cells + 1] = 0;
  });
}

/** The paper's trial guess for γ = 0.054: u = −7 sin 3x − 3 (sin 4x − sin 5x) sin τ − sin x cos τ. */
export function kuramotoTrialGuess(points: number): Loop {
  return loopThrough(Array.from({ length: points }, (_, j) => {
    const tau = 2 * Math.PI * j / points;
    return Float64Array.of(-Math.cos(tau), 0, -7, -3 * Math.sin(tau), 3 * Math.sin(tau));
  }));
}

/** The stretch `from` ≤ t ≤ `to` of the solution that starts as −sin x, closed into a loop. */
export function kuramotoRecurrence(gamma: number, cells: number, from: number, to: number, points: number): Loop {
  const spectrum = new Float64Array(cells + 2);
  spectrum[3] = cells / 2;
  const advance = (duration: number): Float64Array => {
    const steps = Math.ceil(duration / 2.5e-4), step = kuramotoStepper(gamma, cells, duration / steps);
    for (let n = 0; n < steps; n++) {
      step(spectrum);
      // The even part is unstable, and would grow from round-off.
      for (let i = 0; i <= cells; i += 2) spectrum[i] = 0;
    }
    return Float64Array.from({ length: cells / 2 - 1 }, (_, i) => -2 * spectrum[2 * i + 3] / cells);
  };
  return closeLoop(Array.from({ length: points + 1 }, (_, j) => advance(j === 0 ? from : (to - from) / points)));
}
