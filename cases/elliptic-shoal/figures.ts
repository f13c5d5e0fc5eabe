/** The amplitude behind the shoal, as a map and along the measured sections. */
import { byCondition, type Figure, type RunView, type Trace, type View } from "../../src/harness/case/figure.ts";
import { readGrid } from "../../src/measure/grid_table.ts";
import type { Records } from "../../src/records/store.ts";
import { AXES, BASINS, place, type Problem, type Section } from "./basins.ts";
import { record, recordPath } from "./measure.ts";

type Runs = RunView<Problem>[];

const TITLES: Record<string, string> = {
  "berkhoff": "Berkhoff's shoal",
  "vincent-briggs": "Vincent and Briggs's shoal",
};
const RATIO = "Amplitude, a/a₀";

function map(condition: string, runs: Runs): Figure[] {
  const run = runs.find((run) => run.table("field"));
  if (!run) return [];
  const { outer: y, inner: x, values } = readGrid(run.table("field")!), { sections, spans } = BASINS[condition];
  return [{
    kind: "map",
    id: `amplitude-${condition}`,
    title: `${TITLES[condition]}: amplitude, from ${run.label}`,
    caption:
      "Waves come from the left. The shoal at the origin focuses them, and diffraction leaves calm bands beside " +
      "the focus. Each mark is one end of a measured line.",
    x: { title: "x (m)", values: x },
    y: { title: "y (m)", values: y },
    colour: { title: RATIO },
    frames: [{ values: values.map((amplitude) => amplitude / run.parameters.amplitude) }],
    markers: sections.map((section) => (
      { label: section.name.replace("section", ""), ...place(section, spans[section.table]![0]) }
    )),
    aspect: (y.at(-1)! - y[0]) / (x.at(-1)! - x[0]),
  }];
}

function lines(condition: string, runs: Runs, table: Section["table"], records: Records): Figure {
  const traces = BASINS[condition].sections.filter((section) => section.table === table).flatMap((section): Trace[] => {
    const { name, at } = section, label = name.replace("section", "Section ").replace("transect", "Transect");
    const panel = `${label}, ${table === "across" ? "x" : "y"} = ${at} m`;
    const computed = runs.flatMap((run): Trace[] => {
      const series = run.series(table, name);
      if (!series) return [];
      return [{ label: run.label, panel, x: series.x, y: Array.from(series.y, (a) => a / run.parameters.amplitude) }];
    });
    if (records.has(recordPath(section))) {
      return [...computed, { label: "Measured", kind: "measured", panel, ...record(records, section) }];
    }
    const highest = runs[0].checks.find(({ quantity }) => quantity === `highest/${name}`)?.reference ?? NaN;
    const x = BASINS[condition].spans[table]!;
    return [...computed, {
      label: "Highest measured",
      kind: "reference",
      marks: "line",
      panel,
      x,
      y: [highest, highest],
    }];
  });
  return {
    kind: "lines",
    id: `${table}-${condition}`,
    title: `${TITLES[condition]}: ${table} the waves' path`,
    caption: table === "across"
      ? "The height of the focus tests nonlinearity, and the places of the minima test diffraction."
      : "The focus builds behind the shoal, and the bands beside it go calm.",
    x: { title: `${AXES[table]} (m)` },
    y: { title: RATIO },
    traces,
  };
}

export function figures(view: View<Problem>): Figure[] {
  return byCondition(view).flatMap(([condition, runs]) => [
    ...map(condition, runs),
    lines(condition, runs, "across", view.records),
    lines(condition, runs, "along", view.records),
  ]);
}
