/** The reflection against Mei's theory. */
import { type Figure, modelTraces, type Trace, type View } from "../../src/harness/case/figure.ts";
import { linspace } from "../../src/measure/series.ts";
import { meiReflection, type Problem, RATIOS } from "./theory.ts";

export function figures({ runs }: View<Problem>): Figure[] {
  if (runs.length === 0) return [];
  const x = linspace(RATIOS[0], RATIOS[RATIOS.length - 1], 201);
  const labelled = runs.map((run) => ({ ...run, label: `${run.label}, ka = ${run.parameters.steepness}` }));
  return [{
    kind: "lines",
    id: "reflection",
    title: "Reflection from the ripples",
    caption:
      "Waves twice as long as the ripples are reflected most. The computed peak lies a little to the left of Mei's.",
    x: { title: "Twice the waves' wavenumber over the ripples', 2k/kb" },
    y: { title: "Reflection coefficient" },
    traces: [
      ...modelTraces(labelled, "curve", "reflection").map((trace): Trace => ({ ...trace, marks: "both" })),
      { label: "Mei's theory", kind: "reference", x, y: x.map((ratio) => meiReflection(runs[0].parameters, ratio)) },
    ],
  }];
}
