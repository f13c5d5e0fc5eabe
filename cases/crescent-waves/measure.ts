/** Su's ratios on a section of the crescents, and the marks of the two short-crested patterns. */
import { Unmeasurable } from "../../src/errors.ts";
import { scoreZigzag } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { periodicGrid } from "../../src/measure/grid_table.ts";
import { durationError } from "../../src/measure/history.ts";
import { cut, interpolate } from "../../src/measure/series.ts";
import { maximum, mean, minimum } from "../../src/measure/statistics.ts";
import { dot, maxAbs } from "../../src/numerics/vectors.ts";
import { pattern, type Problem } from "./patterns.ts";

export const RATIOS = ["spacing", "h11/h12", "h21/h22", "h11/h21", "slope"];

/** The extreme of each stretch of a periodic section that lies on one side of zero, the largest first. */
function extremes(x: Float64Array, eta: Float64Array, side: number): { x: number; eta: number }[] {
  const n = eta.length, start = eta.findIndex((value) => value * side <= 0), found: { x: number; eta: number }[] = [];
  for (let j = 1, inside = false; j <= n && start >= 0; j++) {
    const i = (start + j) % n, height = eta[i] * side;
    if (height > 0 && !inside) found.push({ x: x[i], eta: eta[i] });
    else if (height > 0 && height > found[found.length - 1].eta * side) {
      found[found.length - 1] = { x: x[i], eta: eta[i] };
    }
    inside = height > 0;
  }
  return found.sort((a, b) => side * (b.eta - a.eta));
}

/**
 * A section holds a high and a low crest, and a deep and a shallow trough. h11 and h12 go from the high crest to the deep
 * and the shallow trough, h21 and h22 from the low crest to the shallow and the deep one. The spacing is the longer
 * distance between troughs over the shorter.
 */
function suRatios(x: Float64Array, eta: Float64Array, length: number): number[] {
  const crests = extremes(x, eta, 1), troughs = extremes(x, eta, -1);
  if (crests.length !== 2 || troughs.length !== 2) {
    throw new Unmeasurable(`the section has ${crests.length} crests and ${troughs.length} troughs, not two of each`);
  }
  const [high, low] = crests.map((crest) => crest.eta), [deep, shallow] = troughs.map((trough) => trough.eta);
  const apart = Math.abs(troughs[0].x - troughs[1].x);
  return [
    Math.max(apart, length - apart) / Math.min(apart, length - apart),
    (high - deep) / (high - shallow),
    (low - shallow) / (low - deep),
    (high - deep) / (low - shallow),
    maxAbs(x.subarray(1).map((next, i) => (eta[i + 1] - eta[i]) / (next - x[i]))),
  ];
}

export function measure(m: Measurement<Problem>): void {
  const { lengthX, lengthY, eta } = pattern(m.problem, m.condition);
  const section = (name: string): { x: Float64Array; y: Float64Array } => {
    const series = m.series("sections", name);
    cut(series, series.x[0], series.x[0] + lengthX - series.maxStep!);
    return cut(series, series.x[0], Math.min(series.x[0] + lengthX, series.x[series.x.length - 1]));
  };
  const range = (name: string): number => maximum(section(name).y) - minimum(section(name).y);
  if (m.condition === "crescent") m.putAll(RATIOS, () => suRatios(section("half").x, section("half").y, lengthX));
  else {
    m.put("node", () => range("quarter") / range("half"));
    m.put("asymmetry", () => -maximum(section("half").y) / minimum(section("half").y));
  }
  scoreZigzag(m, ["half"], section);
  const x = periodicGrid(128, lengthX);
  const even = (name: string): Float64Array => {
    const given = section(name);
    return x.map((at) => interpolate(given, given.x[0] + at));
  };
  if (m.condition !== "hexagonal") m.put("level", () => mean(even("half")) / m.problem.amplitude);
  if (m.condition === "rectangular") {
    m.put("first-harmonic", () => {
      const parts = [Math.cos, Math.sin].map((wave) =>
        dot(even("half"), x.map((at) => wave(2 * Math.PI * at / lengthX)))
      );
      return 2 * Math.hypot(...parts) / x.length / m.problem.amplitude;
    });
  }
  m.put("duration/error", () => durationError(m.column("history", "t"), m.problem.duration));
  m.put("start/energy", () => {
    const variance = mean(periodicGrid(8, lengthY).map((y) => mean(x.map((at) => eta(at, y) ** 2))));
    return m.column("history", "energy")[0] / variance - 1;
  });
  m.put("energy", () => {
    const energy = m.column("history", "energy");
    if (energy.length < 2) throw new Unmeasurable("the energy's history has only one row");
    return maxAbs(energy.map((value) => value / energy[0] - 1));
  });
}
