/** An experiment rebuilt from the folder that `export` wrote, and from nothing else. */
import { interpolate, locate, type Table } from "../measure/series.ts";
import { parseCsv } from "../records/csv.ts";
import { tabulated } from "./curve.ts";
import { type BedMotion, defineExperiment, type Experiment, type Side, type Sides } from "./experiment.ts";
import type { ExperimentJson, SideJson, WaveJson } from "./setup_json.ts";
import type { IncomingWave, InitialWave } from "./waves.ts";

/** The kinds of wave that their file defines. The others are defined by their numbers. */
const CURVES: Record<string, string[]> = {
  elevation: ["eta"],
  paddle: ["eta", "u"],
  piston: ["position"],
  surface: ["eta"],
};

/** The two axes of a table in which `inner` varies fastest. */
function axesOf(inner: ArrayLike<number>, outer: ArrayLike<number>): [number[], number[]] {
  const width = Array.from(outer).lastIndexOf(outer[0]) + 1;
  return [Array.from(inner).slice(0, width), Array.from(outer).filter((_, k) => k % width === 0)];
}

/** The node at or before a place, and how far the place is towards the next one. Beyond the ends it is held. */
function bracket(nodes: number[], at: number): [number, number] {
  const i = locate(nodes, at);
  return [i, Math.max(0, Math.min(1, (at - nodes[i]) / (nodes[i + 1] - nodes[i])))];
}

function bedOf({ x, y, z }: Table): Experiment["bed"] {
  if (!y) return (at) => interpolate({ x, y: z }, at);
  const [xs, ys] = axesOf(x, y);
  return (x, y) => {
    const [i, right] = bracket(xs, x);
    const [j, up] = bracket(ys, y);
    const along = (k: number): number => z[k] + right * (z[k + 1] - z[k]);
    return (1 - up) * along(j * xs.length + i) + up * along((j + 1) * xs.length + i);
  };
}

/** Catmull and Rom's cubic through even nodes, whose slope is continuous. */
function smooth(nodes: number[], value: (i: number) => number, at: number): number {
  const [i, u] = bracket(nodes, at);
  const here = value(i);
  const rise = value(i + 1) - here;
  const before = i > 0 ? here - value(i - 1) : rise;
  const after = i + 2 < nodes.length ? value(i + 2) - here - rise : rise;
  return here + u * (rise + (1 - u) * ((1 - u) * (before - rise) + u * (rise - after)) / 2);
}

function bedMotionOf(table: Table, bed: Experiment["bed"]): BedMotion {
  const [xs, ts] = axesOf(table.x, table.t);
  const lift = (x: number, t: number): number =>
    x > xs.at(-1)! ? 0 : smooth(ts, (n) => smooth(xs, (i) => table.depth[i] - table.depth[n * xs.length + i], x), t);
  const dt = 1e-4 * (ts[1] - ts[0]);
  return {
    level: (x, t) => bed(x, 0) + lift(x, t),
    rate: (x, t) => (lift(x, t) - lift(x, t - dt)) / dt,
    samples: { x: xs, t: ts },
  };
}

/**
 * @param read Gives the text of a file in the folder.
 * @throws {RangeError} If the folder is not that of a flume or a basin.
 */
export function experimentFromFolder(read: (file: string) => string): Experiment {
  const json: ExperimentJson = JSON.parse(read("setup.json"));
  if (!json.sides) throw new RangeError("setup.json has no sides: it does not describe a flume or a basin");
  const waveOf = ({ file, ...plain }: WaveJson): unknown => {
    const table = parseCsv(read(file));
    const [x] = Object.values(table);
    const curves = (CURVES[plain.kind] ?? []).map((column) => [column, tabulated(() => ({ x, y: table[column] }))]);
    return { ...plain, ...Object.fromEntries(curves) };
  };
  const sideOf = ({ kind, wave }: SideJson): Side =>
    kind === "incoming" ? { incoming: waveOf(wave!) as IncomingWave } : kind;
  const { left, right, bottom, top } = json.sides;
  const bed = bedOf(parseCsv(read("bed.csv")));
  return defineExperiment({
    ...json,
    domain: { x: [left!.at, right!.at], y: bottom && [bottom.at, top!.at] },
    bed,
    bedMotion: json.bedMotion && bedMotionOf(parseCsv(read(json.bedMotion.file)), bed),
    sides: Object.fromEntries(
      Object.entries(json.sides).map(([name, side]) => [name, sideOf(side)]),
    ) as unknown as Sides,
    initial: json.initial && waveOf(json.initial) as InitialWave,
  });
}
