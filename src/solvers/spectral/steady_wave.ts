/** Stokes, cnoidal and solitary waves of the full Euler equations, to round-off. */
import { mean } from "../../numerics/vectors.ts";
import { arrays } from "./basis.ts";
import { GRAVITY, linearWavenumber } from "./linear.ts";
import { PeriodicGrid } from "./periodic_grid.ts";

/** A wave of permanent form that travels towards +x, with a crest at x = 0. */
export interface SteadyWave {
  /** From crest to crest [m]. */
  wavelength: number;
  /** Phase speed in the frame where the potential is periodic, so that there is no current below the troughs. */
  speed: number;
  /** Phase speed in the frame where no mass is carried, as in a closed flume. */
  speedInFlume: number;
  /** Phase speed relative to the water in a trough: a solitary wave's speed. */
  speedOverTrough: number;
  /** Elevation, potential and velocity on the surface at `x`, in the frame of `speed`. */
  at(x: number): { eta: number; xi: number; u: number; w: number };
}

/** Which wave `steadyWave` finds. Units are SI, or any consistent set with its own `gravity`. */
export interface SteadyWaveOptions {
  /** From trough to crest. */
  height: number;
  /** Mean depth. It may be infinite. */
  depth: number;
  /** Give either this, */
  wavelength?: number;
  /** or this, */
  period?: number;
  /** which is the period seen with no current (default) or with no mass carried. */
  frame?: "no-current" | "flume";
  /** Default: 9.81 m/s². */
  gravity?: number;
}

const MOST_POINTS = 16384;
const MOST_ITERATIONS = 5000;

interface Shape {
  height: number;
  depth: number;
  wavelength: number;
  gravity: number;
  /** What lies at z = 0. */
  datum: "mean" | "trough";
}

interface Profile {
  /** Cosine coefficients of w. */
  cosines: Float64Array;
  stripDepth: number;
  /** The level of the trough, and the square of the water's speed there in the wave's frame. */
  trough: number;
  bernoulli: number;
}

/**
 * Babenko's equation for the height w(s) above the trough, along a conformal strip of depth D:
 *
 *     B Cw − g w = g (w Cw + C w²/2) + constant,     C = k coth kD,   dx/ds = 1 + Cw.
 *
 * Each pass takes B from the equation's difference between crest and trough, inverts the left side, and rescales w to
 * the height asked for (Petviashvili's iteration).
 */
function babenko({ height, depth, wavelength, gravity, datum }: Shape, points: number): Profile | undefined {
  const grid = new PeriodicGrid({ length: wavelength, points });
  const k = grid.wavenumber;
  const far = points / 2;
  const [cw, work] = arrays(2, points);
  const [wHat, nHat, symbol, spectrum] = arrays(4, grid.size);
  // A long wave starts as a hump of the solitary wave's width, a short one as a cosine.
  const sharpness = 1.5 * height / depth * (wavelength / (Math.PI * depth)) ** 2;
  const w = grid.sample((s) => {
    const sin2 = Math.sin(Math.PI * s / wavelength) ** 2;
    return height * (1 - sin2) / (1 + sharpness * sin2);
  });
  const crestLessTrough = (modes: Float64Array): number => {
    let sum = 0;
    for (let i = 2; i < points; i += 4) sum += modes[i];
    return 4 * sum / points;
  };
  let stripDepth = depth;
  grid.forward(wHat, w);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    for (let i = 2; i < points; i += 2) {
      symbol[i] = k[i] / Math.tanh(k[i] * stripDepth);
      spectrum[i] = symbol[i] * wHat[i];
    }
    grid.inverse(cw, spectrum);
    for (let i = 0; i < points; i++) work[i] = w[i] * cw[i];
    const trough = datum === "mean" ? -mean(w) - mean(work) : 0;
    stripDepth = depth + trough + mean(w);
    grid.forward(nHat, work);
    for (let i = 0; i < points; i++) work[i] = w[i] * w[i] / 2;
    grid.forward(wHat, work);
    for (let i = 2; i < points; i += 2) nHat[i] += symbol[i] * wHat[i];
    const bernoulli = gravity * (height + crestLessTrough(nHat)) / crestLessTrough(spectrum);

    wHat.fill(0);
    for (let i = 2; i < points; i += 2) wHat[i] = nHat[i] / (bernoulli * symbol[i] - gravity);
    const scale = height / crestLessTrough(wHat);
    for (let i = 2; i < points; i += 2) wHat[i] *= scale;
    grid.inverse(work, wHat);
    let change = 0;
    for (let i = 0; i < points; i++) {
      change = Math.max(change, Math.abs(work[i] - work[far] - w[i]));
      w[i] = work[i] - work[far];
    }
    if (!(change < 10 * height)) return undefined;
    if (change > 2e-14 * height) continue;
    const cosines = Float64Array.from({ length: far }, (_, m) => m === 0 ? mean(w) : 2 * wHat[2 * m] / points);
    return { cosines, stripDepth, trough, bernoulli };
  }
  return undefined;
}

function solve(shape: Shape): SteadyWave {
  const { height, depth, wavelength, gravity } = shape;
  if (![height, depth, wavelength, gravity].every((value) => value > 0) || height + wavelength === Infinity) {
    throw new RangeError("A steady wave needs a positive height, depth, gravity, and wavelength or period");
  }
  const possible = height < 0.142 * wavelength && height < 0.84 * depth;
  for (let points = 64; possible && points <= MOST_POINTS; points *= 2) {
    if (points < 4 * wavelength / depth) continue;
    const profile = babenko(shape, points);
    if (!profile) continue;
    const resolved = profile.cosines.findLastIndex((a) => Math.abs(a) > 1e-15 * height) + 1;
    if (resolved < 0.45 * points) return waveOf(shape, { ...profile, cosines: profile.cosines.slice(0, resolved) });
  }
  throw new RangeError(`No steady wave of height ${height} was found: it is too near the highest wave, or beyond it`);
}

function waveOf({ wavelength, depth }: Shape, { cosines, stripDepth, trough, bernoulli }: Profile): SteadyWave {
  const k = 2 * Math.PI / wavelength;
  const sines = cosines.map((a, m) => m === 0 ? 0 : a / Math.tanh(m * k * stripDepth));
  /** x − s, z and their derivatives at the strip's point s. */
  const image = (s: number): { lead: number; z: number; dx: number; dz: number } => {
    const turnCos = Math.cos(k * s);
    const turnSin = Math.sin(k * s);
    let lead = 0;
    let z = trough;
    let dx = 1;
    let dz = 0;
    for (let m = 0, cos = 1, sin = 0; m < cosines.length; m++) {
      lead += sines[m] * sin;
      z += cosines[m] * cos;
      dx += m * k * sines[m] * cos;
      dz -= m * k * cosines[m] * sin;
      const next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
    return { lead, z, dx, dz };
  };
  const speedOverTrough = Math.sqrt(bernoulli);
  const speed = speedOverTrough * image(wavelength / 2).dx;
  return {
    wavelength,
    speed,
    speedInFlume: depth === Infinity ? speed : speed * stripDepth / depth,
    speedOverTrough,
    at(x): ReturnType<SteadyWave["at"]> {
      const within = x - wavelength * Math.round(x / wavelength);
      // x(s) is concave from crest to trough, so Newton's method from the crest closes in from one side.
      let s = 0;
      let point = image(s);
      for (let i = 0; i < 50 && Math.abs(s + point.lead - within) > 2e-15 * wavelength; i++) {
        s -= (s + point.lead - within) / point.dx;
        point = image(s);
      }
      const { lead, z, dx, dz } = point;
      const scale = speed / (dx * dx + dz * dz);
      return { eta: z, xi: speed * lead, u: speed - scale * dx, w: -scale * dz };
    },
  };
}

/**
 * The periodic wave of a given height and of a given wavelength or period, with its mean level at z = 0. Any consistent
 * units; SI by default.
 *
 * @throws {RangeError} If the arguments are not positive, or the wave is within a few per cent of the highest.
 */
export function steadyWave(options: SteadyWaveOptions): SteadyWave {
  const { height, depth, wavelength, period, frame, gravity = GRAVITY } = options;
  if ((wavelength === undefined) === (period === undefined)) {
    throw new RangeError("A steady wave needs either a wavelength or a period");
  }
  const ofLength = (wavelength: number): SteadyWave => solve({ height, depth, wavelength, gravity, datum: "mean" });
  if (period === undefined) return ofLength(wavelength!);

  const excess = (wave: SteadyWave): number =>
    wave.wavelength - period * (frame === "flume" ? wave.speedInFlume : wave.speed);
  // The secant method, from the long side: a steep wave may not exist at its linear wavelength.
  const linear = period > 0 ? 2 * Math.PI / linearWavenumber(2 * Math.PI / period, depth, gravity) : NaN;
  let older = ofLength(1.2 * linear);
  let wave = ofLength(older.wavelength - excess(older));
  for (let i = 0; i < 30; i++) {
    if (Math.abs(excess(wave)) < 1e-11 * linear) return wave;
    const slope = (excess(wave) - excess(older)) / (wave.wavelength - older.wavelength);
    [older, wave] = [wave, ofLength(wave.wavelength - excess(wave) / slope)];
  }
  throw new RangeError(`No steady wave of height ${height} and period ${period} was found`);
}

/**
 * The solitary wave of a given height, as one period of a wave so long that its troughs are flat and lie at z = 0. Its
 * speed through still water is `speedOverTrough`. A periodic potential needs a uniform current against the wave, of
 * `speedOverTrough − speed`: add that to `u`, and that times x to `xi`, for the frame of still water.
 *
 * @param options `length` is the period. By default the wave's tails fall below round-off within it.
 * @throws {RangeError} As `steadyWave`.
 */
export function solitaryWave(
  options: { height: number; depth: number; length?: number; gravity?: number },
): SteadyWave {
  const { height, depth, gravity = GRAVITY } = options;
  const wavelength = options.length ?? 40 * depth * Math.sqrt(1 + depth / height);
  return solve({ height, depth, wavelength, gravity, datum: "trough" });
}
