/** The amplitudes and phases of the carriers and their side bands at each gauge. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { scoreZigzag, suppliedColumns, ZIGZAG } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { fitHarmonics, type HarmonicFit, nearestTurn } from "../../src/measure/harmonics.ts";
import { type Series, tail } from "../../src/measure/series.ts";
import { maximum, mean, minimum } from "../../src/measure/statistics.ts";
import { linearWavenumber } from "../../src/solvers/spectral/mod.ts";
import { COMPONENTS, GAUGES, type Problem, WINDOW } from "./setup.ts";

export const quantities: Record<string, QuantitySpec> = {
  "level/worst": { description: "Largest distance of a gauge's mean level from still water", unit: "m", noise: 1e-8 },
  "level/*": { description: "Mean level above still water", unit: "m", noise: 1e-8 },
  "crest/*": { description: "Highest sample of the last three beats", unit: "m", noise: 1e-7 },
  "trough/*": { description: "Lowest sample of the last three beats", unit: "m", noise: 1e-7 },
  "crest-ratio/*": { description: "Mean of the highest 1 % of samples over that of the lowest 1 %", noise: 1e-6 },
  "sidebands/*": { description: "Root of the summed squares of the four sidebands", unit: "m", noise: 1e-8 },
  "faint/*": {
    description: "A sideband again, for gauges where it has only an upper limit",
    unit: "m",
    noise: 1e-8,
  },
  "phase/*": { description: "Lag of the sideband 2f2-f1 behind the carriers' beat", unit: "degrees", noise: 1e-3 },
  "travel/*": { description: "Time that a crest of f1 takes between the gauges", unit: "s", noise: 1e-6 },
  "group-travel/*": { description: "Time that the beat of f1 and f2 takes between them", unit: "s", noise: 1e-5 },
  ...ZIGZAG,
  ...Object.fromEntries(
    Object.entries(COMPONENTS).map(([name, frequency]) => [
      `${name}/*`,
      { description: `Amplitude at ${frequency.toFixed(3)} Hz`, unit: "m", noise: 1e-8 },
    ]),
  ),
};

const NAMES = GAUGES.map(({ name }) => name);

/** Crests over troughs. Each is a mean of many samples, so that noise does not pull the ratio towards 1. */
function crestRatio({ y }: Series): number {
  const sorted = Float64Array.from(y).sort();
  const count = Math.ceil(sorted.length / 100);
  return -mean(sorted.subarray(-count)) / mean(sorted.subarray(0, count));
}

export function measure(m: Measurement<Problem>): void {
  const window = (name: string): Series => tail(m.series("gauges", name), WINDOW);
  const fits: Record<string, HarmonicFit> = {};
  const fitAt = (name: string): HarmonicFit => fits[name] ??= fitHarmonics(window(name), Object.values(COMPONENTS));
  const phase = (name: string, component: string): number =>
    fitAt(name).phases[Object.keys(COMPONENTS).indexOf(component)];
  for (const name of NAMES) {
    m.putAll([...Object.keys(COMPONENTS), "level", "crest", "trough"].map((id) => `${id}/${name}`), () => {
      const { amplitudes, mean } = fitAt(name);
      return [...amplitudes, mean, maximum(window(name).y), minimum(window(name).y)];
    });
    for (const band of ["3f1-2f2", "2f1-f2", "3f2-2f1"]) m.put(`faint/${band}/${name}`, () => m.get(`${band}/${name}`));
    m.put(`crest-ratio/${name}`, () => crestRatio(window(name)));
    m.put(`sidebands/${name}`, () => Math.hypot(...fitAt(name).amplitudes.toSpliced(2, 2)));
    m.put(`phase/${name}`, () => {
      const lag = phase(name, "2f2-f1") - 2 * phase(name, "f2") + phase(name, "f1");
      return nearestTurn(lag * 180 / Math.PI, 360, 360);
    });
  }
  const { f1, f2 } = COMPONENTS;
  const wavenumber = (frequency: number): number => linearWavenumber(2 * Math.PI * frequency, m.problem.depth);
  const patterns = [
    { id: "travel", frequency: f1, k: wavenumber(f1), at: (name: string): number => phase(name, "f1") },
    {
      id: "group-travel",
      frequency: f2 - f1,
      k: wavenumber(f2) - wavenumber(f1),
      at: (name: string): number => phase(name, "f2") - phase(name, "f1"),
    },
  ];
  for (const { id, frequency, k, at } of patterns) {
    GAUGES.slice(1).forEach((to, i) => {
      const from = GAUGES[i];
      // Linear theory counts the whole periods.
      const turn = (): number => nearestTurn(at(to.name) - at(from.name), k * (to.x - from.x), 2 * Math.PI);
      m.put(`${id}/${from.name}-${to.name}`, () => turn() / (2 * Math.PI * frequency));
    });
  }
  scoreZigzag(m, NAMES, window);
  m.put("level/worst", () => {
    const levels = m.getAll(suppliedColumns(m, "gauges", NAMES).map((name) => `level/${name}`));
    return Math.max(...levels.map(Math.abs));
  });
}
