/** The wave asked for, and the smallest square that holds it. Lengths are in units of the period over 2π, and g = 1. */
import { gridTable, periodicGrid } from "../../src/measure/grid_table.ts";
import type { Table } from "../../src/measure/series.ts";

export type Problem = { depth: number; r: number; s: number; amplitude: number };

export function linearFrequency({ depth, r, s }: Problem): number {
  return Math.sqrt(Math.hypot(r, s) * Math.tanh(Math.hypot(r, s) * depth));
}

/** How often the wave repeats along a side: the greatest common divisor of r and s. */
export function repeats({ r, s }: Problem): number {
  return [4, 3, 2, 1].find((n) => r % n === 0 && s % n === 0)!;
}

/**
 * The modes that the wave can excite, up to the index `top` on its own square, with the wave's own first. A larger `top`
 * only appends to the list.
 */
export function pairsOf(p: Problem, top: number): [number, number][] {
  const r = p.r / repeats(p), s = p.s / repeats(p), pairs: [number, number][] = [[r, s]];
  for (let j = 1; j <= top; j++) {
    for (let i = 0; i <= j; i++) {
      if ((i !== r || j !== s) && ((r + s) % 2 === 1 || (i + j) % 2 === 0)) pairs.push([i, j]);
    }
  }
  return pairs;
}

/** A field on the whole square of side 2π, as a table for plotting. */
export function pictureOf(name: string, field: (x: number, y: number) => number): Table {
  const x = periodicGrid(64);
  return gridTable(["y", "x", name], x, x, Array.from(x, (y) => x.map((at) => field(at, y))));
}
