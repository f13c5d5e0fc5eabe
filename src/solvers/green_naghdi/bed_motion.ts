/** A bed that moves. The depth of water is the unknown, so the surface rises with the bed and mass is kept. */
import { mirror } from "./boundaries.ts";
import type { State } from "./state.ts";

/** Moves `state.bed` through each step, and gives its derivatives in time by differences across the step. */
export class BedMotion {
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private dt = NaN;

  constructor(private readonly state: State, private readonly level: (x: number, y: number, t: number) => number) {
    this.before = state.grid.field();
    this.after = state.grid.field();
  }

  /** Brings the bed to the middle of the step that starts at `time`, once the half step has been predicted. */
  toMiddle(time: number, dt: number): void {
    this.dt = dt;
    this.before.set(this.state.bed);
    this.sample(this.state.bed, time + dt / 2);
    this.sample(this.after, time + dt);
    // The predictor's slopes are those of the start of the step. The surface's must follow the bed to be of second order.
    const { grid, bed, directions } = this.state;
    const lift = (k: number): number => bed[k] - this.before[k];
    for (const { axis: { stride, perSpan, perWidth }, halfSlopeEta } of directions) {
      grid.forEach((k) => {
        const m = stride === 1 ? k % grid.row : Math.floor(k / grid.row);
        halfSlopeEta[k] += 0.5 * (lift(k + stride) - lift(k - stride)) * perSpan[m] / perWidth[m];
      });
    }
  }

  /** Brings the bed to the end of that step. */
  toEnd(): void {
    this.state.bed.set(this.after);
  }

  /** Adds ∂²b/∂t² + 2 u·∇(∂b/∂t), in the middle of the step, to a field. */
  addAcceleration(out: Float64Array): void {
    const { before, after, dt, state: { grid, bed, half, directions } } = this;
    if (Number.isNaN(dt)) return;
    const rate = (k: number): number => (after[k] - before[k]) / dt;
    grid.forEach((k) => {
      out[k] += 4 * (before[k] - 2 * bed[k] + after[k]) / (dt * dt);
      for (const { axis: { stride, perSpan }, normal } of directions) {
        const m = stride === 1 ? k % grid.row : Math.floor(k / grid.row);
        out[k] += 2 * half[normal][k] * (rate(k + stride) - rate(k - stride)) * perSpan[m];
      }
    });
  }

  private sample(out: Float64Array, time: number): void {
    this.state.grid.forEach((k, x, y) => out[k] = this.level(x, y, time));
    for (const direction of this.state.directions) mirror(direction, out);
  }
}
