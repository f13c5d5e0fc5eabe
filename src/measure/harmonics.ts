/** Least-squares amplitudes at known frequencies. */
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { Unmeasurable } from "../errors.ts";
import type { Series } from "./series.ts";

/** The terms of y ≈ mean + Σ aₖ cos(2π fₖ x − φₖ), in the order of the frequencies. */
export interface HarmonicFit {
  /** The constant term, in the unit of y. */
  mean: number;
  /** Each aₖ, in the unit of y: half the height from trough to crest. */
  amplitudes: number[];
  /** Radians, on the series' own clock. */
  phases: number[];
}

/**
 * Fits y ≈ mean + Σ aₖ cos(2π fₖ x − φₖ). Samples may be unevenly spaced, and weigh the same.
 *
 * @param frequencies Cycles per unit of the axis.
 * @throws {Unmeasurable} If the samples cannot tell the frequencies apart.
 */
export function fitHarmonics(series: Series, frequencies: readonly number[]): HarmonicFit {
  const { x, y } = series;
  const size = 1 + 2 * frequencies.length;
  const normal = Array.from({ length: size }, () => new Float64Array(size));
  const right = new Float64Array(size);
  const basis = new Float64Array(size).fill(1);
  for (let i = 0; i < x.length; i++) {
    for (let k = 0; k < frequencies.length; k++) {
      const angle = 2 * Math.PI * frequencies[k] * (x[i] - x[0]);
      basis[2 * k + 1] = Math.cos(angle);
      basis[2 * k + 2] = Math.sin(angle);
    }
    for (let a = 0; a < size; a++) {
      right[a] += basis[a] * y[i];
      for (let b = 0; b < size; b++) normal[a][b] += basis[a] * basis[b];
    }
  }
  const factors = new CholeskyDecomposition(new Matrix(normal));
  if (!factors.isPositiveDefinite() || factors.lowerTriangularMatrix.diag().some((d) => d * d < 1e-9 * x.length)) {
    throw new Unmeasurable(`${series.name ?? "the series"} has too few samples for ${frequencies.length} harmonics`);
  }
  const c = factors.solve(Matrix.columnVector(Array.from(right))).to1DArray();
  return {
    mean: c[0],
    amplitudes: frequencies.map((_, k) => Math.hypot(c[2 * k + 1], c[2 * k + 2])),
    phases: frequencies.map((f, k) => {
      const phase = Math.atan2(c[2 * k + 2], c[2 * k + 1]) + 2 * Math.PI * f * x[0];
      return Math.atan2(Math.sin(phase), Math.cos(phase));
    }),
  };
}

/** Of the values that differ from `value` by whole periods, the one nearest to `guess`. */
export function nearestTurn(value: number, guess: number, period: number): number {
  return value - period * Math.round((value - guess) / period);
}
