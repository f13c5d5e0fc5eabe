/** Speeds and amplitudes from the gauges, over those of exact linear theory. */
import { Unmeasurable } from "../../src/errors.ts";
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { scoreZigzag, ZIGZAG } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { fitHarmonics } from "../../src/measure/harmonics.ts";
import { type Series, tail } from "../../src/measure/series.ts";
import { maximum } from "../../src/measure/statistics.ts";
import { GRAVITY, groupVelocity } from "../../src/solvers/spectral/mod.ts";
import { PERIOD, type Problem, SLOPE_WINDOW, stationDepth, STATIONS, TANKS, tankWindow } from "./setup.ts";

/** Cycles a second, from the first and last rise through still water. A rise counts only after a real trough. */
function frequency({ x, y, name }: Series): number {
  const trough = -maximum(y) / 2, rises: number[] = [];
  for (let i = 1, armed = false; i < x.length; i++) {
    armed ||= y[i - 1] < trough;
    if (!armed || y[i] < 0 || y[i - 1] >= 0) continue;
    rises.push(x[i] - (x[i] - x[i - 1]) * y[i] / (y[i] - y[i - 1]));
    armed = false;
  }
  if (rises.length < 2) throw new Unmeasurable(`${name} does not swing about still water: check its datum`);
  return (rises.length - 1) / (rises.at(-1)! - rises[0]);
}

function standingWaves(m: Measurement<Problem>): void {
  const k = Math.PI / m.problem["tank-length"];
  for (const { name, kh } of TANKS) {
    m.putAll([`speed/${name}`, `amplitude/${name}`], () => {
      const series = tail(m.series("gauges", name), tankWindow(m.problem)), cycles = frequency(series);
      const [amplitude] = fitHarmonics(series, [cycles]).amplitudes;
      return [2 * Math.PI * cycles / Math.sqrt(GRAVITY * k * Math.tanh(kh)), amplitude / m.problem.amplitude];
    });
    m.put(`own-speed/${name}`, () => m.get(`speed/${name}`));
    scoreZigzag(m, [name], () => tail(m.series("gauges", name), tankWindow(m.problem)));
  }
}

/** The amplitude that keeps the energy flux, up to a constant factor. */
export function shoaled(kh: number): number {
  const depth = stationDepth(kh);
  return 1 / Math.sqrt(groupVelocity(kh / depth, depth));
}

function shoaling(m: Measurement<Problem>): void {
  const [deepest, shallowest] = [STATIONS[0], STATIONS.at(-1)!];
  for (const { name, kh } of STATIONS) {
    m.putAll([`amplitude/${name}`, `level/${name}`], () => {
      const { amplitudes, mean } = fitHarmonics(tail(m.series("gauges", name), SLOPE_WINDOW), [1 / PERIOD]);
      return [amplitudes[0] / m.problem.amplitude, mean / m.problem.amplitude];
    });
    m.put(`height/${name}`, () => m.get(`amplitude/${name}`) * shoaled(deepest.kh) / shoaled(kh));
    scoreZigzag(m, [name], () => tail(m.series("gauges", name), SLOPE_WINDOW));
  }
  m.put("incident", () => m.get(`amplitude/${deepest.name}`));
  for (const { name, kh } of STATIONS.slice(0, -1)) {
    m.put(`shoaling/${name}`, () => {
      const [here, ashore] = m.getAll([`amplitude/${name}`, `amplitude/${shallowest.name}`]);
      return ashore / here / (shoaled(shallowest.kh) / shoaled(kh));
    });
  }
}

export const quantities: Record<string, QuantitySpec> = {
  "speed/*": { description: "Phase speed over that of exact linear theory", noise: 1e-7 },
  "own-speed/*": { description: "The same ratio, for comparison with the model's own relation", noise: 1e-7 },
  "amplitude/*": { description: "Amplitude over the one that was asked for", noise: 1e-6 },
  "level/*": { description: "Mean level over the amplitude that was asked for", noise: 1e-6 },
  "incident": { description: "Amplitude at the deep end over the one that was asked for", noise: 1e-6 },
  "height/*": { description: "Amplitude over that to which exact theory shoals the wave asked for", noise: 1e-6 },
  ...ZIGZAG,
  "shoaling/*": { description: "Gain in amplitude from here to kh = 0.5, over that of exact theory", noise: 1e-6 },
};

export function measure(m: Measurement<Problem>): void {
  if (m.condition === "phase-speed") standingWaves(m);
  else shoaling(m);
}
