/** What an outside model needs to run the composite beach. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace, type Series } from "../../src/measure/series.ts";
import type { Records } from "../../src/records/store.ts";
import { solitaryWave } from "../../src/solvers/green_naghdi/mod.ts";
import { bed, DEPTH, entrance, isLinear, PLACES, type Problem, WALL } from "./flume.ts";
import { gaugePath, incidentWave } from "./laboratory.ts";

export function setup({ height }: Problem, condition: string, records: Records): Setup {
  const from = entrance(condition);
  const waves: Setup["waves"] = {};
  const offer = (name: string, description: string, { x, y }: Series): void => {
    waves[name] = { description, units: { t: "s", eta: "m" }, table: { t: x, eta: y } };
  };
  if (records.has(gaugePath(condition))) {
    offer("gauge-4", `The measured wave at x = ${from} m`, incidentWave(records.rows(gaugePath(condition))));
  }
  if (!isLinear(condition)) {
    const wave = solitaryWave(height * DEPTH, DEPTH);
    const t = linspace(0, 10, 501);
    offer("solitary", `A solitary wave at x = ${from} m`, {
      x: t,
      y: t.map((time) => wave.at(wave.speed * (5 - time)).eta),
    });
  }
  return {
    instructions: [
      isLinear(condition)
        ? "Solve the linear shallow-water equations, without dispersion or friction. Send in the wave that gauge 4 " +
          `measured at x = ${from} m, which is exported when the raw records are at hand.`
        : `Send a solitary wave ${
          (1000 * height * DEPTH).toFixed(1)
        } mm high towards +x, or else the wave that gauge 4 ` +
          `measured at x = ${from} m, which is exported when the raw records are at hand.`,
      `A vertical wall stands at x = ${WALL} m, and the reflected wave leaves through the other end.`,
      "Record the surface at gauges 5 to 10 and at the wall, from 3 s before the wave reaches gauge 5 until 19 s after. " +
      "Any clock will do. The steep crests need a sample every 0.02 s or so.",
    ].join("\n\n"),
    domain: { x: [from, WALL] },
    bed,
    spacing: 0.01,
    gauges: PLACES,
    waves,
  };
}
