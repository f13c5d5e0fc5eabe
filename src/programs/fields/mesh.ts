/** Where the values of a field lie, and how a place is read from them. A value's place is called its cell. */
import { locate } from "../../measure/series.ts";

export type Weights = [cell: number, weight: number][];

export interface Mesh {
  /** The place of each cell. */
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** The cells round a place with their weights, or none if the place is outside. */
  around(x: number, y: number): Weights;
  /** The cells nearest to a line of constant y, in any order. */
  along(y: number): number[];
  /** Such as "165 × 161 points". */
  description: string;
}

/** Values may be cells' means, so a grid reaches this many spacings beyond its outermost ones. */
const OVERHANG = 0.51;

/** The weights of the two nodes round a place on an increasing axis. One node alone stands for every place. */
export function axisWeights(nodes: ArrayLike<number>, at: number): Weights {
  if (nodes.length === 1) return [[0, 1]];
  const i = locate(nodes, at);
  const share = (at - nodes[i]) / (nodes[i + 1] - nodes[i]);
  if (!(share >= -OVERHANG && share <= 1 + OVERHANG)) return [];
  const inside = Math.max(0, Math.min(1, share));
  return [[i, 1 - inside], [i + 1, inside]];
}

/** A rectangular grid whose values are stored a row of constant y at a time. It interpolates bilinearly. */
export function gridMesh(columns: ArrayLike<number>, rows: ArrayLike<number>): Mesh {
  const width = columns.length;
  const cells = { length: width * rows.length };
  return {
    x: Float64Array.from(cells, (_, k) => columns[k % width]),
    y: Float64Array.from(cells, (_, k) => rows[Math.floor(k / width)]),
    around: (x, y) =>
      axisWeights(rows, y).flatMap(([j, b]) =>
        axisWeights(columns, x).map(([i, a]) => [j * width + i, a * b] as Weights[0])
      ),
    along(y): number[] {
      const [nearest] = axisWeights(rows, y).sort((a, b) => b[1] - a[1]);
      return nearest ? Array.from({ length: width }, (_, i) => nearest[0] * width + i) : [];
    },
    description: `${rows.length > 1 ? `${width} × ${rows.length}` : width} points`,
  };
}

/** The mean of a value over weighted cells, without those where it is NaN. */
export function weighted(weights: Weights, value: (cell: number) => number): number {
  let sum = 0;
  let total = 0;
  for (const [cell, weight] of weights) {
    const own = weight > 0 ? value(cell) : NaN;
    if (Number.isNaN(own)) continue;
    sum += weight * own;
    total += weight;
  }
  return sum / total;
}
