/** The crest's growth up the beach, and the gauge series. */
import { type Figure, modelTraces, type RunView, type Trace, type View } from "../../src/harness/case/figure.ts";
import { peak } from "../../src/measure/statistics.ts";
import { record, recordPath } from "./measure.ts";
import { GAUGES, type Problem, TIME } from "./setup.ts";

const ON_BEACH = GAUGES.slice(1);

function crests(runs: RunView<Problem>[]): Figure {
  const x = ON_BEACH.map((gauge) => gauge.x), ids = ON_BEACH.map(({ name }) => `crest/${name}`);
  const checks = ids.map((id) => runs[0].checks.find(({ quantity }) => quantity === id));
  return {
    kind: "lines",
    id: "crests",
    title: "Crest height up the beach",
    caption:
      "At the last gauge the wave is higher than the water is deep, and about to break. Bars are the tolerances.",
    x: { title: "Distance from the toe (m)" },
    y: { title: "Crest (mm)" },
    traces: [
      ...runs.map((run): Trace => (
        { label: run.label, x, y: ids.map((id) => 1000 * (run.quantities[id] ?? NaN)), marks: "both" }
      )),
      {
        label: "Measured",
        kind: "measured",
        x,
        y: checks.map((check) => 1000 * (check?.reference ?? NaN)),
        error: checks.map((check) => 1000 * (check?.tolerance ?? 0)),
      },
    ],
  };
}

/** Time counts from the crest's passing gauge 0, in each model and in the laboratory. */
function series({ runs, records }: View<Problem>): Figure {
  const recorded = GAUGES.every(({ name }) => records.has(recordPath(name)));
  const from = (origin: number, trace: Trace): Trace => ({ ...trace, x: Array.from(trace.x, (t) => t - origin) });
  const traces = ON_BEACH.flatMap(({ name }): Trace[] => {
    const panel = `Gauge ${name.slice(1)}`;
    const lines = runs.flatMap((run) => {
      const first = run.series("gauges", "g0");
      return first ? modelTraces([run], "gauges", name, { panel, scale: 1000 }).map((t) => from(peak(first).x, t)) : [];
    });
    if (!recorded) return lines;
    const { x, y } = record(records, name);
    const measured: Trace = { label: "Measured", kind: "measured", panel, x, y: Array.from(y, (eta) => 1000 * eta) };
    return [from(peak(record(records, "g0")).x, measured), ...lines];
  });
  return {
    kind: "lines",
    id: "gauges",
    title: "Surface at the gauges",
    caption: "The front steepens and the crest sharpens. The Boussinesq runs stop just after the crest passes gauge 9.",
    x: { title: "Time since the crest passed gauge 0 (s)", domain: [22 * TIME, 33 * TIME] },
    y: { title: "Elevation (mm)" },
    traces,
  };
}

export function figures(view: View<Problem>): Figure[] {
  return view.runs.length > 0 ? [crests(view.runs), series(view)] : [];
}
