/** A case's gauges from a program's own stations, which are matched by their places. */
import type { Experiment } from "../../experiment/experiment.ts";
import type { Gauge } from "../../experiment/probes.ts";
import type { Table } from "../../measure/series.ts";
import { type Frame, levelInCase, timeInCase, toFiles } from "../frame.ts";
import { folded } from "../tank.ts";
import type { Weights } from "./mesh.ts";
import type { Stations } from "./output.ts";

/** A station that is within this share of its reach stands on the gauge. */
const ON_THE_SPOT = 1e-3;

/** The gauges that have stations on them or round them. Nothing, if none has. */
export function stationTable(
  stations: Stations,
  gauges: readonly Gauge[],
  frame: Frame,
  experiment: Experiment,
): Table | undefined {
  const all = stations.read();
  const near = (x: number, y: number): Weights => {
    const place = toFiles(frame, x, y);
    const weights = all.map(({ x, y }, i): Weights[0] => {
      const share = (offset: number, axis: number): number => Math.max(0, 1 - Math.abs(offset) / stations.reach[axis]);
      return [i, share(x - place[0], 0) * (experiment.domain.y ? share(y - place[1], 1) : 1)];
    }).filter(([, weight]) => weight > 0);
    const exact = weights.find(([, weight]) => weight > 1 - ON_THE_SPOT);
    return exact ? [exact] : weights;
  };
  const found = gauges.map(({ name, x, y = 0 }) => {
    const direct = near(x, y);
    return { name, weights: direct.length > 0 ? direct : near(...folded(experiment, x, y)) };
  }).filter(({ weights }) => weights.length > 0);
  if (found.length === 0) return undefined;
  const { time } = found.flatMap(({ weights }) => weights.map(([i]) => all[i])).reduce((a, b) =>
    b.time.length < a.time.length ? b : a
  );
  const column = (weights: Weights): number[] => {
    const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
    return time.map((_, row) =>
      levelInCase(frame, weights.reduce((sum, [i, weight]) => sum + weight * all[i].level[row], 0) / total)
    );
  };
  return {
    t: time.map((t) => timeInCase(frame, t)),
    ...Object.fromEntries(found.map(({ name, weights }) => [name, column(weights)])),
  };
}
