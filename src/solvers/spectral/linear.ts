/** Linear wave theory: ω² = g k tanh kh. */

import { GRAVITY } from "../gravity.ts";

export { GRAVITY };

/** k tanh kh: the Dirichlet-Neumann operator of still water on a flat bed. The depth may be infinite. */
export function flatSymbol(k: number, depth: number): number {
  return k === 0 ? 0 : k * Math.tanh(k * depth);
}

/** The wavenumber [1/m] of a small wave of angular frequency `omega` [1/s]. The depth [m] may be infinite. */
export function linearWavenumber(omega: number, depth: number, gravity: number = GRAVITY): number {
  const deep = omega * omega / gravity;
  if (deep * depth > 20) return deep;
  let k = deep / Math.sqrt(Math.tanh(deep * depth));
  // Newton's method, from a guess that is within 5 %.
  for (let i = 0; i < 6; i++) {
    const tanh = Math.tanh(k * depth);
    k -= (k * tanh - deep) / (tanh + k * depth * (1 - tanh * tanh));
  }
  return k;
}

/** The group velocity [m/s] at wavenumber `k` [1/m]. */
export function groupVelocity(k: number, depth: number, gravity: number = GRAVITY): number {
  const kh = Math.min(k * depth, 50);
  return Math.sqrt(gravity * Math.tanh(kh) / k) * (0.5 + kh / Math.sinh(2 * kh));
}
