/**
 * Turbulent mixing around a breaking front, which gives a bore a width that does not depend on the grid:
 *
 *     ∂(hu)/∂t = ∇·(hν ∇u),    ν = C f h √(gh),
 *
 * where f, from 0 to 1, is how far the flow is breaking. It conserves momentum. Sub-steps keep it stable.
 */
import type { State } from "./state.ts";

/** Sub-steps for each unit of rate times step, in each direction. Two would just be stable. */
const SUB_STEPS = 2.5;

/** Two neighbouring cells, and how sR each takes on the other's velocity [1/s]. */
interface Link {
  low: number;
  high: number;
  lowRate: number;
  highRate: number;
}

function links(state: State, indicator: Float64Array, coefficient: number): Link[] {
  const { grid: { nx, ny, row }, now: { h }, gravity, dryDepth, directions } = state;
  const found: Link[] = [];
  for (let j = 1; j <= ny; j++) {
    for (let i = 1, low = j * row + 1; i <= nx; i++, low++) {
      if (indicator[low] === 0) continue;
      for (const { axis: { stride, perGap, perWidth } } of directions) {
        const high = low + stride;
        const m = stride === 1 ? i : j;
        const depth = Math.min(h[low], h[high]);
        if (indicator[high] === 0 || depth <= dryDepth) continue;
        const viscosity = coefficient * Math.min(1, indicator[low], indicator[high]) * depth *
          Math.sqrt(gravity * depth);
        const flux = depth * viscosity * perGap[m + 1];
        found.push({ low, high, lowRate: flux * perWidth[m] / h[low], highRate: flux * perWidth[m + 1] / h[high] });
      }
    }
  }
  return found;
}

/** Mixes the velocities of `state.now` for a time `dt`, wherever `indicator` is positive. */
export function mix(state: State, indicator: Float64Array, coefficient: number, dt: number): void {
  const all = links(state, indicator, coefficient);
  const fastest = all.reduce((most, link) => Math.max(most, link.lowRate, link.highRate), 0);
  const steps = Math.ceil(SUB_STEPS * state.directions.length * fastest * dt);
  const jumps = new Float64Array(all.length);
  for (const { normal } of state.directions) {
    const u = state.now[normal];
    for (let step = 0; step < steps; step++) {
      all.forEach(({ low, high }, n) => jumps[n] = (u[high] - u[low]) * dt / steps);
      all.forEach(({ low, high, lowRate, highRate }, n) => {
        u[low] += lowRate * jumps[n];
        u[high] -= highRate * jumps[n];
      });
    }
  }
}
