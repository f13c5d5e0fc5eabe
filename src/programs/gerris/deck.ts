/** A deck for Gerris's shallow-water solver, GfsRiver. */
import { GRAVITY } from "../../solvers/gravity.ts";
import { centres, describeGrid, evenFaces, incomingOf, lines, numberRows, seriesTimes, short } from "../deck_parts.ts";
import type { Deck } from "../program.ts";
import type { Tank } from "../tank.ts";

/** A basin is tiled with about this many boxes across. */
const BOXES_ACROSS = 10;
/** The depth below which a cell is dry, over the tank's. */
const DRY = 1e-4;

/** Gerris's Cartesian grid format: the axes' names, their lengths, their values, and the values with the last axis fastest. */
function cgd(axes: Record<string, readonly number[]>, value: (a: number, b: number) => number): string {
  const [first, second = [0]] = Object.values(axes);
  const head = [[Object.keys(axes).length, ...Object.keys(axes)], Object.values(axes).map(({ length }) => length)];
  return lines(head.map((row) => row.join(" "))) +
    numberRows([...Object.values(axes), ...first.map((a) => second.map((b) => value(a, b)))]);
}

/** Square boxes of 2^level cells a side, which fit a basin's width exactly and reach at least to its right side. */
function boxesOf({ x, y, spacing }: Tank): { size: number; level: number; columns: number; rows: number } {
  if (!y) {
    const columns = evenFaces(x, spacing).length - 1;
    return { size: (x[1] - x[0]) / columns, level: 0, columns, rows: 1 };
  }
  const level = Math.max(0, Math.round(Math.log2((y[1] - y[0]) / spacing / BOXES_ACROSS)));
  const rows = Math.round((y[1] - y[0]) / spacing / 2 ** level);
  const size = (y[1] - y[0]) / rows;
  return { size, level, columns: Math.ceil((x[1] - x[0]) / size - 1e-9), rows };
}

/**
 * An open side holds the invariant u + 2√(gh) that travels inwards, which lets other waves out. That of an incoming wave is
 * the variable Wave. U and V are fluxes.
 */
function conditionOf(name: keyof Tank["sides"], { sides, depth }: Tank): string {
  const normal = name === "left" || name === "right" ? "U" : "V";
  if (sides[name] === "wall") return `BcDirichlet ${normal} 0`;
  const invariant = sides[name] === "absorbing" ? short(2 * Math.sqrt(GRAVITY * depth)) : "Wave";
  return `BcDirichlet ${normal} (${
    name === "left" || name === "bottom" ? "" : "-"
  }P*(${invariant} - 2.*sqrt(${GRAVITY}*(P + Zb + ${short(depth)}))))`;
}

export function gerrisDeck(tank: Tank): Deck {
  const { size, level, columns, rows } = boxesOf(tank);
  const width = size / 2 ** level;
  const [left, bottom] = [tank.x[0], tank.y?.[0] ?? -size / 2];
  const [xs, ys] = [[left, columns], [bottom, rows]].map(([from, boxes]) =>
    centres(evenFaces([from, from + boxes * size], width, width, width))
  );
  // Boxes that reach beyond a wall are filled with dry land.
  const beyond = (x: number): boolean => tank.y !== undefined && tank.sides.right === "wall" && x > tank.x[1];
  const bed = (x: number, y: number): number =>
    beyond(x) ? Math.max(tank.bed(x, y), 0) + 2 * tank.depth : tank.bed(x, y);
  const depth = (x: number, y: number): number => beyond(x) ? 0 : tank.initial(x, y).eta - tank.bed(x, y);
  const field = (value: (x: number, y: number) => number): string => cgd(tank.y ? { x: xs, y: ys } : { x: xs }, value);

  const inlet = incomingOf(tank);
  const waveAt = (t: number, y: number): { eta: number; u: number } =>
    inlet!.span && (y < inlet!.span[0] || y > inlet!.span[1]) ? { eta: 0, u: 0 } : inlet!.at(t);
  const wave = (value: (state: { eta: number; u: number }) => number): string =>
    cgd({ t: seriesTimes(tank), ...inlet?.span && { y: ys } }, (t, y) => value(waveAt(t, y)));

  const boxes = Array.from({ length: columns * rows }, (_, box) => [box % columns, Math.floor(box / columns)]);
  const sidesOf = ([i, j]: number[]): string => {
    const ends = { left: i === 0, right: i === columns - 1, bottom: tank.y && j === 0, top: tank.y && j === rows - 1 };
    return (Object.keys(ends) as (keyof typeof ends)[]).filter((name) => ends[name]).map((name) =>
      ` ${name} = Boundary { ${conditionOf(name, tank)} } `
    ).join("");
  };
  const links = boxes.flatMap(([i, j], box) => [
    ...i < columns - 1 ? [`${box + 1} ${box + 2} right`] : [],
    ...j < rows - 1 ? [`${box + 1} ${box + 1 + columns} top`] : [],
  ]);
  const drag = `1. + dt*${short(GRAVITY * tank.manning ** 2)}*sqrt(U*U + V*V)/pow(P, 7./3.)`;
  const deck = lines([
    `# ${tank.title}`,
    "# Run it with: gerris2D deck.gfs",
    "# Gerris compiles each formula in brackets, which needs its headers and pkg-config.",
    "# Metres and seconds. Zb is the bed, P the depth and U the flux.",
    `${boxes.length} ${links.length} GfsRiver GfsBox GfsGEdge { x = ${(left / size + 0.5).toPrecision(12)} y = ${
      (bottom / size + 0.5).toPrecision(12)
    } } {`,
    `  PhysicalParams { L = ${size.toPrecision(12)} g = ${GRAVITY} }`,
    `  Time { end = ${short(tank.end)} }`,
    level > 0 && `  Refine ${level}`,
    "  Init {} { Zb = bed.cgd P = depth.cgd U = flux.cgd }",
    inlet && "  # The invariant u + 2 sqrt(gh) of the incoming wave\n  Init { istep = 1 } { Wave = wave.cgd }",
    ...tank.manning === 0 ? [] : [
      `  # Manning's law with n = ${tank.manning}`,
      "  Init { istep = 1 } {",
      `    Drag = (P > ${short(DRY * tank.depth)} ? ${drag} : 1.)`,
      "    U = (U/Drag)",
      "    V = (V/Drag)",
      "  }",
    ],
    `  OutputSimulation { start = ${short(tank.firstOutput)} step = ${
      short(tank.interval)
    } } snap-%012.6f.txt { format = text variables = P,Zb }`,
    `} { dry = ${short(DRY * tank.depth)} }`,
    "# The boxes, a row at a time, and then the links between them.",
    ...boxes.map((box) => `GfsBox {${sidesOf(box)}}`),
    ...links,
  ]);
  return {
    files: {
      "deck.gfs": deck,
      "bed.cgd": field(bed),
      "depth.cgd": field(depth),
      "flux.cgd": field((x, y) => depth(x, y) * tank.initial(x, y).u),
      ...inlet && { "wave.cgd": wave(({ eta, u }) => u + 2 * Math.sqrt(GRAVITY * (tank.depth + eta))) },
    },
    grid: describeGrid((tank.y ? [columns, rows] : [columns]).map((count) => count * 2 ** level), "cells", {
      ...tank,
      spacing: width,
    }),
    departures: inlet?.reflects ? ["The paddle lets out what comes back to it, where the laboratory's reflects."] : [],
  };
}
