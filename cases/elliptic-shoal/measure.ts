/** Amplitudes along each section, over the incident amplitude. */
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { scoreZigzag, ZIGZAG } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { cut, interpolate, type Series } from "../../src/measure/series.ts";
import { maximum, mean, minimum } from "../../src/measure/statistics.ts";
import { average, centroid, smoothed } from "../../src/measure/waveform.ts";
import type { Records } from "../../src/records/store.ts";
import { BASINS, type Problem, type Section } from "./basins.ts";

/** The incident amplitude of Berkhoff's tables [mm]. */
const INCIDENT = 23.2;

export function recordPath({ name, table }: Section): string {
  if (name === "transect") return "vincent-briggs-shoal/Vin_Nonbr.txt";
  return `berkhoff-shoal/${table === "across" ? name : "section678"}.dat`;
}

export function record(records: Records, section: Section): Series {
  const rows = records.rows(recordPath(section));
  if (section.name === "transect") return { x: rows.map(([y]) => y - 12.5), y: rows.map(([, ratio]) => ratio) };
  // Sections 6 to 8 share a file, which gives −x.
  const [sign, column] = section.table === "along" ? [-1, 2 + section.at / 2] : [1, 1];
  return { x: rows.map((row) => sign * row[0] + 0), y: rows.map((row) => row[column] / INCIDENT) };
}

/** The lines that cross a node, where the waves all but cancel. */
const NODAL = ["section4", "section5", "section6"];

const SHAPES = ["first-third", "middle-third", "last-third", "focus"];

/** The values of `SHAPES`, which say where on a line the waves are high. */
function shapes(profile: Series, [from, to]: [number, number]): number[] {
  const third = (to - from) / 3;
  const means = [0, 1, 2].map((i) => average(profile, from + i * third, from + (i + 1) * third));
  return [...means, centroid(smoothed(profile, from, to, 0.5), 0.6).centre - from];
}

export const quantities: Record<string, QuantitySpec> = {
  "highest/*": { description: "Largest amplitude on the line, over the incident one", noise: 1e-6 },
  "lowest/*": { description: "Smallest amplitude on the line, over the incident one", noise: 1e-6 },
  "node/*": { description: "The smallest amplitude again, on a line where only an upper limit is known", noise: 1e-6 },
  "*-third/*": { description: "Mean amplitude over this third of the line, over the incident one", noise: 1e-6 },
  "focus/*": { description: "Centre of the highest waves, from the start of the line", unit: "m", noise: 1e-6 },
  ...ZIGZAG,
  "rms/all": { description: "Root of the mean over the lines of their squared errors", noise: 1e-6 },
  "rms/*": { description: "Rms difference from the measured amplitudes, over the incident one", noise: 1e-6 },
};

export function measure(m: Measurement<Problem>): void {
  const { sections, spans } = BASINS[m.condition];
  for (const section of sections) {
    const { name, table } = section;
    const profile = (): Series => {
      const { x, y } = cut(m.series(table, name), ...spans[table]!);
      return { x, y: y.map((amplitude) => amplitude / m.problem.amplitude) };
    };
    m.putAll([`highest/${name}`, `lowest/${name}`], () => [maximum(profile().y), minimum(profile().y)]);
    if (NODAL.includes(name)) m.put(`node/${name}`, () => m.get(`lowest/${name}`));
    m.putAll(SHAPES.map((shape) => `${shape}/${name}`), () => shapes(profile(), spans[table]!));
    scoreZigzag(m, [name], profile);
    m.put(`rms/${name}`, () => {
      const ours = profile(), { x, y } = record(m.records, section);
      return Math.sqrt(mean(Array.from(x, (at, i) => (interpolate(ours, at) - y[i]) ** 2)));
    });
  }
  m.put("rms/all", () => Math.sqrt(mean(m.getAll(sections.map(({ name }) => `rms/${name}`)).map((rms) => rms * rms))));
}

export function summarise(records: Records): Record<string, Record<string, number>> {
  const figures = (section: Section, span: [number, number]): [string, number][] => {
    const { x, y } = record(records, section);
    const rows = Array.from(x, (_, i) => i).sort((a, b) => x[a] - x[b]);
    const found = shapes({ x: rows.map((i) => x[i]), y: rows.map((i) => y[i]) }, span);
    return [
      [`highest/${section.name}`, maximum(y)],
      [`lowest/${section.name}`, minimum(y)],
      ...SHAPES.map((shape, i): [string, number] => [`${shape}/${section.name}`, found[i]]),
    ];
  };
  return Object.fromEntries(
    Object.entries(BASINS).map(([condition, { sections, spans }]) => [
      condition,
      Object.fromEntries(sections.flatMap((section) => figures(section, spans[section.table]!))),
    ]),
  );
}
