/** The Green-Naghdi solver on half of the basin, which is symmetric about the line through the island's centre. */
import { linspace, type Table, type Tables } from "../../src/measure/series.ts";
import { defineModel, type Model } from "../../src/models/model.ts";
import { gradedFaces, HighWater, recordGauges, Simulation } from "../../src/solvers/green_naghdi/mod.ts";
import {
  PHYSICS,
  type Physics,
  physics,
  WET_DEPTH,
  WET_DEPTHS,
  WITHOUT_DISPERSION,
} from "../synolakis-runup/physics.ts";
import {
  BASIN,
  bed,
  CENTRE,
  GAUGES,
  INCIDENT_X,
  PADDLE_LENGTH,
  place,
  type Problem,
  SHORE_RADIUS,
  TOP_RADIUS,
} from "./basin.ts";
import { type Stroke, stroke, YIELD } from "./paddle.ts";

type Numerics = Physics & { spacing: number; "wet-depth": number; "paddle-yield": number };

/** The width of the sponges that stand in for the absorbers [m], and their greatest rate [1/s]. */
const SPONGE = { width: 3, rate: 6 };
/** The plots show ground as wet under this much water [m]. */
const FILM = 3e-4;

/** When the surface is kept for the plot, in seconds after the crest leaves the paddle. */
export const FRAME_DELAYS = Array.from({ length: 16 }, (_, i) => 4 + 0.6 * i);
export const FRAME_X = linspace(CENTRE.x - 6, CENTRE.x + 6, 81);
export const FRAME_Y = linspace(CENTRE.y - 4.5, CENTRE.y, 31);

const ANGLES = linspace(0, 357.5, 144);

function basin(p: Numerics, wave: Stroke): Simulation {
  // Cells are finest around the shore, and stay fine enough for the incident wave on its way there.
  const width = (fromCentre: number, widest: number): number =>
    p.spacing * Math.min(widest, 1 + 1.5 * Math.max(0, Math.abs(fromCentre) - SHORE_RADIUS - 0.2));
  const side = CENTRE.y - BASIN.width / 2;
  const y = gradedFaces(side - SPONGE.width, CENTRE.y, (y) => width(y - CENTRE.y, 14));
  // The share of each cell's face that the paddle covers.
  const paddleEnd = CENTRE.y - PADDLE_LENGTH / 2;
  const covered = (centre: number): number => {
    const above = y.findIndex((face) => face > centre);
    return Math.max(0, Math.min(1, (y[above] - paddleEnd) / (y[above] - y[above - 1])));
  };
  return new Simulation({
    x: gradedFaces(0, BASIN.length + SPONGE.width, (x) => width(x - CENTRE.x, x < CENTRE.x ? 3.5 : 14)),
    y,
    bed,
    start: wave.start,
    boundaries: { left: { paddle: (t, along) => covered(along) * wave.at(t).u }, right: "open", bottom: "open" },
    zones: [{ rate: (x, y) => SPONGE.rate * (Math.max(0, x - BASIN.length, side - y) / SPONGE.width) ** 2 }],
    ...physics(p),
  });
}

/** The surface to a hundredth of a millimetre, or NaN on dry land. */
function frame(simulation: Simulation): number[] {
  const { bed, flow: { h } } = simulation;
  const wet = (k: number): number => h[k] > FILM ? h[k] + bed[k] : NaN;
  return Array.from(FRAME_Y).flatMap((y) =>
    Array.from(FRAME_X, (x) => Math.round(1e5 * simulation.interpolate(x, y, wet)) / 1e5)
  );
}

function runupAround(mark: HighWater): Float64Array {
  return ANGLES.map((degrees) => {
    const mirrored = degrees > 90 && degrees < 270 ? 180 - degrees : degrees;
    return mark.runup(place(mirrored, SHORE_RADIUS + 0.5), place(mirrored, TOP_RADIUS));
  });
}

function run(p: Problem & Numerics, condition: string): Tables {
  const wave = stroke(p.height, condition, p["paddle-yield"]);
  const simulation = basin(p, wave);
  const gauges = recordGauges(simulation, 0.02, GAUGES);
  // Between gauges 3 and 4.
  const incident = recordGauges(simulation, 0.02, [{ name: "eta", x: INCIDENT_X[condition], y: CENTRE.y - 1.5 }]);
  const mark = new HighWater(simulation, p["wet-depth"]);
  const thin = new HighWater(simulation, WET_DEPTHS.thin);
  const observe = (): void => [gauges, incident, mark, thin].forEach((observer) => observer.observe());
  const frames: Table = {
    x: Array.from(FRAME_Y).flatMap(() => Array.from(FRAME_X)),
    y: Array.from(FRAME_Y).flatMap((y) => Array.from(FRAME_X, () => y)),
  };
  FRAME_DELAYS.forEach((delay, i) => {
    simulation.advanceTo(wave.crest + delay, observe);
    frames[`frame${i}`] = frame(simulation);
  });
  simulation.advanceTo(wave.end, observe);
  return {
    gauges: gauges.table,
    runup: { angle: ANGLES, runup: runupAround(mark) },
    "other-wet-depth": { angle: ANGLES, thin: runupAround(thin) },
    incident: incident.table,
    frames,
  };
}

const greenNaghdi = defineModel<Problem, Numerics>({
  description: "Serre-Green-Naghdi equations on a shock-capturing shallow-water core, with friction and breaking.",
  role: "main",
  parameters: {
    spacing: { default: 0.04, unit: "m", description: "Cell width around the shore", min: 0.015, max: 0.3 },
    "wet-depth": WET_DEPTH,
    "paddle-yield": {
      default: YIELD,
      description: "Height of the wave over the height programmed, which sets how long the pulse lasts",
      min: 0.7,
      max: 1,
      calibrated:
        "To gauges 1 to 4, one value for all waves. The stroke is then trimmed to the height that they measured",
    },
    ...PHYSICS,
  },
  cost: 9,
  // Bores and the shoreline are first order.
  refinement: { order: 1, factors: [0.5, 0.7, 1, 1.4], apply: (p, factor) => ({ spacing: p.spacing / factor }) },
  solve: (p, { condition }) => run(p, condition),
});

export const models: Record<string, Model<Problem, Numerics>> = {
  "green-naghdi": greenNaghdi,
  "shallow-water": {
    ...greenNaghdi,
    ...WITHOUT_DISPERSION,
    cost: 6,
  },
  "coarse-grid": {
    ...greenNaghdi,
    description:
      "The shallow-water core on cells of 25 cm and more, too coarse for the waves that wrap around the shore.",
    role: "control",
    defaults: () => ({ dispersion: "off", spacing: 0.25 }),
    cost: 0.2,
    refinement: undefined,
  },
};
