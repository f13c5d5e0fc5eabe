/** A deck for SWASH: the command file `INPUT`, and the tables that it reads. */
import { GRAVITY } from "../../solvers/gravity.ts";
import {
  describeGrid,
  evenFaces,
  fieldRows,
  incomingOf,
  inletAt,
  lines,
  numberRows,
  seriesTimes,
  short,
} from "../deck_parts.ts";
import type { Inlet } from "../inlet.ts";
import type { Deck } from "../program.ts";
import type { Tank } from "../tank.ts";

/** The Courant number of the first step. SWASH halves and doubles the step to keep it between the two limits. */
const COURANT = { first: 0.3, least: 0.1, most: 0.5 };
/** Up to this kh two layers give the phase speed within 1 %. */
const TWO_LAYERS = 7;
/** SWASH counts time in whole milliseconds. */
const TICK = 0.001;

/** Says that a series has its times as `clock` writes them. Without it they are read as seconds. */
const CLOCK_FORMAT = 7;

/** SWASH's hhmmss.mmm */
function clock(seconds: number): string {
  const ticks = Math.round(seconds / TICK);
  const [hours, minutes] = [Math.floor(ticks / 3_600_000), Math.floor(ticks / 60_000) % 60];
  return (10_000 * hours + 100 * minutes + ticks % 60_000 * TICK).toFixed(3).padStart(10, "0");
}

/** Periodic waves make harmonics that are too short for one layer. */
function layersOf({ hydrostatic, kh, sides, shocks }: Tank): number {
  if (hydrostatic) return 1;
  if (kh > TWO_LAYERS) return 3;
  return inletAt(sides.left)?.cosines || (kh > 1 && !shocks) ? 2 : 1;
}

function boundary(inlet: Inlet, side: "W" | "E", x: number, y: readonly number[]): string[] {
  if (inlet.reflects) {
    const onGrid = (at: number): string => short(y.reduce((a, b) => Math.abs(b - at) < Math.abs(a - at) ? b : a));
    const place = inlet.span
      ? `SEGM XY ${short(x)} ${onGrid(inlet.span[1])} ${short(x)} ${onGrid(inlet.span[0])}`
      : `SIDE ${side} CCW`;
    return ["$ The paddle's velocity", `BOU ${place} BTYPE VEL CON SERIES 'wave.txt' ${CLOCK_FORMAT}`];
  }
  const weak = `BOU SIDE ${side} CCW BTYPE WEAK`;
  const comment = "$ The incoming wave, through a side that lets reflections out";
  if (!inlet.cosines) return [comment, `${weak} CON SERIES 'wave.txt' ${CLOCK_FORMAT}`];
  const { parts, ramp } = inlet.cosines();
  const smooth = `${weak} SMOO ${short(ramp / 3)} SEC CON`;
  if (inlet.kind === "regular") {
    return [comment, `${smooth} REG ${short(2 * parts[0].amplitude)} ${short(parts[0].period)}`];
  }
  const terms = parts.map(({ amplitude, period, phase }) =>
    [amplitude, 2 * Math.PI / period, -180 * phase / Math.PI].map(short).join(" ")
  );
  return [comment, [`${smooth} FOURIER 0.`, ...terms].join(" &\n  ")];
}

export function swashDeck(tank: Tank): Deck {
  const { sides, spacing, sponge, interval } = tank;
  const room = (name: keyof Tank["sides"]): number => sides[name] === "absorbing" ? sponge : 0;
  const x = evenFaces(tank.x, spacing, room("left"), room("right"));
  const y = tank.y ? evenFaces(tank.y, spacing, room("bottom"), room("top")) : [0];
  const [dx, dy] = [x[1] - x[0], tank.y ? y[1] - y[0] : spacing];
  const input = (name: string, factor: string, file: string): string[] => [
    `INPGRID ${name} ${short(x[0])} ${short(y[0])} 0. ${x.length - 1} ${y.length - 1} ${dx.toPrecision(9)} ${
      dy.toPrecision(9)
    }`,
    `READINP ${name} ${factor} '${file}' 3 0 FREE`,
  ];
  const inlet = incomingOf(tank);
  const layers = layersOf(tank);
  // A whole number of steps lies between two outputs.
  const longest = COURANT.first * Math.min(dx, dy) / Math.sqrt(GRAVITY * tank.depth * (tank.y ? 2 : 1));
  const step = interval / 2 ** Math.max(0, Math.ceil(Math.log2(interval / longest)));
  const every = (from: number): string => `OUTPUT ${clock(from)} ${short(interval)} SEC`;
  const absorbers = Object.entries({ left: "LE", right: "RI", bottom: "LO", top: "UP" })
    .filter(([name]) => room(name as keyof Tank["sides"]) > 0).map(([, word]) => `SPON ${word} ${short(sponge)}`);
  const commands = lines([
    `$ ${tank.title}`,
    "$ Run it with: swash.exe",
    "$ Metres and seconds. Levels are above still water.",
    "PROJ 'wavegauge' '1'",
    `SET DEPMIN=${(tank.depth / 6000).toPrecision(2)}`,
    `MODE DYN ${tank.y ? "TWOD" : "ONED"}`,
    `CGRID ${short(x[0])} ${short(y[0])} 0. ${short(x.at(-1)! - x[0])} ${short(y.at(-1)! - y[0])} ${x.length - 1} ${
      y.length - 1
    }`,
    layers > 1 && `VERT ${layers}`,
    "$ The tables have the south row first. The factor -1 makes the bed's level a depth.",
    ...input("BOTTOM", "-1.", "bed.txt"),
    ...tank.still ? ["INIT ZERO"] : [...input("WLEV", "1.", "level.txt"), ...input("CUR", "1.", "velocity.txt")],
    ...inlet ? inlet === sides.left ? boundary(inlet, "W", x[0], y) : boundary(inlet, "E", x.at(-1)!, y) : [],
    ...absorbers,
    tank.manning > 0 && `FRIC MANNING ${tank.manning}`,
    ...tank.hydrostatic
      ? ["$ The problem is posed without dispersion, so there is no NONHYD."]
      : [tank.shocks && "BREAK", "NONHYD BOX PREC ILU"],
    ...tank.shocks
      ? [
        "$ Bores and shorelines need momentum conserved, and a limiter.",
        "DISCRET UPW MOM",
        "DISCRET UPW UMOM H MUSCL",
        "DISCRET CORR MUSCL",
      ]
      : [
        "$ Central differences, which do not damp smooth waves",
        "DISCRET UPW NONE",
        layers > 1 && "DISCRET UPW UMOM V NONE",
        "DISCRET CORR NONE",
      ],
    "$ Output",
    "BLOCK 'COMPGRID' NOHEAD 'bed.mat' LAY 3 BOTL",
    tank.fields !== "none" && `BLOCK 'COMPGRID' NOHEAD 'fields.mat' LAY 3 WATL ${every(tank.firstOutput)}`,
    ...tank.gauges.length === 0 ? [] : [
      "POINTS 'G' FILE 'gauges.loc'",
      `TABLE 'G' NOHEAD 'gauges.tbl' TSEC WATL ${every(0)}`,
    ],
    `TIMEI ${COURANT.least} ${COURANT.most}`,
    `COMPUTE 000000.000 ${step.toPrecision(7)} SEC ${clock(tank.end)}`,
    "STOP",
  ]);
  const inward = inlet === sides.left ? 1 : -1;
  const series = (inlet: Inlet): string => {
    const rows = new Map(seriesTimes(tank).map((t) => [clock(t), inlet.at(Math.round(t / TICK) * TICK)]));
    return lines([...rows].map(([time, { eta, u }]) => `${time} ${short(inlet.reflects ? inward * u : eta)}`));
  };
  return {
    files: {
      "INPUT": commands,
      "bed.txt": fieldRows(x, y, tank.bed),
      ...!tank.still && {
        "level.txt": fieldRows(x, y, (x, y) => tank.initial(x, y).level),
        "velocity.txt": fieldRows(x, y, (x, y) => tank.initial(x, y).u) + fieldRows(x, y, () => 0),
      },
      ...inlet && (inlet.reflects || !inlet.cosines) && { "wave.txt": series(inlet) },
      ...tank.gauges.length > 0 && { "gauges.loc": numberRows(tank.gauges) },
    },
    grid: `${describeGrid(tank.y ? [x.length - 1, y.length - 1] : [x.length - 1], "cells", tank)}, ${layers} layer${
      layers > 1 ? "s" : ""
    }`,
  };
}
