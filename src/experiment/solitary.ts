/** The two forms in which benchmarks state a solitary wave. Any consistent units. */
import { solitaryWave } from "../solvers/spectral/steady_wave.ts";

/** A solitary wave at one time. */
export interface Solitary {
  height: number;
  depth: number;
  gravity: number;
  crest: number;
  /** 1 if it travels towards +x, and −1 towards −x. */
  direction: number;
}

/** γ = √(3H/4d³): the inverse of the width of the long-wave form. */
export function longWaveDecay(height: number, depth: number): number {
  return Math.sqrt(0.75 * height / depth ** 3);
}

/** η = H sech²(γ (x − crest)), and the depth-averaged velocity u = ±η √(g/d). */
export function longSolitaryWave(wave: Solitary): (x: number) => { eta: number; u: number } {
  const { height, depth, gravity, crest, direction } = wave;
  const decay = longWaveDecay(height, depth);
  return (x) => {
    const eta = height / Math.cosh(decay * (x - crest)) ** 2;
    return { eta, u: direction * eta * Math.sqrt(gravity / depth) };
  };
}

/** How far from its crest a solitary wave has fallen to about a millionth of its height. */
export function tailLength(height: number, depth: number): number {
  return 9 * depth * Math.sqrt(depth / height);
}

/** The solitary wave of the Euler equations over still water: its surface, and the velocity potential ξ on it. */
export function eulerSolitaryWave(wave: Solitary): (x: number) => { eta: number; xi: number } {
  const { height, depth, gravity, crest, direction } = wave;
  const reach = 2 * tailLength(height, depth);
  const periodic = solitaryWave({ height, depth, gravity, length: 2 * reach });
  return (x) => {
    const ahead = Math.max(-reach, Math.min(reach, direction * (x - crest)));
    const { eta, xi } = periodic.at(ahead);
    return { eta, xi: xi + (periodic.speedOverTrough - periodic.speed) * ahead };
  };
}
