/** Peaks along the flume, and the gauge series. */
import {
  byCondition,
  type Figure,
  modelTraces,
  type RunView,
  type Trace,
  type View,
} from "../../src/harness/case/figure.ts";
import type { Records } from "../../src/records/store.ts";
import { isLinear, PLACES, type Problem, waveOf } from "./flume.ts";
import { isClipped, recordedGauge, referencePath, scoredNames } from "./laboratory.ts";

function source(condition: string): Pick<Trace, "label" | "kind"> {
  return isLinear(condition)
    ? { label: "Linear solution", kind: "reference" }
    : { label: "Laboratory", kind: "measured" };
}

function title(condition: string): string {
  return `Wave ${waveOf(condition)}${isLinear(condition) ? ", linear" : ""}`;
}

function peaks(groups: [string, RunView<Problem>[]][]): Figure {
  const x = PLACES.map((place) => place.x);
  const along = (value: (id: string) => number | undefined): number[] =>
    PLACES.map(({ name }) => 100 * (value(`peak/${name}`) ?? NaN));
  const traces = groups.flatMap(([condition, runs]): Trace[] => {
    const panel = title(condition);
    const y = along((id) => runs[0].checks.find((check) => check.quantity === id)?.reference);
    return [
      ...runs.map((run): Trace => ({
        label: run.label,
        x,
        y: along((id) => run.quantities[id]),
        marks: "both",
        panel,
      })),
      { ...source(condition), x, y, marks: "points", panel },
    ];
  });
  return {
    kind: "lines",
    id: "peaks",
    title: "Highest level at gauges 5 to 10 and at the wall",
    caption: "Waves A and B grow all the way to the wall. Wave C breaks between gauges 7 and 8.",
    x: { title: "Distance from the paddle (m)" },
    y: { title: "Peak (cm)" },
    traces,
    independentPanels: true,
  };
}

function series(condition: string, runs: RunView<Problem>[], records: Records): Figure {
  const recorded = records.has(referencePath(condition));
  const traces = scoredNames(condition).flatMap((name): Trace[] => {
    const panel = name === "wall"
      ? "Wall"
      : `Gauge ${name.slice(1)}${isClipped(condition, name) ? " (record clipped)" : ""}`;
    const found = modelTraces(runs, "gauges", name, { panel, shift: "shift", scale: 100 });
    if (!recorded) return found;
    const { x, y } = recordedGauge(records, condition, name);
    const marks = isLinear(condition) ? "line" : "points";
    return [{ ...source(condition), x, y: Array.from(y, (level) => 100 * level), marks, panel }, ...found];
  });
  const times = recorded ? Array.from(recordedGauge(records, condition, "g5").x) : [];
  return {
    kind: "lines",
    id: `gauges-${condition}`,
    title: `${title(condition)}: surface at the gauges`,
    caption: "The first crest travels towards the wall, and the second is its reflection.",
    x: { title: "Time (s)", domain: recorded ? [times[0], times.at(-1)!] : undefined },
    y: { title: "Elevation (cm)" },
    traces,
  };
}

export function figures(view: View<Problem>): Figure[] {
  const groups = byCondition(view);
  const measured = groups.filter(([condition]) => !isLinear(condition));
  return [
    peaks(measured.length > 0 ? measured : groups),
    ...groups.map(([condition, runs]) => series(condition, runs, view.records)),
  ];
}
