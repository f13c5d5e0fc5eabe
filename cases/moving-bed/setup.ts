/** Two moving beds, each in a channel between two walls. Metres and seconds. */
import type { Description } from "../../src/experiment/experiment.ts";
import { evenly } from "../../src/experiment/probes.ts";
import { linspace } from "../../src/measure/series.ts";
import { GRAVITY } from "../../src/solvers/gravity.ts";

export type Problem = { uplift: number; width: number; thickness: number; submergence: number };

/** All that a model needs. The water starts at rest, and no wave reaches the right wall. */
export interface Channel {
  left: number;
  right: number;
  /** Still-water depth, and its rate of change. */
  depth(x: number, t: number): number;
  rate(x: number, t: number): number;
  /** When the bed comes to rest, or the run ends. */
  stops: number;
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
    stops: RISE,
    times: { t10: 10 * UPLIFT_TIME, t50: 50 * UPLIFT_TIME },
  };
}

const SLOPE = 6 * Math.PI / 180;
/** The slide is 1 m long, so lengths in metres are the paper's lengths over b. */
const SLIDE = 1;
/** The paper's Ls: the length of one flank. */
const FLANK = 1.7 * SLIDE;
const DEEPEST = 1;
/** The times of its profiles, in √(d₀/g). */
const SLIDE_TIMES = [10.6, 21, 31.6, 41];
/** A rigid body of specific gravity 1.85, with added-mass and drag coefficients of 1. Both are over the water's mass. */
const SUBMERGED_WEIGHT = 0.85;
const VIRTUAL_MASS = 2.85;
const ACCELERATION = GRAVITY * Math.sin(SLOPE) * SUBMERGED_WEIGHT / VIRTUAL_MASS;
const TERMINAL_SPEED = Math.sqrt(SUBMERGED_WEIGHT * Math.PI * GRAVITY * SLIDE * Math.sin(SLOPE) / 2);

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
  const half = SLIDE / 2 * Math.cos(SLOPE);
  const spread = 0.5 * SLIDE / Math.cos(SLOPE);
  const height = problem.thickness / 2;
  const unit = Math.sqrt(problem.submergence / GRAVITY);
  const gradient = Math.tan(SLOPE);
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
      const back = flank(x, t, -1);
      const front = flank(x, t, 1);
      return -height * motion(t).speed / spread * (1 + back) * (1 - front) * (back + front);
    },
    stops: SLIDE_TIMES.at(-1)! * unit,
    times: Object.fromEntries(SLIDE_TIMES.map((t) => [`t${t}`, t * unit])),
  };
}

export function channel(problem: Problem, condition: string): Channel {
  return condition === "slide" ? slideChannel(problem) : upliftChannel(problem);
}

/** A cell-centred table may stop this far short of a wall [m]. */
export const WIDEST_STEP = 0.25;
/** The bed moves only within this distance of the left wall [m]. */
const MOVING_LENGTH = 12;

/** A channel as an experiment. */
export function experimentOf({ left, right, depth, rate, stops, times }: Channel): Description {
  return {
    domain: { x: [left, right] },
    depth: depth(right, 0),
    bed: (x) => -depth(x, 0),
    bedMotion: {
      level: (x, t) => -depth(x, t),
      rate: (x, t) => -rate(x, t),
      samples: { x: linspace(left, left + MOVING_LENGTH, 241), t: linspace(0, stops, 61) },
    },
    sides: { left: "wall", right: "wall" },
    duration: Math.max(...Object.values(times)),
    probes: {
      profiles: {
        kind: "profiles",
        description: "Elevation from wall to wall. A column's name is its time, in √(h/g) or, for the slide, √(d₀/g)",
        x: evenly(left, right, 1025),
        times,
        maxStep: WIDEST_STEP,
      },
    },
    survey: { spacing: 0.05 },
  };
}
