/** Sidebands, envelopes and groups down the tank. */
import type { Figure, RunView, Trace, View } from "../../src/harness/case/figure.ts";
import { fitHarmonics } from "../../src/measure/harmonics.ts";
import { linspace, type Series } from "../../src/measure/series.ts";
import { BEAT, COMPONENTS, GAUGES, type Problem, WINDOW } from "./setup.ts";

type Runs = RunView<Problem>[];

function sidebands(runs: Runs, id: string, title: string, caption: string, components: string[]): Figure {
  const x = GAUGES.map((gauge) => gauge.x);
  const traces = components.flatMap((component): Trace[] => {
    const ids = GAUGES.map(({ name }) => `${component}/${name}`);
    const checks = ids.map((id) => runs[0]?.checks.find((check) => check.quantity === id));
    const panel = `${component.replace("-", " − ")} = ${COMPONENTS[component].toFixed(3)} Hz`;
    return [
      ...runs.map((run): Trace => (
        { label: run.label, panel, x, y: ids.map((id) => 1000 * (run.quantities[id] ?? NaN)), marks: "both" }
      )),
      {
        label: "HOS-NWT (computed)",
        kind: "reference",
        marks: "points",
        panel,
        x,
        y: checks.map((check) => 1000 * (check?.reference ?? NaN)),
        error: checks.map((check) => 1000 * (check?.tolerance ?? 0)),
      },
    ];
  });
  return { kind: "lines", id, title, caption, x: { title: "Distance (m)" }, y: { title: "Amplitude (mm)" }, traces };
}

/** The scored window of a gauge, if it could be measured. */
function scored(run: RunView<Problem>, name: string): Series | undefined {
  const series = run.series("gauges", name);
  if (!series || run.quantities[`f1/${name}`] === undefined) return undefined;
  const start = series.x[series.x.length - 1] - WINDOW, first = Array.from(series.x).findIndex((t) => t >= start);
  return { x: Array.from(series.x).slice(first), y: Array.from(series.y).slice(first) };
}

/** The modulus of the waves' band over one beat, and the time at which the two main trains are in phase. */
function envelope(series: Series): { centre: number; at(t: number): number } {
  const { f1, f2 } = COMPONENTS, frequencies = Array.from({ length: 12 }, (_, n) => f1 + (n - 4) * (f2 - f1));
  const { amplitudes, phases } = fitHarmonics(series, frequencies);
  const inPhase = (phases[5] - phases[4]) / (2 * Math.PI) * BEAT;
  const sum = (wave: (angle: number) => number, t: number): number =>
    amplitudes.reduce((total, a, n) => total + a * wave(2 * Math.PI * frequencies[n] * t - phases[n]), 0);
  return {
    centre: inPhase + BEAT * Math.ceil((series.x[0] + BEAT - inPhase) / BEAT),
    at: (t) => Math.hypot(sum(Math.cos, t), sum(Math.sin, t)),
  };
}

/** Each run's clock is set by its first gauge, so that the differences in travel time down the tank stay visible. */
function groups(runs: Runs, kind: "envelopes" | "gauges"): Figure {
  const t = linspace(-BEAT, BEAT, 241);
  const traces = runs.flatMap((run) => {
    const windows = GAUGES.flatMap(({ name, x }) => {
      const series = scored(run, name);
      return series ? [{ series, panel: `x = ${x} m`, ...envelope(series) }] : [];
    });
    return windows.map(({ series, panel, at }): Trace => {
      const { centre } = windows[0];
      return kind === "envelopes"
        ? { label: run.label, panel, x: t, y: t.map((t) => at(centre + t)) }
        : { label: run.label, panel, x: Array.from(series.x, (t) => t - centre), y: series.y };
    });
  });
  return {
    kind: "lines",
    id: kind,
    title: kind === "envelopes" ? "Envelopes down the tank" : "Groups down the tank",
    caption: kind === "envelopes"
      ? "The groups sharpen and lose their symmetry, and arrive earlier than linear theory has them."
      : "Two beats at each gauge, from the middle of a group at the first. The waves are steepest near 140 m.",
    x: { title: "Time (s)", domain: [-BEAT, BEAT] },
    y: { title: kind === "envelopes" ? "Envelope (m)" : "Elevation (m)" },
    traces,
  };
}

export function figures({ runs }: View<Problem>): Figure[] {
  const caption = "Bars are the tolerances. The reference is another program's result, not a measurement.";
  return [
    sidebands(runs, "sidebands", "Sidebands down the tank", caption, ["2f1-f2", "2f2-f1", "3f1-2f2", "3f2-2f1"]),
    sidebands(runs, "carriers", "The two main trains down the tank", caption, ["f1", "f2"]),
    groups(runs, "envelopes"),
    groups(runs, "gauges"),
  ];
}
