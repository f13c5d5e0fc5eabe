/**
 * Linear long waves in a flume, by leapfrog on a staggered grid:
 *
 *     ∂η/∂t = −∂(hu)/∂x + ∂b/∂t,      ∂u/∂t = −g ∂η/∂x + f,
 *
 * over a bed z = b = −h, with the body force f of a shaken tank. It has the experiment's units.
 *
 *     wavegauge validate --model docs/examples/long_waves.ts
 */
import { defineSolver, incomingElevation, initialFlow, interpolate, linspace } from "wavegauge";

const COURANT = 0.9;

export default defineSolver({
  id: "long-waves",
  description: "Linear shallow-water equations, by leapfrog on a staggered grid.",
  parameters: { cells: { default: 800, description: "Cells along the flume", min: 20, max: 20000, integer: true } },
  refinement: { order: 2, factors: [0.5, 1, 2] },
  cost: 1,

  cannot({ domain, features }) {
    if (domain.y) return "Its equations have one horizontal dimension.";
    if (features.includes("shoreline")) return "Its equations are linear, so its shoreline does not move.";
    if (features.includes("breaking")) return "Its equations are linear, so its waves do not break.";
  },

  start(experiment, { cells }) {
    const { domain: { x: [from, to] }, sides, gravity, bed, bedMotion, shaking } = experiment;
    const dx = (to - from) / cells;
    const centres = linspace(from + dx / 2, to - dx / 2, cells);
    const faces = linspace(from, to, cells + 1);
    const depth = faces.map((x) => Math.max(0, -bed(x, 0)));
    const longestStep = COURANT * dx / Math.sqrt(gravity * Math.max(...depth));
    const initial = initialFlow(experiment);
    const eta = centres.map((x) => initial(x).eta);
    const u = faces.map((x, i) => i > 0 && i < cells ? initial(x).u : 0);
    const fromLeft = incomingElevation(experiment, "left");
    const fromRight = incomingElevation(experiment, "right");

    function accelerate(t: number, dt: number): void {
      const omega = shaking ? 2 * Math.PI / shaking.period : 0;
      const force = (shaking?.amplitude ?? 0) * omega ** 2 * Math.sin(omega * t);
      for (let i = 1; i < cells; i++) u[i] += dt * (force - gravity * (eta[i] - eta[i - 1]) / dx);
    }

    function step(t: number, dt: number): void {
      const middle = t + dt / 2;
      accelerate(t, dt / 2);
      // A side that is no wall lets its own wave in, and any other out.
      if (sides.left !== "wall") u[0] = (2 * fromLeft(middle) - eta[0]) * Math.sqrt(gravity / depth[0]);
      if (sides.right !== "wall") {
        u[cells] = (eta[cells - 1] - 2 * fromRight(middle)) * Math.sqrt(gravity / depth[cells]);
      }
      for (let i = 0; i < cells; i++) {
        eta[i] += dt * ((bedMotion?.rate(centres[i], middle) ?? 0) - (depth[i + 1] * u[i + 1] - depth[i] * u[i]) / dx);
      }
      accelerate(t + dt, dt / 2);
    }

    return {
      time: experiment.start,
      advanceTo(end) {
        const count = Math.ceil((end - this.time) / longestStep);
        const dt = (end - this.time) / count;
        for (let n = 0; n < count; n++) step(this.time + n * dt, dt);
        this.time = end;
      },
      surface: (x) => interpolate({ x: centres, y: eta }, x),
    };
  },
});
