/** The patterns from above, their sections, and the crescents' shape beside Su's. */
import {
  byCondition,
  type Figure,
  modelTraces,
  type RunView,
  type Trace,
  type View,
} from "../../src/harness/case/figure.ts";
import { RATIOS } from "./measure.ts";
import { pattern, type Problem } from "./patterns.ts";

type Runs = RunView<Problem>[];

const ABOUT: Record<string, { title: string; caption: string; tiles: [number, number] }> = {
  crescent: { title: "Crescent waves", caption: "The crests bend into staggered crescents.", tiles: [1, 2] },
  rectangular: { title: "Rectangular waves", caption: "Straight nodal lines part the cells.", tiles: [4, 1] },
  hexagonal: { title: "Hexagonal waves", caption: "Narrow crests zigzag round flat troughs.", tiles: [3, 1] },
};

/** Su's (1982) measurements, as table 1 of Xu and Guyenne gives them, in the order of `RATIOS`. */
const SU = [1.28, 1.10, 0.88, 1.66, 0.65];

function map(condition: string, [run]: Runs): Figure[] {
  const table = run.table("surface");
  if (!table) return [];
  const { lengthX, lengthY } = pattern(run.parameters, condition), { title, caption, tiles } = ABOUT[condition];
  const [times, ys, xs] = [table.t, table.y, table.x].map((column) => [...new Set(Array.from(column))]);
  const tiled = (axis: number[], count: number, length: number): number[] =>
    Array.from({ length: count * axis.length }, (_, i) => i * length / axis.length);
  const x = tiled(xs, tiles[0], lengthX), y = tiled(ys, tiles[1], lengthY);
  const frames = times.map((at, frame) => ({
    at,
    values: y.flatMap((_, j) =>
      x.map((_, i) => table.eta[(frame * ys.length + j % ys.length) * xs.length + i % xs.length])
    ),
  }));
  return [{
    kind: "map",
    id: `surface-${condition}`,
    title,
    caption: `${caption} The waves travel to the right.`,
    x: { title: "x (dimensionless)", values: x },
    y: { title: "y (dimensionless)", values: y },
    colour: { title: "Elevation (dimensionless)", diverging: true },
    frames,
    slider: "Time",
    poster: frames.length - 1,
    aspect: Math.min(1.2, tiles[1] * lengthY / (tiles[0] * lengthX)),
  }];
}

function sections(condition: string, runs: Runs): Figure {
  return {
    kind: "lines",
    id: `sections-${condition}`,
    title: `${ABOUT[condition].title}: sections at the end`,
    caption: "Along the waves, at a half and a quarter of the pattern's width.",
    x: { title: "x (dimensionless)" },
    y: { title: "Elevation (dimensionless)" },
    traces: [
      ...modelTraces(runs, "sections", "half", { panel: "Half" }),
      ...modelTraces(runs, "sections", "quarter", { panel: "Quarter" }),
    ],
  };
}

function ratios(runs: Runs): Figure {
  const x = RATIOS.map((_, i) => i + 1), printed = RATIOS.map((id) => runs[0].checks.find((c) => c.quantity === id));
  return {
    kind: "lines",
    id: "ratios",
    title: "The crescents' shape",
    caption: "Su's laboratory crescents grew from another disturbance, so they are shown but not judged.",
    x: { title: "1 spacing, 2 h11/h12, 3 h21/h22, 4 h11/h21, 5 slope", domain: [0, 6] },
    y: { title: "Ratio" },
    traces: [
      ...runs.map((run): Trace => ({
        label: run.label,
        x,
        y: RATIOS.map((id) => run.quantities[id] ?? NaN),
        marks: "points",
      })),
      {
        label: "Xu and Guyenne",
        kind: "reference",
        marks: "points",
        x,
        y: printed.map((check) => check?.reference ?? NaN),
        error: printed.map((check) => check?.tolerance ?? 0),
      },
      { label: "Su (1982)", kind: "measured", x, y: SU },
    ],
  };
}

export function figures(view: View<Problem>): Figure[] {
  return byCondition(view).flatMap(([condition, runs]) => [
    ...map(condition, runs),
    sections(condition, runs),
    ...condition === "crescent" ? [ratios(runs)] : [],
  ]);
}
