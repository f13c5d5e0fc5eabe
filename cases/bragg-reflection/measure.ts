/** The peak of the reflection, and its distance from theory. */
import { Unmeasurable } from "../../src/errors.ts";
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { vertex } from "../../src/measure/extremum.ts";
import { cut, interpolate, type Series } from "../../src/measure/series.ts";
import { maximum, mean } from "../../src/measure/statistics.ts";
import { rootMeanSquare } from "../../src/measure/waveform.ts";
import { meiReflection, NEAR, type Problem, RATIOS } from "./theory.ts";

/** The top of the parabola through the highest sample and its neighbours: its place and its height. */
function summit({ x, y }: Series): number[] {
  const i = Array.from(y).indexOf(maximum(y));
  if (i < 1 || i > x.length - 2) throw new Unmeasurable("the reflection has no peak between 0.8 and 1.2");
  return vertex(x, y, i);
}

export const quantities: Record<string, QuantitySpec> = {
  "peak/ratio": { description: "2k/kb of the greatest reflection", noise: 1e-7 },
  "peak/reflection": { description: "The greatest reflection coefficient", noise: 1e-7 },
  "reflection/*": { description: "Reflection coefficient at this 2k/kb", noise: 1e-7 },
  "mei/peak": { description: "The greatest reflection less that of Mei's theory", noise: 1e-7 },
  "mei/rms": { description: "Rms difference from Mei's theory, for 2k/kb from 0.94 to 1.06", noise: 1e-7 },
  "mei/curve": { description: "Rms difference from Mei's theory, for 2k/kb from 0.8 to 1.2", noise: 1e-7 },
  "mei/transmission": { description: "The same for the transmission, which theory gives as √(1 − R²)", noise: 1e-7 },
  "energy": { description: "Largest departure of R² + T² from 1", noise: 1e-7 },
};

export function measure(m: Measurement<Problem>): void {
  const curve = (column: string): Series => cut(m.series("curve", column), 0.8, 1.2);
  m.putAll(["peak/ratio", "peak/reflection"], () => summit(curve("reflection")));
  for (const ratio of [0.9, 0.97, 0.98, 0.99, 1, 1.01, 1.1]) {
    m.put(`reflection/${ratio.toFixed(2)}`, () => interpolate(curve("reflection"), ratio));
  }
  m.put("mei/peak", () => m.get("peak/reflection") - meiReflection(m.problem, 1));
  m.put("mei/rms", () => {
    const reflection = curve("reflection");
    return Math.sqrt(
      mean(NEAR.map((ratio) => (interpolate(reflection, ratio) - meiReflection(m.problem, ratio)) ** 2)),
    );
  });
  const distance = (column: string, theory: (reflection: number) => number): number => {
    const found = curve(column);
    return rootMeanSquare(RATIOS.map((ratio) => interpolate(found, ratio) - theory(meiReflection(m.problem, ratio))));
  };
  m.put("mei/curve", () => distance("reflection", (reflection) => reflection));
  m.put("mei/transmission", () => distance("transmission", (reflection) => Math.sqrt(1 - reflection ** 2)));
  m.put("energy", () => {
    const reflection = curve("reflection"), transmission = curve("transmission");
    const flux = Array.from(reflection.x, (ratio, i) => reflection.y[i] ** 2 + interpolate(transmission, ratio) ** 2);
    return maximum(flux.map((total) => Math.abs(total - 1)));
  });
}
