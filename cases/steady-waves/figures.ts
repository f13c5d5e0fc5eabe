/** Errors against order, and what a long run does to a wave. */
import type { Figure, RunView, Trace, View } from "../../src/harness/case/figure.ts";
import { energy, type Frame, movedBack, readFrames } from "./measure.ts";
import { isSolitary, lengthOf, type Problem } from "./problem.ts";

type Run = RunView<Problem>;

function errors(runs: Run[], reference: string): Trace[] {
  return runs.flatMap((run): Trace[] => {
    const series = run.series("convergence", "error");
    if (!series) return [];
    const checks = run.checks.filter((check) => check.reference > 0 && check.status !== "skip");
    const x = checks.map(({ quantity }) => Number(quantity.split("/")[1])), y = checks.map((check) => check.reference);
    return [
      { label: `a = ${run.parameters.amplitude}`, x: series.x, y: series.y, marks: "both" },
      ...x.length > 0 ? [{ label: reference, kind: "reference", marks: "points", x, y } as const] : [],
    ];
  });
}

function framesOf(run: Run): Frame[] {
  const table = run.table("surface");
  if (!table || run.quantities.shape === undefined) return [];
  return readFrames((name) => Float64Array.from(table[name]), lengthOf(run.condition));
}

/** The first and the last surface, with the crest in the middle. */
function profiles(runs: Run[]): Trace[] {
  return runs.flatMap((run): Trace[] => {
    const frames = framesOf(run), length = lengthOf(run.condition), panel = run.condition;
    if (frames.length === 0) return [];
    const n = frames[0].x.length, x = frames[0].x.map((_, i) => length * (i / n - 0.5));
    const centred = (eta: Float64Array): Float64Array => eta.map((_, i) => eta[(i + n / 2) % n]);
    return [
      { label: run.label, panel, x, y: centred(movedBack(frames, length)) },
      { label: "Start", kind: "reference", panel, x, y: centred(frames[0].eta) },
    ];
  });
}

export function figures({ runs }: View<Problem>): Figure[] {
  const of = (pattern: RegExp): Run[] => runs.filter(({ condition }) => pattern.test(condition));
  const order = { title: "Order of the expansion" }, elevation = { title: "Elevation" };
  const kept = "The last surface, moved back onto the first.";
  return [{
    kind: "lines",
    id: "velocity",
    title: "Vertical velocity on a steep Stokes wave",
    caption: "With full dealiasing the error keeps falling as the order rises, at 90 % of the steepest wave.",
    x: order,
    y: { title: "Largest error", log: true },
    traces: errors(of(/^velocity/), "Table A.1"),
  }, {
    kind: "lines",
    id: "operator",
    title: "Convergence of the Dirichlet-Neumann operator",
    caption: "The error falls geometrically until round-off, amplified by the higher terms, takes over.",
    x: order,
    y: { title: "Relative L2 error", log: true },
    traces: errors(of(/^operator/), "Independent computation"),
  }, {
    kind: "lines",
    id: "stokes",
    title: "Stokes waves after a long run",
    caption: kept,
    x: { title: "Distance from the crest (dimensionless)" },
    y: elevation,
    traces: profiles(of(/^(stokes|long)/)),
  }, {
    kind: "lines",
    id: "solitary",
    title: "Solitary waves after a long run",
    caption: kept,
    x: { title: "Distance from the crest (depths)", domain: [-15, 15] },
    y: elevation,
    traces: profiles(runs.filter(({ condition }) => isSolitary(condition))),
  }, {
    kind: "lines",
    id: "energy",
    title: "Change of the energy",
    caption: "Gauss-Legendre steps keep the error bounded. Under the Runge-Kutta steps of the long runs it drifts.",
    x: { title: "Time (dimensionless)", log: true },
    y: { title: "Relative change", log: true },
    traces: runs.flatMap((run): Trace[] => {
      const [first, ...later] = framesOf(run);
      const y = later.map((frame) => Math.abs(energy(frame) / energy(first) - 1));
      return first ? [{ label: run.condition, x: later.map(({ t }) => t), y, marks: "both" }] : [];
    }),
  }];
}
