/** Speed, conservation and change of shape, from snapshots of the surface. */
import { Unmeasurable } from "../../src/errors.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { requirePeriodicGrid } from "../../src/measure/grid_table.ts";
import { maximum, mean } from "../../src/measure/statistics.ts";
import { difference, dot, maxAbs, norm } from "../../src/numerics/vectors.ts";
import { PeriodicGrid, type SteadyWave } from "../../src/solvers/spectral/mod.ts";
import { evolves, exactWave, isSolitary, lengthOf, type Problem } from "./problem.ts";

export type Frame = { t: number } & Record<"x" | "eta" | "xi" | "flux", Float64Array>;

/** Splits the table `surface` into its snapshots. @throws {Unmeasurable} Unless they all share one periodic grid. */
export function readFrames(column: (name: string) => Float64Array, length: number): Frame[] {
  const [t, x, eta, xi, flux] = ["t", "x", "eta", "xi", "flux"].map(column), n = t.lastIndexOf(t[0]) + 1;
  requirePeriodicGrid(x.subarray(0, n), length);
  const regular = t.every((time, i) =>
    x[i] === x[i % n] && (i % n > 0 ? time === t[i - 1] : i === 0 || time > t[i - 1])
  );
  if (!regular || t.length % n !== 0 || t.length < 3 * n) {
    throw new Unmeasurable("the surface needs three or more snapshots on the same points, in the order of time");
  }
  return Array.from({ length: t.length / n }, (_, j) => {
    const part = (values: Float64Array): Float64Array => values.subarray(j * n, (j + 1) * n);
    return { t: t[j * n] - t[0], x: part(x), eta: part(eta), xi: part(xi), flux: part(flux) };
  });
}

export function energy({ eta, xi, flux }: Frame): number {
  return (dot(xi, flux) + dot(eta, eta)) / (2 * eta.length);
}

/** Where the first harmonic has its crest, within one length. */
function position({ x, eta }: Frame, length: number): number {
  const k = 2 * Math.PI / length;
  return Math.atan2(dot(eta, x.map((x) => Math.sin(k * x))), dot(eta, x.map((x) => Math.cos(k * x)))) / k;
}

/** The mean speed along the grid. The speed so far says how many laps lie between one snapshot and the next. */
function speed(frames: Frame[], length: number): number {
  const origin = position(frames[0], length);
  return frames.slice(1).reduce((sofar, frame) => {
    const within = position(frame, length) - origin;
    return (within + length * Math.round((sofar * frame.t - within) / length)) / frame.t;
  }, 0);
}

/** The uniform current far from a solitary wave: the slope of ξ over the quarter of the domain opposite its crest. */
function farCurrent({ eta, xi }: Frame, length: number): number {
  const n = eta.length, far = eta.indexOf(maximum(eta)) + n / 2;
  return (xi[(far + n / 8) % n] - xi[(far - n / 8) % n]) / (length / 4);
}

/** The last surface, moved back so that its first harmonic lies on that of the first. */
export function movedBack(frames: Frame[], length: number): Float64Array {
  const last = frames[frames.length - 1],
    points = last.eta.length,
    by = position(last, length) - position(frames[0], length);
  const grid = new PeriodicGrid({ length, points }),
    modes = new Float64Array(grid.size),
    moved = new Float64Array(points);
  grid.forward(modes, last.eta);
  for (let i = 0; i < modes.length; i += 2) {
    const cos = Math.cos(grid.wavenumber[i] * by), sin = Math.sin(grid.wavenumber[i] * by);
    [modes[i], modes[i + 1]] = [modes[i] * cos - modes[i + 1] * sin, modes[i] * sin + modes[i + 1] * cos];
  }
  grid.inverse(moved, modes);
  return moved;
}

/** The largest relative L2 difference of a snapshot's three fields from those of the exact wave, wherever its crest is. */
function distanceFrom(wave: SteadyWave, frame: Frame, length: number): number {
  const crest = position(frame, length);
  const exact = (field: "eta" | "xi", offset = 0): Float64Array =>
    frame.x.map((x) => wave.at(x - crest + offset)[field]);
  const centred = (values: Float64Array): Float64Array => {
    const level = mean(values);
    return values.map((value) => value - level);
  };
  // The flux through a steady surface is η_t = −c η_x.
  const flux = difference(exact("eta", -1e-4), exact("eta", 1e-4)).map((change) => wave.speed * change / 2e-4);
  const pairs = [[centred(frame.eta), centred(exact("eta"))], [centred(frame.xi), centred(exact("xi"))], [
    frame.flux,
    flux,
  ]];
  return maximum(pairs.map(([given, right]) => norm(difference(given, right)) / norm(right)));
}

function measureRun(m: Measurement<Problem>): void {
  const { problem, condition } = m, length = lengthOf(condition), solitary = isSolitary(condition);
  const wave = exactWave(problem, condition), long = condition.startsWith("long");
  const frames = (): Frame[] => {
    const all = readFrames((name) => m.column("surface", name), length);
    const duration = problem.duration * (long ? length / wave.speed : 1);
    if (Math.abs(all[all.length - 1].t / duration - 1) > 1e-3) throw new Unmeasurable(`the run must last ${duration}`);
    return all;
  };
  m.put("start/error", () => distanceFrom(wave, frames()[0], length));
  m.put("speed", () => speed(frames(), length) - (solitary ? farCurrent(frames()[0], length) : 0));
  m.put("speed/error", () => m.get("speed") / (solitary ? wave.speedOverTrough : wave.speed) - 1);
  if (long) m.put("phase", () => Math.abs(360 * problem.duration * m.get("speed/error")));
  if (!solitary) m.put("period", () => length / m.get("speed"));
  m.putAll(["mass", "energy", "shape"], () => {
    const all = frames(), [first] = all;
    return [
      maxAbs(all.map(({ eta }) => mean(eta) - mean(first.eta))) / (solitary ? mean(first.eta) : 1),
      maxAbs(all.map((frame) => energy(frame) / energy(first) - 1)),
      norm(difference(movedBack(all, length), first.eta)) / norm(first.eta),
    ];
  });
  if (condition !== "solitary-0.3") return;
  m.put("reversal", () => {
    const { eta } = frames()[0], back = m.column("reversal", "eta");
    if (back.length !== eta.length) throw new Unmeasurable("the reversal must be on the points of the surface");
    return norm(difference(back, eta)) * Math.sqrt(length / eta.length);
  });
}

export function measure(m: Measurement<Problem>): void {
  if (evolves(m.condition)) return measureRun(m);
  if (m.condition === "printed-values") {
    for (const name of ["speed", "wavelength"]) m.put(name, () => m.column("values", name)[0]);
    return;
  }
  for (const order of m.condition === "velocity" ? [6, 8, 10, 12, 14] : [0, 2, 4, 6, 8]) {
    m.put(`error/${order}`, () => m.column("convergence", "error")[m.column("convergence", "order").indexOf(order)]);
  }
}
