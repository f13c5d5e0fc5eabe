/**
 * The time stepper that audits a breather. Unlike the model it assumes no symmetry, evolves the length σ by
 * σ_t = −⟨θ_α U⟩, and sums the Birkhoff-Rott integral over alternate points.
 */
import { DOP853, rungeKutta } from "../../src/numerics/runge_kutta.ts";
import { mean } from "../../src/measure/statistics.ts";
import { SpectralGrid } from "../../src/solvers/conformal/mod.ts";

/** Returns a function that advances θ, γ (each on `points` even points) and σ, laid end to end, in place. */
export function sheetFlow(points: number): (state: Float64Array, duration: number) => void {
  const grid = new SpectralGrid(points), modes = new Float64Array(grid.length);
  const inverse = grid.wavenumbers.map((k) => k === 0 ? 0 : -1 / k);
  const [x, y, re, im, u, v, v1, bend, work] = Array.from({ length: 9 }, () => new Float64Array(points));
  const derivative = (out: Float64Array, f: Float64Array): void =>
    void grid.synthesise(grid.analyse(f, modes), grid.wavenumbers, true, out);
  const integral = (f: Float64Array): void => void grid.synthesise(grid.analyse(f, modes), inverse, true, f);
  const fields = (
    state: Float64Array,
  ): Float64Array[] => [state.subarray(0, points), state.subarray(points, 2 * points)];

  const step = rungeKutta(DOP853, 2 * points + 1, (out, state) => {
    const [theta, gamma] = fields(state), [thetaRate, gammaRate] = fields(out), sigma = state[2 * points];
    for (let j = 0; j < points; j++) {
      x[j] = sigma * Math.cos(theta[j]);
      y[j] = sigma * Math.sin(theta[j]);
    }
    integral(x);
    integral(y);
    for (let j = 0; j < points; j++) {
      re[j] = Math.exp(-y[j]) * Math.cos(2 * Math.PI * j / points + x[j]);
      im[j] = Math.exp(-y[j]) * Math.sin(2 * Math.PI * j / points + x[j]);
    }
    derivative(bend, theta);
    for (let i = 0; i < points; i++) {
      // With E = exp(iz), cot((z − z′)/2) = i (E + E′)/(E − E′).
      const a = re[i], b = im[i];
      let sumRe = 0, sumIm = 0;
      for (let j = 1 - i % 2; j < points; j += 2) {
        const c = re[j], d = im[j], weight = gamma[j] / ((a - c) * (a - c) + (b - d) * (b - d));
        sumRe += 2 * (b * c - a * d) * weight;
        sumIm += (a * a + b * b - c * c - d * d) * weight;
      }
      const cos = Math.cos(theta[i]), sin = Math.sin(theta[i]);
      u[i] = (cos * sumRe - sin * sumIm) / points;
      v1[i] = (cos * sumIm + sin * sumRe) / points;
      v[i] = bend[i] * u[i];
    }
    out[2 * points] = -mean(v);
    integral(v);
    derivative(thetaRate, u);
    for (let j = 0; j < points; j++) {
      thetaRate[j] = (thetaRate[j] + v[j] * bend[j]) / sigma;
      work[j] = (bend[j] + (v[j] - v1[j]) * gamma[j]) / sigma;
    }
    derivative(gammaRate, work);
  });

  return (state, duration) => {
    const steps = Math.ceil(duration * Math.sqrt((points / 2) ** 3 / 2) / 5);
    for (let n = 0; n < steps && Number.isFinite(state[0]); n++) {
      step(state, duration / steps);
      for (const field of fields(state)) grid.synthesise(grid.analyse(field, modes), grid.filter, false, field);
    }
  };
}
