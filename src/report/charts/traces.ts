/** Turns traces into Vega-Lite data and layers, for line charts and polar charts alike. */
import type { Axis, Trace } from "../../harness/case/figure.ts";
import { type ChartOptions, GROUND, INK, MUTED, PALETTE, type Spec, WIDTH } from "./style.ts";
import { rounded, thin } from "./thin.ts";

/** One trace, with its points in arrays that the chart flattens. */
export interface Row {
  trace: number;
  label: string;
  kind: NonNullable<Trace["kind"]>;
  marks: NonNullable<Trace["marks"]>;
  panel: string;
  x: (number | null)[];
  y: (number | null)[];
  error: (number | null)[];
}

export function toRow(trace: Trace, index: number, x?: Axis, y?: Axis): Row {
  const { kind = "model", label, panel = "" } = trace;
  const count = trace.x.length;
  const marks = trace.marks ?? (kind === "measured" || count === 1 ? "points" : "line");
  const [from, to] = x?.domain?.toSorted((a, b) => a - b) ?? [-Infinity, Infinity];
  const visible: number[] = [];
  let turns = 0;
  for (let i = 0; i < count; i++) {
    const before = trace.x[Math.max(0, i - 1)], here = trace.x[i], after = trace.x[Math.min(count - 1, i + 1)];
    if ((here - before) * (after - here) < 0) turns++;
    if (Math.max(before, here, after) < from || Math.min(before, here, after) > to) continue;
    if (!(x?.log && here <= 0) && !(y?.log && trace.y[i] <= 0)) visible.push(i);
  }
  // A curve that doubles back needs more points than a graph, whose columns of pixels each show only two.
  const kept = thin(visible, trace.y, marks !== "line" ? 400 : turns > 0 ? 3000 : 800);
  const pick = (values?: ArrayLike<number>): (number | null)[] => values ? rounded(kept.map((i) => values[i])) : [];
  return { trace: index, label, kind, marks, panel, x: pick(trace.x), y: pick(trace.y), error: pick(trace.error) };
}

export const FLATTEN: Spec[] = [{ flatten: ["x", "y", "error"] }, {
  window: [{ op: "row_number", as: "order" }],
}];

function colourEncoding(rows: readonly Row[], { labels }: ChartOptions): Spec {
  const firsts = [...Map.groupBy(rows.filter(({ kind }) => kind !== "bed"), ({ label }) => label).values()]
    .map((group) => group.find(({ marks }) => marks !== "points") ?? group[0]);
  const taken = firsts.map(({ label }) => PALETTE[labels.indexOf(label) % PALETTE.length]);
  const free = PALETTE.filter((colour) => !taken.includes(colour));
  const inks = { measured: [INK, MUTED], reference: [INK, MUTED], backdrop: [MUTED] };
  let next = 0;
  const range = firsts.map(({ kind }, i) =>
    (kind === "model" || kind === "bed" ? taken[i] : inks[kind].shift()) ?? free[next++ % free.length] ?? MUTED
  );
  const shapes = firsts.map(({ kind, marks }) =>
    marks !== "points" ? "stroke" : kind === "measured" ? "circle" : kind === "reference" ? "diamond" : "square"
  );
  const dashes = firsts.map(({ kind, marks }) => kind === "reference" && marks !== "points" ? [4, 2] : [1, 0]);
  const longest = Math.max(1, ...firsts.map(({ label }) => label.length));
  return {
    field: "label",
    type: "nominal",
    scale: { domain: firsts.map(({ label }) => label), range },
    legend: {
      title: null,
      orient: "top",
      direction: "horizontal",
      columns: Math.max(1, Math.floor(WIDTH / (34 + 6.6 * longest))),
      symbolType: { expr: `${JSON.stringify(shapes)}[datum.index]` },
      symbolDash: { expr: `${JSON.stringify(dashes)}[datum.index]` },
      symbolSize: 110,
      symbolOpacity: 1,
      symbolStrokeWidth: 1.8,
      symbolFillColor: "transparent",
    },
  };
}

/**
 * The layers that draw the rows.
 *
 * @param position The x and y encodings.
 * @param params Further interactions, such as zoom.
 */
export function traceLayers(
  rows: readonly Row[],
  position: Spec,
  tooltip: Spec[],
  options: ChartOptions,
  params: Spec[] = [],
): Spec[] {
  const opacity = options.interactive ? { opacity: { condition: { param: "shown", value: 1 }, value: 0.1 } } : {};
  const colour = { stroke: colourEncoding(rows, options), ...opacity };
  const path = { detail: { field: "trace", type: "nominal" }, order: { field: "order", type: "quantitative" } };
  const layers: Spec[] = [];
  const add = (test: (row: Row) => boolean, mark: Spec, encoding: Spec, transform: Spec[] = []): void => {
    const chosen = rows.filter(test).map(({ trace }) => trace);
    if (chosen.length === 0) return;
    layers.push({
      transform: [{ filter: { field: "trace", oneOf: chosen } }, ...transform],
      mark: { clip: true, aria: false, opacity: 1, ...mark },
      encoding: { ...position, ...encoding },
    });
  };
  const line = (kind: Row["kind"]) => (row: Row): boolean => row.kind === kind && row.marks !== "points";
  const points = (kind: Row["kind"]) => (row: Row): boolean => row.kind === kind && row.marks !== "line";
  const stroke = { type: "line", strokeJoin: "round", invalid: "break-paths-filter-domains" };
  const dense = rows.some(({ kind, x }) => kind === "measured" && x.length > 120);

  add(({ kind }) => kind === "bed", { type: "area", color: GROUND, opacity: 0.6 }, {
    detail: path.detail,
    y: { ...position.y as Spec, stack: null },
    y2: { value: { expr: "plotHeight" } },
  });
  add(({ error }) => error.length > 0, { type: "rule", strokeWidth: 1, strokeOpacity: 0.55 }, {
    ...colour,
    y: { ...position.y as Spec, field: "low" },
    y2: { field: "high" },
  }, [
    { filter: "isValid(datum.y) && isValid(datum.error)" },
    { calculate: "datum.y - datum.error", as: "low" },
    { calculate: "datum.y + datum.error", as: "high" },
  ]);
  add(line("backdrop"), { ...stroke, strokeWidth: 0.5, strokeOpacity: 0.7 }, { ...colour, ...path });
  add(line("measured"), { ...stroke, strokeWidth: 0.8 }, { ...colour, ...path });
  add(points("measured"), { type: "point", size: dense ? 9 : 26, strokeWidth: dense ? 0.6 : 1.1 }, colour);
  // The main model comes first in the legend and last on the page, so that it lies on top.
  const main = options.labels.find((label) => rows.some((row) => row.label === label));
  add((row) => line("model")(row) && row.label !== main, { ...stroke, strokeWidth: 1.4 }, { ...colour, ...path });
  add((row) => line("model")(row) && row.label === main, { ...stroke, strokeWidth: 1.7 }, { ...colour, ...path });
  const lone = rows.filter(points("model")).every(({ x }) => x.length === 1);
  add(points("model"), { type: "point", shape: "square", size: lone ? 70 : 18, strokeWidth: lone ? 2.4 : 1.6 }, colour);
  add(line("reference"), { ...stroke, strokeWidth: 1.2, strokeDash: [4, 3] }, { ...colour, ...path });
  add(points("reference"), { type: "point", shape: "diamond", size: 60, strokeWidth: 1.2 }, colour);

  if (options.interactive) {
    add(({ kind }) => kind !== "bed" || rows.length === 1, {
      type: "point",
      size: 90,
      strokeWidth: 0,
      fill: "transparent",
    }, { stroke: colour.stroke, tooltip: [{ field: "label", type: "nominal", title: "Series" }, ...tooltip] });
    layers[layers.length - 1].params = params;
    // The legend takes its selection from the first layer that has one.
    const first = layers.find(({ encoding }) => "stroke" in (encoding as Spec))!;
    const shown = { name: "shown", select: { type: "point", fields: ["label"] }, bind: "legend" };
    first.params = [...first.params as Spec[] ?? [], shown];
  }
  return layers;
}
