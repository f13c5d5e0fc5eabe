/** Finds values that a live run cannot give: a gauge that never moves, and gauges that all stop dead. */
import type { Series } from "../../measure/series.ts";

/** Fewer equal samples than this may be chance. */
const LEAST_STILL = 3;
/** A gauge that holds one value over this share of its rows has moved only at its start. */
const NEVER = 0.95;

/** The first row of the stretch of equal values in which a series ends. */
function stillFrom({ y }: Series): number {
  let row = y.length - 1;
  while (row > 0 && y[row - 1] === y[row]) row--;
  return row;
}

/**
 * Whether a gauge was in full motion up to this row. A wave that dies away in rounded output comes to rest by single
 * steps of its last digit, and so does a shoreline that moves from cell to cell.
 */
function stopsDead({ y }: Series, row: number): boolean {
  const step = (i: number): number => Math.abs(y[i] - y[i - 1]);
  let finest = Infinity;
  for (let i = 1; i <= row; i++) if (step(i) > 0) finest = Math.min(finest, step(i));
  return step(row) > 2.5 * finest && step(row - 1) > 0 && step(row - 2) > 0;
}

/** The table, with such values marked as dead. `cut` then refuses a window that holds any. */
export function markStillness(table: Record<string, Series>, axis: string, notes: Set<string>): Record<string, Series> {
  const gauges = Object.keys(table).filter((name) => name !== axis)
    .map((name) => ({ name, series: table[name], from: stillFrom(table[name]) }));
  const marked = { ...table };
  const moving = gauges.filter(({ name, series, from }) => {
    if (from > (1 - NEVER) * series.y.length) return true;
    marked[name] = { ...series, dead: { from: -Infinity, why: `never moves from ${series.y[from]}` } };
    return false;
  });
  const stopped = moving.every(({ series, from }) => series.y.length - from >= LEAST_STILL) &&
    moving.some(({ series, from }) => stopsDead(series, from));
  if (!stopped) return marked;
  const last = moving.reduce((a, b) => b.series.x[b.from] > a.series.x[a.from] ? b : a);
  const { x, origin } = last.series;
  const from = x[last.from];
  for (const { name, series } of moving) {
    marked[name] = { ...series, dead: { from, why: `holds exactly still from ${from}, as after a crash` } };
  }
  const line = origin?.lines ? `, line ${origin.lines[last.from]}` : "";
  notes.add(`${origin?.file}${line}: every gauge holds exactly still from time ${from} on, which counts as a gap.`);
  return marked;
}
