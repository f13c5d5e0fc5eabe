/** The waves of each condition, with g = 1. */
import { solitaryWave, type SteadyWave, steadyWave } from "../../src/solvers/spectral/mod.ts";

export type Problem = { amplitude: number; duration: number };

/** The period of the solitary wave's domain, in depths. */
const SOLITARY_LENGTH = 82;

export function isSolitary(condition: string): boolean {
  return condition.startsWith("solitary");
}

/** Whether a condition runs in time, rather than testing one evaluation. */
export function evolves(condition: string): boolean {
  return /^(stokes|solitary|long)/.test(condition);
}

export function depthOf(condition: string): number {
  return isSolitary(condition) ? 1 : Infinity;
}

export function lengthOf(condition: string): number {
  return isSolitary(condition) ? SOLITARY_LENGTH : 2 * Math.PI;
}

/** A solitary wave of this crest height on unit depth, or a deep-water Stokes wave with k = 1 and this half height. */
export function exactWave({ amplitude }: Problem, condition: string): SteadyWave {
  return isSolitary(condition)
    ? solitaryWave({ height: amplitude, depth: 1, length: SOLITARY_LENGTH, gravity: 1 })
    : steadyWave({ height: 2 * amplitude, depth: Infinity, wavelength: 2 * Math.PI, gravity: 1 });
}
