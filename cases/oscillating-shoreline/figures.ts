/** Profiles and series over the exact solutions. */
import {
  byCondition,
  type Figure,
  modelTraces,
  type RunView,
  type Trace,
  type View,
} from "../../src/harness/case/figure.ts";
import { linspace } from "../../src/measure/series.ts";
import { PHASES, type Problem, solution } from "./exact.ts";
import { exactProfile, exactSeries } from "./measure.ts";

const EXACT = { label: "Exact", kind: "reference", marks: "line" } as const;

function conditionFigures(condition: string, runs: RunView<Problem>[]): Figure[] {
  const exact = solution(runs[0].parameters, condition);
  const name = condition === "thacker" ? "Thacker's bowl" : "Carrier and Greenspan's beach";
  const top = 1.2 * Math.max(exact.shoreline(0), exact.shoreline(exact.period / 2));
  const ground = linspace(...exact.scored, 101);
  const wetPart = (trace: Trace): Trace => ({
    ...trace,
    y: Array.from(trace.y, (level, i) => level > exact.bed(trace.x[i]) + 0.01 * top ? level : NaN),
  });
  const profiles = PHASES.flatMap((phase): Trace[] => [
    ...modelTraces(runs, "profiles", `phase${phase}`).map(wetPart),
    { ...EXACT, ...exactProfile(exact, phase) },
  ]);
  const series = [{ name: "shoreline", x: NaN }, ...exact.gauges].flatMap(({ name, x }): Trace[] => {
    const panel = Number.isNaN(x) ? "Shoreline" : `x = ${x} m`;
    const periods = (t: ArrayLike<number>, start: number): number[] => Array.from(t, (v) => (v - start) / exact.period);
    const reference = exactSeries(exact, name);
    return [
      ...modelTraces(runs, "gauges", name, { panel }).map((trace) => ({ ...trace, x: periods(trace.x, trace.x[0]) })),
      { ...EXACT, x: periods(reference.x, 0), y: reference.y, panel },
    ];
  });
  return [{
    kind: "lines",
    id: `profiles-${condition}`,
    title: `${name}: the surface through half a period`,
    caption: "Four profiles a sixth of a period apart, at the end of the run.",
    x: { title: "x (m)", domain: exact.scored },
    y: { title: "Elevation (m)", domain: [-top, top] },
    traces: [{ label: "Bed", kind: "bed", x: ground, y: ground.map(exact.bed) }, ...profiles],
  }, {
    kind: "lines",
    id: `series-${condition}`,
    title: `${name}: levels against time`,
    caption: "The exact solution is drawn over the scored period. Any loss of amplitude is the scheme's own.",
    x: { title: "Time (periods)" },
    y: { title: "Level (m)" },
    traces: series,
    independentPanels: true,
  }];
}

export function figures(view: View<Problem>): Figure[] {
  return byCondition(view).flatMap(([condition, runs]) => conditionFigures(condition, runs));
}
