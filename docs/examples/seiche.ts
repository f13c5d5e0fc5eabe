/** A seiche: one mode of a closed basin of constant depth, in linear shallow water. */
import { byCondition, cut, defineCase, defineModel, linspace, modelTraces, Unmeasurable } from "wavegauge";
import type { Series, Tables } from "wavegauge";

const GRAVITY = 9.81; // m/s²
const AMPLITUDE = 0.01; // m

type Problem = { length: number; depth: number; mode: number };
type Numerics = { cells: number };

const duration = (p: Problem): number => 8 * p.length / Math.sqrt(GRAVITY * p.depth);

/** ∂η/∂t = −h ∂u/∂x and ∂u/∂t = −g ∂η/∂x between two walls, by leapfrog on a staggered grid. SI units. */
function leapfrog(p: Problem & Numerics, gravity: number): Tables {
  const dx = p.length / p.cells;
  const steps = 16 * p.cells; // Courant number 1/2
  const dt = duration(p) / steps;
  const eta = Float64Array.from(
    { length: p.cells },
    (_, i) => AMPLITUDE * Math.cos(p.mode * Math.PI * (i + 0.5) / p.cells),
  );
  const u = new Float64Array(p.cells + 1);
  const wall = [eta[0]];
  for (let step = 0; step < steps; step++) {
    const kick = step === 0 ? dt / 2 : dt;
    for (let i = 1; i < p.cells; i++) u[i] -= kick * gravity * (eta[i] - eta[i - 1]) / dx;
    for (let i = 0; i < p.cells; i++) eta[i] -= dt * p.depth * (u[i + 1] - u[i]) / dx;
    wall.push(eta[0]);
  }
  return { gauges: { t: linspace(0, duration(p), steps + 1), wall } };
}

/** The mean time between upward zero crossings. */
function period({ x, y }: Series): number {
  const crossings: number[] = [];
  for (let i = 1; i < x.length; i++) {
    if (y[i - 1] < 0 && y[i] >= 0) crossings.push(x[i] - y[i] * (x[i] - x[i - 1]) / (y[i] - y[i - 1]));
  }
  if (crossings.length < 2) throw new Unmeasurable("the gauge does not oscillate about zero");
  return (crossings.at(-1)! - crossings[0]) / (crossings.length - 1);
}

const main = defineModel<Problem, Numerics>({
  description: "Linear shallow-water equations, by leapfrog on a staggered grid.",
  role: "main",
  parameters: { cells: { default: 64, description: "Cells along the basin", min: 4, max: 1e6, integer: true } },
  cost: 0.1,
  refinement: { order: 2, factors: [0.5, 1, 2], apply: (p, factor) => ({ cells: p.cells * factor }) },
  solve: (p) => leapfrog(p, GRAVITY),
});

export default defineCase<Problem>({
  id: "seiche",
  title: "Seiche in a closed basin",
  summary: "The period of a standing long wave, against Merian's formula.",
  theme: "Other",
  about: "Mode $n$ of a basin of length $L$ and depth $h$ has the period $$T = \\frac{2L}{n\\sqrt{gh}}.$$",
  parameters: {
    length: { default: 30, unit: "m", description: "Length of the basin", min: 1, max: 1e5 },
    depth: { default: 0.5, unit: "m", description: "Still-water depth", min: 0.01, max: 1e3 },
    mode: { default: 1, description: "Number of nodes", min: 1, max: 8, integer: true },
  },
  conditions: {
    first: { title: "First mode", profile: "quick" },
    second: { title: "Second mode", parameters: { mode: 2 } },
  },
  models: {
    "leapfrog": main,
    "round-gravity": {
      ...main,
      description: "The same scheme with g = 10 m/s².",
      role: "control",
      solve: (p: Problem & Numerics) => leapfrog(p, 10),
    },
  },
  tables: (p) => ({
    gauges: {
      description: "Elevation at the left wall",
      kind: "series",
      columns: { t: "s", wall: "m" },
      maxStep: duration(p) / 40,
    },
  }),
  quantities: { period: { description: "Mean time between upward zero crossings", unit: "s" } },
  measure: (m) => m.put("period", () => period(cut(m.series("gauges", "wall")))),
  setup: (p) => ({
    instructions: `Start from rest with η = ${AMPLITUDE} cos(nπx/L) m between two walls, and run for four periods.`,
    domain: { x: [0, p.length] },
    bed: () => -p.depth,
    gauges: [{ name: "wall", x: 0 }],
  }),
  figures: (view) =>
    byCondition(view).map(([condition, runs]) => ({
      kind: "lines",
      id: `wall-${condition}`,
      title: `Elevation at the wall, ${condition} mode`,
      caption: "The amplitude should neither grow nor decay.",
      x: { title: "Time (s)" },
      y: { title: "Elevation (m)" },
      traces: modelTraces(runs, "gauges", "wall"),
    })),
  references: {
    groups: [["first", 27.0914], ["second", 13.5457]].map(([condition, period]) => ({
      conditions: [String(condition)],
      references: { period: Number(period) },
      unit: "s",
      relativeTolerance: 1e-3,
      reason: "This example's convention: a fifth of the effect of a 1 % error in depth.",
      evidence: "exact",
      source: "closed-form",
    })),
  },
});
