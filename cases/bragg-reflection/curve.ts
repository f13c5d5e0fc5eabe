/** From the gauges of each run to the incident, reflected and transmitted waves. */
import { fitHarmonics } from "../../src/measure/harmonics.ts";
import { type Table, type Tables, tail } from "../../src/measure/series.ts";
import { GRAVITY } from "../../src/solvers/gravity.ts";
import { APPROACH, DEPTH, patchLength, type Problem, RATIOS, RIPPLE_WAVENUMBER } from "./theory.ts";

/** Gauges spread evenly over half a wavelength make the least-squares split into two directions a plain mean. */
const GAUGES_IN_ROW = 8;
/** The rows of gauges stand this far inside the ends of the flume [m]. */
const MARGIN = 0.5;
/** The last periods of a run, to which its harmonics are fitted. */
const FITTED_PERIODS = 8;

type Row = { name: string; x: number }[];

/** The wave of one ratio 2k/kb, and the gauges before and behind the ripples. */
export function waveAt(
  problem: Problem,
  ratio: number,
): { k: number; period: number; length: number; before: Row; behind: Row } {
  const k = ratio * RIPPLE_WAVENUMBER / 2;
  const length = patchLength(problem) + 2 * APPROACH;
  const row = (name: string, from: number): Row =>
    Array.from(
      { length: GAUGES_IN_ROW },
      (_, i) => ({ name: `${name}${i + 1}`, x: from + Math.PI / k * i / GAUGES_IN_ROW }),
    );
  return {
    k,
    period: 2 * Math.PI / Math.sqrt(GRAVITY * k * Math.tanh(k * DEPTH)),
    length,
    before: row("before", MARGIN),
    behind: row("behind", length - MARGIN - Math.PI / k),
  };
}

function scatter(problem: Problem, ratio: number, gauges: Table): { reflection: number; transmission: number } {
  const { k, period, before, behind } = waveAt(problem, ratio);
  const amplitude = (row: Row, direction: number): number => {
    let real = 0;
    let imaginary = 0;
    for (const { name, x } of row) {
      const steady = tail({ x: gauges.t, y: gauges[name] }, FITTED_PERIODS * period);
      const { amplitudes, phases } = fitHarmonics(steady, [1 / period]);
      real += amplitudes[0] * Math.cos(phases[0] - direction * k * x);
      imaginary += amplitudes[0] * Math.sin(phases[0] - direction * k * x);
    }
    return Math.hypot(real, imaginary) / row.length;
  };
  const incident = amplitude(before, 1);
  return { reflection: amplitude(before, -1) / incident, transmission: amplitude(behind, 1) / incident };
}

/** The table `curve`, from the tables of the runs, which are named by their ratio. */
export function curveOf(problem: Problem, runs: Record<string, Tables>): Table {
  const waves = RATIOS.map((ratio) => scatter(problem, ratio, runs[ratio].gauges));
  return {
    ratio: RATIOS,
    reflection: waves.map(({ reflection }) => reflection),
    transmission: waves.map(({ transmission }) => transmission),
  };
}
