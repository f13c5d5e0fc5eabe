/** Two moving beds, each in a channel between two walls. Metres and seconds. */
import type { Setup } from "../../src/experiment/setup.ts";
import { linspace } from "../../src/measure/series.ts";
import { GRAVITY } from "../../src/solvers/spectral/mod.ts";

export type Problem = { uplift: number; width: number; thickness: number; submergence: number };

/** All that a model needs. The water starts at rest, and no wave reaches the right wall. */
export interface Channel {
  left: number;
  right: number;
  /** Still-water depth, and its rate of change. */
  depth(x: number, t: number): number;
  rate(x: number, t: number): number;
  /** When the surface is wanted, by column of the table `profiles`, in order. */
  times: Record<string, number>;
}

export const UPLIFT_DEPTH = 1;
const UPLIFT_TIME = Math.sqrt(UPLIFT_DEPTH / GRAVITY);
/** How long the bed takes to rise. */
export const RISE = UPLIFT_TIME;

/** A Gaussian mound rises at the left wall, which is its plane of symmetry. */
function upliftChannel({ uplift, width }: Problem): Channel {
  const mound = (x: number): number => uplift * Math.exp(-((x / width) ** 2));
  const angle = (t: number): number => 2 * Math.PI * Math.min(1, t / RISE);
  return {
    left: 0,
    right: 64 + 4 * width,
    depth: (x, t) => UPLIFT_DEPTH - mound(x) * (angle(t) - Math.sin(angle(t))) / (2 * Math.PI),
    rate: (x, t) => -mound(x) * (1 - Math.cos(angle(t))) / RISE,
    times: { t10: 10 * UPLIFT_TIME, t50: 50 * UPLIFT_TIME },
  };
}

const SLOPE = 6 * Math.PI / 180;
/** The slide is 1 m long, so lengths in metres are the paper's lengths over b. */
const SLIDE = 1;
/** The paper's Ls: the length of one flank. */
const FLANK = 1.7 * SLIDE;
const DEEPEST = 1;
/** A rigid body of specific gravity 1.85, with added-mass and drag coefficients of 1. */
const ACCELERATION = GRAVITY * Math.sin(SLOPE) * 0.85 / 2.85;
const TERMINAL_SPEED = Math.sqrt(0.85 * Math.PI * GRAVITY * SLIDE * Math.sin(SLOPE) / 2);

function slideCentre({ thickness, submergence }: Problem, t: number): number {
  const travel = TERMINAL_SPEED ** 2 / ACCELERATION * Math.log(Math.cosh(ACCELERATION * t / TERMINAL_SPEED));
  return (thickness + submergence) / Math.tan(SLOPE) + travel * Math.cos(SLOPE);
}

/** Ls/hc: the flank's length over the depth that the slope has at the slide's centre. */
export function flankRatio(problem: Problem, t: number): number {
  return FLANK / Math.min(DEEPEST, slideCentre(problem, t) * Math.tan(SLOPE));
}

/** Lynett and Liu's eq. 7.1 on a 6° slope, which is cut off by a wall 1 m from its shoreline. */
function slideChannel(problem: Problem): Channel {
  const half = SLIDE / 2 * Math.cos(SLOPE), spread = 0.5 * SLIDE / Math.cos(SLOPE), height = problem.thickness / 2;
  const unit = Math.sqrt(problem.submergence / GRAVITY), gradient = Math.tan(SLOPE);
  let at = { t: NaN, centre: 0, speed: 0 };
  const motion = (t: number): typeof at =>
    t === at.t ? at : at = {
      t,
      centre: slideCentre(problem, t),
      speed: TERMINAL_SPEED * Math.tanh(ACCELERATION * t / TERMINAL_SPEED) * Math.cos(SLOPE),
    };
  const flank = (x: number, t: number, side: number): number =>
    Math.tanh((x - motion(t).centre - side * half) / spread);
  return {
    left: 1,
    right: 25,
    depth: (x, t) => Math.min(DEEPEST, x * gradient) - height * (1 + flank(x, t, -1)) * (1 - flank(x, t, 1)),
    rate: (x, t) => {
      const back = flank(x, t, -1), front = flank(x, t, 1);
      return -height * motion(t).speed / spread * (1 + back) * (1 - front) * (back + front);
    },
    times: Object.fromEntries([10.6, 21, 31.6, 41].map((t) => [`t${t}`, t * unit])),
  };
}

export function channel(problem: Problem, condition: string): Channel {
  return condition === "slide" ? slideChannel(problem) : upliftChannel(problem);
}

export function setup(problem: Problem, condition: string): Setup {
  const { left, right, depth, times } = channel(problem, condition), last = Math.max(...Object.values(times));
  const x = linspace(left, left + 12, 241), t = linspace(0, condition === "slide" ? last : RISE, 61);
  const rows = Array.from(t).flatMap((t) => Array.from(x, (x) => [t, x, depth(x, t)]));
  return {
    instructions: [
      `Start from rest between walls at x = ${left} m and ${right} m, with g = ${GRAVITY} m/s². Move the bed as the ` +
      "file `depth` says. Beyond its last x the bed is still, and after its last time it stays put.",
      "Give the surface from wall to wall at " +
      Object.entries(times).map(([name, t]) => `${t.toFixed(4)} s (column \`${name}\`)`).join(", ") + ".",
    ].join("\n\n"),
    domain: { x: [left, right] },
    bed: (x) => -depth(x, condition === "slide" ? 0 : last),
    spacing: 0.05,
    waves: {
      depth: {
        description: "Still-water depth over the moving bed",
        units: { t: "s", x: "m", depth: "m" },
        table: { t: rows.map(([t]) => t), x: rows.map(([, x]) => x), depth: rows.map(([, , depth]) => depth) },
      },
    },
  };
}
