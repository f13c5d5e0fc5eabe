/** Free and forced sloshing in a rectangular tank, from chapters 11 and 15 of Ma (2010). */
import { defineCase } from "../../src/harness/case/define.ts";
import { byCondition, type Figure, type RunView, type Trace } from "../../src/harness/case/figure.ts";
import { linspace } from "../../src/measure/series.ts";
import { defineModel } from "../../src/models/model.ts";
import { GRAVITY, waveTank } from "../../src/solvers/spectral/mod.ts";
import { measure, quantities } from "./measure.ts";
import { isForced, linearElevation, natural, naturalPeriod, periods, type Problem, setup } from "./setup.ts";

const spectralTank = defineModel<Problem, { order: number; modes: number; steps: number }>({
  description: "High-order spectral method between two walls, in the frame of the tank.",
  role: "main",
  parameters: {
    order: { default: 5, description: "Highest power of the amplitude", min: 1, max: 9, integer: true },
    modes: { default: 32, description: "Cosine modes along the tank", min: 8, max: 512, integer: true },
    steps: { default: 100, description: "Time steps in a natural period", min: 20, max: 4000, integer: true },
  },
  cost: 0.2,
  refinement: {
    order: 2,
    factors: [0.5, 1, 2],
    apply: (p, factor) => ({ modes: Math.round(p.modes * factor), steps: Math.round(p.steps * factor) }),
  },
  solve(p) {
    const { length, depth, gravity, amplitude, order, modes } = p, omega = p.frequency * natural(p);
    const shaking = (t: number): { velocity: number; acceleration: number } => ({
      velocity: amplitude * omega * Math.cos(omega * t),
      acceleration: -amplitude * omega * omega * Math.sin(omega * t),
    });
    const initial = (x: number): { eta: number; xi: number } => ({
      eta: amplitude * Math.cos(Math.PI * x / length),
      xi: 0,
    });
    const step = naturalPeriod(p) / p.steps;
    const tank = waveTank({ length, depth, gravity, order, modes, step, ...isForced(p) ? { shaking } : { initial } });
    return { gauges: tank.record({ wall: 0 }, periods(p) * p.steps) };
  },
});

function wallFigure([condition, runs]: [string, RunView<Problem>[]]): Figure {
  const problem = runs[0].parameters, t = linspace(0, periods(problem) * naturalPeriod(problem), 501);
  const traces = runs.flatMap((run): Trace[] => {
    const series = run.series("gauges", "wall");
    if (!series) return [];
    const shift = run.quantities.shift ?? -series.x[0];
    return [{ label: run.label, x: Array.from(series.x, (t) => t + shift), y: Array.from(series.y, (y) => 1000 * y) }];
  });
  return {
    kind: "lines",
    id: condition,
    title: isForced(problem)
      ? `Shaken at ${problem.frequency} of the natural frequency`
      : `Let go from ${1000 * problem.amplitude} mm`,
    caption: isForced(problem)
      ? "The forced and the natural motion beat. As the wave grows, its crests rise above linear theory."
      : "The wave must keep its period and its height. At finite amplitude a second mode makes the crests unequal.",
    x: { title: "Time (s)", domain: [0, t[t.length - 1]] },
    y: { title: "Elevation at the wall (mm)" },
    traces: [
      ...traces,
      { label: "Linear solution", kind: "reference", x: t, y: t.map((t) => 1000 * linearElevation(problem, t)) },
    ],
  };
}

const SHAKEN = { length: 2, depth: 1, gravity: GRAVITY, amplitude: 0.002 };

export default defineCase<Problem>({
  id: "sloshing",
  title: "Sloshing in a tank",
  summary: "The period of a free half-cosine wave, and a shaken tank against the linear series.",
  theme: "Dispersion and topography",
  parameters: {
    length: { default: 0.1, unit: "m", description: "Length of the tank", min: 0.01, max: 100 },
    depth: { default: 0.05, unit: "m", description: "Still-water depth", min: 0.005, max: 100 },
    gravity: { default: 9.8, unit: "m/s²", description: "Acceleration of gravity", min: 0.1, max: 100 },
    amplitude: {
      default: 0.005,
      unit: "m",
      description: "Of the first surface, or of the tank's motion",
      min: 1e-7,
      max: 5,
    },
    frequency: { default: 0, description: "Of the shaking, over the natural frequency; 0 for none", min: 0, max: 3 },
  },
  validate({ length, depth, amplitude, frequency }, condition) {
    if (condition.startsWith("forced") !== frequency > 0) return "frequency must be 0 in a free condition alone";
    if (amplitude > Math.min(0.1 * length, 0.5 * depth)) {
      return "amplitude must be at most a tenth of the length and half the depth, or the wave breaks";
    }
  },
  conditions: {
    "free": { title: "Let go from a half cosine of 5 mm", profile: "quick" },
    "free-small": { title: "Let go from a half cosine of 0.05 mm", parameters: { amplitude: 5e-5 } },
    "forced-0.9": { title: "Shaken below resonance", parameters: { ...SHAKEN, frequency: 0.9 }, profile: "quick" },
    "forced-1.02": { title: "Shaken just above resonance", parameters: { ...SHAKEN, frequency: 1.02 } },
  },
  models: { "spectral-tank": spectralTank },
  tables: (problem) => ({
    gauges: {
      description: `Elevation above still water at the left wall, from the start for ${
        periods(problem)
      } natural periods`,
      kind: "series",
      columns: { t: "s", wall: "m" },
      maxStep: naturalPeriod(problem) / 20,
    },
  }),
  quantities,
  measure,
  setup,
  figures: (view) => byCondition(view).map(wallFigure),
});
