/** A deck for TELEMAC-2D's finite volumes: steering file, mesh with the start, and boundary conditions. */
import { Buffer } from "node:buffer";
import { describeGrid, gradedLines, incomingOf, lines, seriesTimes, short } from "../deck_parts.ts";
import type { Deck } from "../program.ts";
import type { Tank, TankSide } from "../tank.ts";
import { selafinHead, selafinStep, type TriangleMesh } from "./selafin.ts";

/** The codes of the boundary file, for the depth and the two velocities. */
const CODES = { wall: "2 2 2", free: "4 4 4", level: "5 4 4", velocity: "4 6 6" };

/** Each rectangle is cut by a diagonal, and the diagonals alternate so that the mesh favours no direction. */
export function rectangleMesh(
  columns: readonly number[],
  rows: readonly number[],
): TriangleMesh & { boundary: number[] } {
  const [nx, ny] = [columns.length, rows.length];
  const corners: number[] = [];
  for (let j = 0; j < ny - 1; j++) {
    for (let i = 0; i < nx - 1; i++) {
      const [a, b, c, d] = [j * nx + i, j * nx + i + 1, (j + 1) * nx + i + 1, (j + 1) * nx + i];
      corners.push(...(i + j) % 2 === 0 ? [a, b, c, a, c, d] : [a, b, d, b, c, d]);
    }
  }
  const run = (count: number, from: number, step: number): number[] =>
    Array.from({ length: count - 1 }, (_, n) => from + n * step);
  return {
    x: rows.flatMap(() => columns),
    y: rows.flatMap((y) => columns.map(() => y)),
    corners,
    boundary: [...run(nx, 0, 1), ...run(ny, nx - 1, nx), ...run(nx, nx * ny - 1, -1), ...run(ny, nx * (ny - 1), -nx)],
  };
}

function codeOf(side: TankSide, y: number): string {
  if (typeof side === "string") return side === "wall" ? CODES.wall : CODES.free;
  if (side.span && (y < side.span[0] || y > side.span[1])) return CODES.wall;
  return side.reflects ? CODES.velocity : CODES.level;
}

/** TELEMAC reads 72 characters of a line. */
function steering(tank: Tank, liquidCount: number): string {
  const inlet = incomingOf(tank);
  const each = (value: string): string => Array(liquidCount).fill(value).join(";");
  return lines([
    `/ ${tank.title}`,
    "/ Run it with: telemac2d.py deck.cas",
    "/ That needs an ordinary user, and a path without blanks.",
    "/ Metres and seconds. Levels are above still water.",
    "",
    "/ The mesh file also holds the bed and the state at the start.",
    "GEOMETRY FILE = mesh.slf",
    "BOUNDARY CONDITIONS FILE = mesh.cli",
    "PREVIOUS COMPUTATION FILE = start.slf",
    ...!inlet ? [] : [
      "",
      `/ The incoming wave, as a prescribed ${inlet.reflects ? "velocity" : "level"}.`,
      "LIQUID BOUNDARIES FILE = wave.liq",
      inlet.reflects ? `PRESCRIBED VELOCITIES = ${each("0.")}` : `PRESCRIBED ELEVATIONS = ${each("0.")}`,
      inlet.reflects && `VELOCITY PROFILES = ${each("1")}`,
    ],
    "",
    "/ Finite volumes: the HLLC flux, of second order in space.",
    "EQUATIONS = 'SAINT-VENANT FV'",
    "FINITE VOLUME SCHEME = 5",
    "FINITE VOLUME SCHEME SPACE ORDER = 2",
    "VARIABLE TIME-STEP = YES",
    "DESIRED COURANT NUMBER = 0.8",
    tank.manning > 0 ? "/ Manning's law" : "/ No friction",
    `LAW OF BOTTOM FRICTION = ${tank.manning > 0 ? 4 : 0}`,
    tank.manning > 0 && `FRICTION COEFFICIENT = ${tank.manning}`,
    "",
    "/ TIME STEP is the gap between outputs. The run aborts at its end",
    "/ if DURATION is a whole number of them.",
    `TIME STEP = ${short(tank.interval)}`,
    `DURATION = ${short(tank.interval * (Math.floor(tank.end / tank.interval) + 0.5))}`,
    "RESULTS FILE = results.slf",
    "VARIABLES FOR GRAPHIC PRINTOUTS = 'H,B'",
    "LISTING PRINTOUT PERIOD = 50",
  ]);
}

export function telemacDeck(tank: Tank): Deck {
  const grid = gradedLines(tank, 2);
  const mesh = rectangleMesh(grid.x, grid.y);
  const field = (value: (x: number, y: number) => number): Float64Array =>
    Float64Array.from(mesh.x, (x, k) => value(x, tank.y ? mesh.y[k] : 0));
  const selafin = (fields: [string, string, Float64Array][]): Uint8Array =>
    Buffer.concat([
      ...selafinHead(mesh, mesh.boundary, fields.map(([name, unit]) => [name, unit])),
      ...selafinStep(0, fields.map(([, , values]) => values)),
    ]);
  const { left, right, bottom, top } = tank.sides;
  const stated = mesh.boundary.map((point) => {
    const [column, y] = [point % grid.x.length, mesh.y[point]];
    const end = column === 0 ? left : column === grid.x.length - 1 ? right : "wall";
    const flank = point < grid.x.length ? bottom : point >= mesh.x.length - grid.x.length ? top : "wall";
    // A corner is open if either of its sides is.
    return codeOf(end, y) === CODES.wall ? codeOf(flank, y) : codeOf(end, y);
  });
  // TELEMAC refuses a wall of one point.
  const codes = stated.map((code, i) => {
    const [before, after] = [stated.at(i - 1)!, stated[(i + 1) % stated.length]];
    return code === CODES.wall && after !== CODES.wall ? before : code;
  });
  // TELEMAC numbers the open stretches itself. Each gets the wave, and only those with its code read it.
  const liquidCount = Math.max(
    1,
    codes.filter((code, i) => code !== CODES.wall && codes.at(i - 1) !== code).length,
  );
  const inlet = incomingOf(tank);
  const columns = Array.from({ length: liquidCount }, (_, i) => i + 1);
  return {
    files: {
      "deck.cas": steering(tank, liquidCount),
      "mesh.slf": selafin([["BOTTOM", "M", field(tank.bed)]]),
      "start.slf": selafin([
        ["VELOCITY U", "M/S", field((x, y) => tank.initial(x, y).u)],
        ["VELOCITY V", "M/S", field(() => 0)],
        ["WATER DEPTH", "M", field((x, y) => tank.initial(x, y).eta - tank.bed(x, y))],
        ["BOTTOM", "M", field(tank.bed)],
      ]),
      "mesh.cli": lines(codes.map((code, i) => `${code} 0 0 0 0 2 0 0 0 ${mesh.boundary[i] + 1} ${i + 1}`)),
      ...inlet && {
        "wave.liq": lines([
          `T ${columns.map((i) => `${inlet.reflects ? "VIT" : "SL"}(${i})`).join(" ")}`,
          `s ${columns.map(() => inlet.reflects ? "m/s" : "m").join(" ")}`,
          ...seriesTimes(tank).map((t) =>
            [t, ...columns.map(() => inlet.at(t)[inlet.reflects ? "u" : "eta"])].map(short).join(" ")
          ),
        ]),
      },
    },
    grid: `${describeGrid([grid.x.length - 1, grid.y.length - 1], "cells", tank, true)}, in two triangles each`,
    departures: inlet && !inlet.reflects
      ? ["The wave comes in as a prescribed level, which reflects what comes back where the experiment lets it out."]
      : [],
  };
}
