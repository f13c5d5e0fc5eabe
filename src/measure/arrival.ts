/** When a wave arrives, which places a scored window on any clock. */
import { Unmeasurable } from "../errors.ts";
import type { Series } from "./series.ts";
import { peak } from "./statistics.ts";

/**
 * When a series first rises through `fraction` of its highest value. Unlike the time of the crest, this does not jump
 * between an incident and a reflected wave of like height. Missing values are passed over: cut the window afterwards.
 *
 * @throws {Unmeasurable} If it has no crest above 0, or starts above that level.
 */
export function arrival(series: Series, fraction: number): number {
  const { x, y, name = "the series" } = series;
  const level = fraction * peak(series).y;
  if (!(level > 0)) throw new Unmeasurable(`${name} never rises above still water`);
  let i = 0;
  while (!(y[i] >= level)) i++;
  if (i === 0) throw new Unmeasurable(`${name} starts at ${y[0]}, not at still water: check its datum and its start`);
  return Number.isFinite(y[i - 1]) ? x[i] - (x[i] - x[i - 1]) * (y[i] - level) / (y[i] - y[i - 1]) : x[i];
}
