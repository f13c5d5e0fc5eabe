/** The group at the focus, and on its way there. */
import { type Figure, modelTraces, type Trace, type View } from "../../src/harness/case/figure.ts";
import { cut } from "../../src/measure/series.ts";
import { FOCUS, GAUGES, type Problem, toSeries } from "./setup.ts";

function traces({ runs, records }: View<Problem>, gauges: typeof GAUGES, [from, to]: [number, number]): Trace[] {
  return gauges.flatMap(({ name, x: place, path }) => {
    const panel = `x = ${place} m`, lines = modelTraces(runs, "gauges", name, { panel, shift: "shift", scale: 1000 });
    if (!records.has(path)) return lines;
    const { x, y } = cut(toSeries(records.rows(path)), from, to), every = Math.round(x.length / 200);
    const thin = (values: Float64Array): Float64Array => values.filter((_, i) => i % every === 0);
    return [...lines, { label: "Measured", kind: "measured", panel, x: thin(x), y: thin(y).map((eta) => 1000 * eta) }];
  });
}

export function figures(view: View<Problem>): Figure[] {
  const figure = (
    id: string,
    title: string,
    caption: string,
    gauges: typeof GAUGES,
    domain: [number, number],
  ): Figure => ({
    kind: "lines",
    id,
    title,
    caption,
    x: { title: "Time (s)", domain },
    y: { title: "Elevation (mm)" },
    traces: traces(view, gauges, domain),
  });
  return [
    figure("focus", "The focus", "Bound waves raise the crest at 50 m above the linear sum.", FOCUS, [106, 116]),
    figure(
      "approach",
      "On the way to the focus",
      "Short waves leave first, and the longer ones catch up with them.",
      GAUGES.slice(0, 3),
      [85, 110],
    ),
  ];
}
