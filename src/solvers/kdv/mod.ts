/**
 * The Korteweg-de Vries equation for waves of length 2π on water of depth h, with g = 1 and c₀ = √h:
 *
 *     η_t + c₀ η_x + (3c₀/2h) η η_x + (c₀h²/6) η_xxx = 0
 *
 * Source: Wilkening (2014), Relative-periodic elastic collisions of water waves, equation 5.1, with η about the mean level.
 */
import { exponentialStepper } from "../../numerics/exponential.ts";
import { RealFft } from "../../numerics/fft.ts";

/**
 * The coefficient of exp(ikx), for k ≥ 1, in the cnoidal wave of zero mean with a given height from trough to crest. The
 * wave is a row of solitons (4h³κ²/3) sech² κx, which needs no elliptic modulus: that of a high wave rounds to 1.
 */
export function cnoidalWave(depth: number, height: number): (k: number) => number {
  const wave = (kappa: number) => (k: number): number => 2 * depth ** 3 / 3 * k / Math.sinh(Math.PI * k / (2 * kappa));
  let low = 0, high = 1 + Math.sqrt(3 * height / depth ** 3);
  for (let pass = 0; pass < 60; pass++) {
    const kappa = (low + high) / 2, mode = wave(kappa);
    let drop = 0;
    for (let k = 1; k < 10 + 30 * kappa; k += 2) drop += 4 * mode(k);
    if (drop < height) low = kappa;
    else high = kappa;
  }
  return wave(high);
}

/**
 * Returns a function that advances the coefficients of exp(ikx), k = 0 to points/2, in place by one exponential step, in a
 * frame that moves at the speed `frame`. Steps are most accurate in the frame of the steepest wave. The top third of the
 * modes is not forced, which removes aliasing.
 */
export function kdvStepper(depth: number, points: number, dt: number, frame: number): (modes: Float64Array) => void {
  const fft = new RealFft(points), eta = new Float64Array(points), speed = Math.sqrt(depth);
  const symbol = Float64Array.from({ length: points + 2 }, (_, i) => {
    const k = i >> 1;
    return i % 2 === 0 ? 0 : (frame - speed) * k + speed * depth ** 2 * k ** 3 / 6;
  });
  return exponentialStepper(symbol, dt, (out, modes) => {
    fft.inverse(eta, modes);
    for (let j = 0; j < points; j++) eta[j] *= eta[j];
    fft.forward(out, eta);
    for (let k = 0; 2 * k <= points; k++) {
      const factor = 3 * k < points ? 0.75 * speed / depth * k * points : 0, re = out[2 * k];
      out[2 * k] = factor * out[2 * k + 1];
      out[2 * k + 1] = -factor * re;
    }
  });
}
