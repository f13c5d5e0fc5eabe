/** The models that have two horizontal dimensions. A symmetric basin is run on its half y > 0. */
import { gridTable } from "../../src/measure/grid_table.ts";
import { linspace, type Tables } from "../../src/measure/series.ts";
import { defineModel, type Model } from "../../src/models/model.ts";
import { Boussinesq } from "../../src/solvers/boussinesq/mod.ts";
import { Simulation, uniformFaces } from "../../src/solvers/green_naghdi/mod.ts";
import { groupVelocity, linearWavenumber } from "../../src/solvers/spectral/mod.ts";
import { BOUSSINESQ, type Resolution, resolution } from "../dingemans-shoal/boussinesq.ts";
import { generatingZone, inlet } from "../dingemans-shoal/flumes.ts";
import { type Running, waveAverages } from "../hansen-svendsen/averages.ts";
import { AXES, type Basin, BASINS, place, type Problem } from "./basins.ts";

/** Cells are this many times wider across the waves than along them. */
const ASPECT = 2;

function wavelength(period: number, depth: number): number {
  return 2 * Math.PI / linearWavenumber(2 * Math.PI / period, depth);
}

/** Runs until the waves' energy has crossed the basin and eight periods more, and averages over the next two. */
function amplitudes(simulation: Running, basin: Basin, period: number): Tables {
  const { from, to, depth, sections, spans, symmetric } = basin;
  const delays = linspace(from, to, 100).map((x) => {
    const h = depth(x, 0);
    return (to - from) / 100 / groupVelocity(linearWavenumber(2 * Math.PI / period, h), h);
  });
  simulation.advanceTo(period * Math.ceil(delays.reduce((sum, delay) => sum + delay) / period + 8));

  const axis = ({ table }: Basin["sections"][0]): Float64Array => linspace(...spans[table]!, 111);
  const [mapX, mapY] = [linspace(-4, to - 0.5, 101), linspace(-5, 5, 67)];
  const places = [
    ...sections.flatMap((section) => Array.from(axis(section), (position) => place(section, position))),
    ...Array.from(mapY).flatMap((y) => Array.from(mapX, (x) => ({ x, y }))),
  ].map(({ x, y }) => ({ x, y: symmetric ? Math.abs(y) : y }));
  const { height } = waveAverages(simulation, places, { period, periods: 2, samples: 40 });
  let used = 0;
  const next = (count: number): Float64Array => height.slice(used, used += count).map((value) => value / 2);
  const tables: Tables = {};
  for (const section of sections) {
    const positions = axis(section);
    (tables[section.table] ??= { [AXES[section.table]]: positions })[section.name] = next(positions.length);
  }
  return {
    ...tables,
    field: gridTable(["y", "x", "amplitude"], mapY, mapX, Array.from(mapY, () => next(mapX.length))),
  };
}

const funwave = defineModel<Problem, Resolution>({
  ...resolution(0.05, 0.05),
  description: BOUSSINESQ.funwave.description,
  role: "main",
  cost: { "berkhoff": 30, "vincent-briggs": 10 },
  solve: (p, { condition }) => {
    const basin = BASINS[condition], { from, to, halfWidth, depth } = basin, rate = 4 * Math.PI / p.period;
    const { from: left, wavemaker, sponge } = inlet(from, {
      height: 2 * p.amplitude,
      period: p.period,
      depth: depth(from, 0),
    });
    const right = to + 1.5 * wavelength(p.period, depth(to, halfWidth));
    const simulation = new Boussinesq({
      equations: BOUSSINESQ.funwave.equations,
      x: { from: left, to: right, spacing: p.spacing },
      y: { from: basin.symmetric ? 0 : -halfWidth, to: halfWidth, spacing: ASPECT * p.spacing },
      depth,
      step: p.step,
      wavemaker,
      sponges: [sponge, { from: to, to: right, rate, open: true }],
    });
    return amplitudes(simulation, basin, p.period);
  },
});

/** No `alpha`, no dispersion. */
function finiteVolumes(
  spacing: number,
  alpha?: number,
): Pick<Model<Problem, { spacing: number }>, "parameters" | "solve"> {
  return {
    parameters: { spacing: { default: spacing, unit: "m", description: "Cell length", min: 0.02, max: 0.2 } },
    solve: (p, { condition }) => {
      const basin = BASINS[condition], { from, to, halfWidth, depth } = basin;
      const { zone, width } = generatingZone(from, p, depth(from, 0), alpha);
      const simulation = new Simulation({
        x: uniformFaces(from - width, to + width / 2, p.spacing),
        y: uniformFaces(basin.symmetric ? 0 : -halfWidth, halfWidth, 0.125 * p.spacing / spacing),
        bed: (x, y) => -depth(x, y),
        zones: [zone, { rate: (x) => 4 * zone.rate(from + to - x, 0) }],
        dispersion: alpha !== undefined,
        alpha,
      });
      return amplitudes(simulation, basin, p.period);
    },
  };
}

export const models = {
  funwave,
  "green-naghdi": defineModel({
    ...finiteVolumes(0.04, 1.159),
    description: "Serre-Green-Naghdi equations with improved dispersion (α = 1.159), by finite volumes.",
    role: "comparison",
    profile: "full",
    cost: { "berkhoff": 48, "vincent-briggs": 12 },
  }),
  "shallow-water": defineModel({
    ...finiteVolumes(0.08),
    description: "Shallow-water equations by finite volumes. The waves are too long, and steepen into bores.",
    role: "control",
    cost: { "berkhoff": 14, "vincent-briggs": 4 },
  }),
};
