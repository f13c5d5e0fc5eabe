/**
 * Fourth-order exponential time differencing (the ETDRK4 of Cox and Matthews) for y′ = Λy + N(y), with Λ diagonal.
 * Vectors are complex and interleaved. With z = ΛΔt, E = exp(z/2), Q = (Δt/2) φ₁(z/2) and φₖ(z) = Σ zʲ/(j + k)!:
 *
 *     a = Ey + Q N(y),   b = Ey + Q N(a),   c = Ea + Q (2N(b) − N(y))
 *     y ← E²y + Δt [(φ₁ − 3φ₂ + 4φ₃) N(y) + (2φ₂ − 4φ₃) (N(a) + N(b)) + (4φ₃ − φ₂) N(c)]
 */
import type { Rate } from "./runge_kutta.ts";

/** φ₀ to φ₃ of x + iy, as [re, im]. Near zero the recurrence cancels, so the series is summed there. */
function phi(x: number, y: number): number[][] {
  const values = [[Math.exp(x) * Math.cos(y), Math.exp(x) * Math.sin(y)]];
  const square = x * x + y * y;
  for (let k = 1, factorial = 1; k <= 3; factorial *= k++) {
    if (square > 1) {
      const re = values[k - 1][0] - 1 / factorial, im = values[k - 1][1];
      values.push([(re * x + im * y) / square, (im * x - re * y) / square]);
      continue;
    }
    let re = 1, im = 0;
    for (let j = 20; j > 0; j--) [re, im] = [1 + (re * x - im * y) / (j + k), (re * y + im * x) / (j + k)];
    values.push([re / (factorial * k), im / (factorial * k)]);
  }
  return values;
}

/** out ← p·u + q·v, entry by entry. `out` may be `u`. */
function blend(out: Float64Array, p: Float64Array, u: Float64Array, q: Float64Array, v: Float64Array): void {
  for (let i = 0; i < out.length; i += 2) {
    const re = p[i] * u[i] - p[i + 1] * u[i + 1] + q[i] * v[i] - q[i + 1] * v[i + 1];
    out[i + 1] = p[i] * u[i + 1] + p[i + 1] * u[i] + q[i] * v[i + 1] + q[i + 1] * v[i];
    out[i] = re;
  }
}

/** Returns a function that advances `y` in place by `dt`. `symbol` is the diagonal of Λ. */
export function exponentialStepper(symbol: Float64Array, dt: number, nonlinear: Rate): (y: Float64Array) => void {
  const n = symbol.length;
  const [half, whole, q, first, middle, last, a, b, ny, na, nb, nc] = Array.from(
    { length: 12 },
    () => new Float64Array(n),
  );
  for (let i = 0; i < n; i += 2) {
    const p = phi(symbol[i] * dt, symbol[i + 1] * dt), h = phi(symbol[i] * dt / 2, symbol[i + 1] * dt / 2);
    for (const part of [0, 1]) {
      half[i + part] = h[0][part];
      whole[i + part] = p[0][part];
      q[i + part] = dt / 2 * h[1][part];
      first[i + part] = dt * (p[1][part] - 3 * p[2][part] + 4 * p[3][part]);
      middle[i + part] = dt * (2 * p[2][part] - 4 * p[3][part]);
      last[i + part] = dt * (4 * p[3][part] - p[2][part]);
    }
  }
  return (y) => {
    nonlinear(ny, y);
    blend(a, half, y, q, ny);
    nonlinear(na, a);
    blend(b, half, y, q, na);
    nonlinear(nb, b);
    for (let i = 0; i < n; i++) {
      b[i] = 2 * nb[i] - ny[i];
      na[i] += nb[i];
    }
    blend(a, half, a, q, b);
    nonlinear(nc, a);
    blend(y, whole, y, first, ny);
    blend(a, middle, na, last, nc);
    for (let i = 0; i < n; i++) y[i] += a[i];
  };
}
