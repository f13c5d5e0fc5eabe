/** Line charts, in one panel or a stack of them. */
import type { Axis, LineFigure } from "../../harness/figure.ts";
import { maximum, minimum } from "../../measure/statistics.ts";
import { type ChartOptions, INK, type Spec, WIDTH, withStyle } from "./style.ts";
import { FLATTEN, toRow, traceLayers } from "./traces.ts";

/** Ticks at 1, 2 and 5 over a few decades. Over many, or less than one, Vega's own are good. */
function logTicks([low, high]: [number, number]): Spec {
  const decades = Math.log10(high / low);
  if (!(decades > 0.7 && decades < 3.5)) return { tickCount: 6 };
  const first = Math.floor(Math.log10(low));
  const values = [0, 1, 2, 3, 4].flatMap((i) => [1, 2, 5].map((digit) => Number(`${digit}e${first + i}`)));
  return { values, tickCount: 100 };
}

/** The encoding of one axis. `values` decide how its labels are written. */
export function axisEncoding(field: string, axis: Axis, values: readonly number[], tickCount: number): Spec {
  const size = Math.max(maximum(values), -minimum(values));
  const plain = axis.log ? minimum(values) >= 1e-3 && size < 1e5 : size >= 1e-3 && size < 1e6;
  return {
    field,
    type: "quantitative",
    title: axis.title,
    scale: {
      ...axis.log ? { type: "log" } : { zero: false },
      ...axis.domain ? { domain: axis.domain } : { padding: field === "x" ? 5 : 7 },
      nice: false,
    },
    axis: {
      ...axis.log ? logTicks(axis.domain ?? [minimum(values), maximum(values)]) : { tickCount },
      format: plain ? axis.log ? "~g" : "~f" : "~e",
      labelOverlap: true,
      labelSeparation: 4,
    },
  };
}

export function lineSpec(figure: LineFigure, options: ChartOptions): Spec {
  const rows = figure.traces.map((trace, i) => toRow(trace, i, figure.x, figure.y));
  const panels = [...new Set(rows.map(({ panel }) => panel))];
  const height = Math.round(WIDTH * (figure.aspect ?? [0.6, 0.34, 0.26][panels.length - 1] ?? 0.21));
  const all = (field: "x" | "y"): number[] => rows.flatMap((row) => row[field]).filter((value) => value !== null);
  const stacked = panels.length > 1 || panels[0] !== "";
  const position = {
    x: axisEncoding("x", figure.x, all("x"), 7),
    // A stack of short panels has its y title once, beside the whole stack.
    y: { ...axisEncoding("y", figure.y, all("y"), height > 150 ? 6 : 3), ...stacked ? { title: null } : {} },
  };
  const tooltip = (["x", "y"] as const).map((field) => ({ field, type: "quantitative", title: figure[field].title }));
  const zoom = {
    name: "zoom",
    bind: "scales",
    // The plain wheel and a finger are left to scroll the page.
    select: {
      type: "interval",
      encodings: stacked ? ["x"] : ["x", "y"],
      zoom: "wheel![event.ctrlKey || event.metaKey]",
      translate: "[mousedown, window:mouseup] > window:mousemove!",
    },
  };
  const plot = { width: WIDTH, height, layer: traceLayers(rows, position, tooltip, options, [zoom]) };
  if (figure.markers?.length && !stacked) {
    const data = { values: figure.markers };
    const text = { type: "text", color: INK, angle: 270, align: "left", dx: 8, fontSize: 11 };
    plot.layer.push(
      { data, mark: { type: "point", shape: "triangle-down", color: INK, size: 36, opacity: 1 }, encoding: position },
      { data, mark: text, encoding: { ...position, text: { field: "label" } } },
    );
  }
  const shared = { data: { values: rows }, params: [{ name: "plotHeight", value: height }], transform: FLATTEN };
  if (!stacked) return withStyle(figure.title, { ...shared, ...plot });
  const header = { labelOrient: "top", labelAnchor: "start", labelPadding: 1, titleOrient: "left" };
  return withStyle(figure.title, {
    ...shared,
    facet: { row: { field: "panel", type: "nominal", sort: panels, title: figure.y.title, header } },
    spacing: 6,
    spec: plot,
    ...figure.independentPanels ? { resolve: { scale: { y: "independent" } } } : {},
  });
}
