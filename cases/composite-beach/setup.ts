/** The wave that enters the flume, and the files that offer it in other forms. */
import { tabulated } from "../../src/experiment/curve.ts";
import type { Description } from "../../src/experiment/experiment.ts";
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import type { SolveContext } from "../../src/models/model.ts";
import type { Records } from "../../src/records/store.ts";
import { solitaryWave } from "../../src/solvers/green_naghdi/solitary.ts";
import { DEPTH, entrance, GAUGES, isLinear, type Problem, WINDOW } from "./flume.ts";
import { gaugePath, incidentWave } from "./laboratory.ts";

/** The times [s] of the part of gauge 4's record that holds the incident wave alone. */
const RECORD = { start: 265.05, end: 275 };
/** At the start a solitary wave's crest is this many of its widths, and this many seconds more, before gauge 5. */
const LEAD = { widths: 3, seconds: 2 };
/** A run lasts this long beyond the scored window [s], so that its clock can be shifted. */
const SPARE = 1.5;

type Entry = Pick<Description, "sides" | "start" | "duration">;

/** A solitary wave that starts clear of the slope, and early enough for the scored window. */
export function solitaryEntry({ height }: Problem, condition: string): Entry {
  const { speed, decay } = solitaryWave(height * DEPTH, DEPTH);
  const atGauge5 = LEAD.widths / decay / speed + LEAD.seconds;
  const arrival = atGauge5 - (GAUGES[0].x - entrance(condition)) / speed;
  return {
    sides: { left: { incoming: { kind: "solitary", height: height * DEPTH, arrival } }, right: "wall" },
    duration: atGauge5 + WINDOW[1] + SPARE,
  };
}

function measuredDescription(condition: string): string {
  return `The measured wave at x = ${entrance(condition)} m`;
}

/** The wave that gauge 4 measured. */
export function measuredEntry(condition: string, input: SolveContext["input"]): Entry {
  const eta = tabulated(() => incidentWave(input(gaugePath(condition))));
  const description = measuredDescription(condition);
  return {
    sides: { left: { incoming: { kind: "elevation", eta, file: "gauge-4", description } }, right: "wall" },
    start: RECORD.start,
    duration: RECORD.end - RECORD.start + WINDOW[1],
  };
}

/** The solitary wave on a clock that is the same for every height, and the measured wave if the records are at hand. */
export function furtherFiles({ height }: Problem, condition: string, records: Records): Setup["waves"] {
  if (isLinear(condition)) return {};
  const units = { t: "s", eta: "m" };
  const wave = solitaryWave(height * DEPTH, DEPTH);
  const t = linspace(0, 10, 501);
  const measured = records.has(gaugePath(condition)) && incidentWave(records.rows(gaugePath(condition)));
  return {
    ...measured &&
      { "gauge-4": { description: measuredDescription(condition), units, table: { t: measured.x, eta: measured.y } } },
    solitary: {
      description: "The incoming wave again, with its crest at t = 5 s",
      units,
      table: { t, eta: t.map((time) => wave.at(wave.speed * (5 - time)).eta) },
    },
  };
}
