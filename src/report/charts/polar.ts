/** Polar charts. Vega-Lite has no polar lines, so the points and the grid are projected here. */
import type { PolarFigure } from "../../harness/case/figure.ts";
import { maximum } from "../../measure/statistics.ts";
import { type ChartOptions, INK, MUTED, type Spec, WIDTH, withStyle } from "./style.ts";
import { FLATTEN, toRow, traceLayers } from "./traces.ts";

export function polarSpec(figure: PolarFigure, options: ChartOptions): Spec {
  const { zero = 0, directions = {} } = figure;
  const project = (angle: number, radius: number): { x: number; y: number } => ({
    x: radius * Math.cos((angle + zero) * Math.PI / 180),
    y: radius * Math.sin((angle + zero) * Math.PI / 180),
  });
  const rows = figure.traces.map((trace, index) => {
    const order = Array.from(trace.x, (_, i) => i).sort((a, b) => trace.x[a] - trace.x[b]);
    const points = [...order, ...order.slice(0, 1)].map((i) => project(trace.x[i], trace.y[i]));
    return toRow({ ...trace, error: undefined, x: points.map(({ x }) => x), y: points.map(({ y }) => y) }, index);
  });
  const largest = maximum(figure.traces.flatMap(({ y }) => Array.from(y)).filter((value) => value > 0).concat(1e-12));
  const decade = 10 ** Math.floor(Math.log10(largest / 5));
  const step = decade * [1, 2, 5, 10].find((size) => 5 * size * decade >= largest * (1 - 1e-9))!;
  const rings = Array.from({ length: Math.ceil(largest / step) }, (_, i) => Number(((i + 1) * step).toPrecision(6)));
  const outer = rings[rings.length - 1];
  const spokes = Array.from({ length: 8 }, (_, i) => 45 * i);
  const grid = [
    ...rings.flatMap((r, path) =>
      Array.from({ length: 73 }, (_, order) => ({ path, order, ...project(5 * order, r) }))
    ),
    ...spokes.flatMap((angle) =>
      [0, 1].map((order) => ({ path: -1 - angle, order, ...project(angle, order * outer) }))
    ),
  ];
  const texts = [
    ...spokes.map((angle) => ({
      text: `${angle}° ${directions[angle] ?? ""}`.trim(),
      ...project(angle, 1.17 * outer),
    })),
    ...rings.map((radius) => ({ text: String(radius), ...project(67.5 - zero, radius) })),
    { text: figure.radius, x: 0, y: -1.32 * outer },
  ];
  const scale = { domain: [-1.36 * outer, 1.36 * outer], nice: false };
  const position = Object.fromEntries(
    ["x", "y"].map((field) => [field, { field, type: "quantitative", scale, axis: null }]),
  );
  const tooltip = [
    { field: "angle", type: "quantitative", title: "Angle (°)", format: ".1f" },
    { field: "radius", type: "quantitative", title: figure.radius, format: ".4~g" },
  ];
  return withStyle(figure.title, {
    width: WIDTH + 30,
    height: WIDTH + 30,
    data: { values: rows },
    transform: [
      ...FLATTEN,
      { calculate: "hypot(datum.x, datum.y)", as: "radius" },
      { calculate: `(atan2(datum.y, datum.x) * 180 / PI - (${zero}) + 720) % 360`, as: "angle" },
    ],
    layer: [
      {
        data: { values: grid },
        mark: { type: "line", color: MUTED, strokeWidth: 0.7, opacity: 0.45, aria: false },
        encoding: { ...position, detail: { field: "path" }, order: { field: "order", type: "quantitative" } },
      },
      {
        data: { values: texts },
        mark: { type: "text", color: INK, fontSize: 12, aria: false },
        encoding: { ...position, text: { field: "text" } },
      },
      ...traceLayers(rows, position, tooltip, options),
    ],
  });
}
