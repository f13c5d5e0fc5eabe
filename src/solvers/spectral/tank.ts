/** The high-order spectral wave tank: two walls and a flat bed, with a wavemaker, a beach or a shaking table. */
import { powerOfTwo } from "./basis.ts";
import { CosineGrid } from "./cosine_grid.ts";
import { Evolution } from "./evolution.ts";
import { HighOrderSpectral, type SurfaceFields } from "./high_order_spectral.ts";
import { type Stroke, type Wavemaker, wavemakerForcing } from "./wavemaker.ts";

/** A flat tank between two walls, for `waveTank`. Units are SI, or any consistent set with its own `gravity`. */
export interface TankOptions {
  /** From the wall at x = 0 to the far one [m]. */
  length: number;
  /** Of still water [m]. */
  depth: number;
  /** The highest power of the amplitude that is kept. 1 is linear theory. */
  order: number;
  /** Cosine modes along the tank. The grid has at least twice as many points. */
  modes: number;
  /** The time step [s]. */
  step: number;
  /** Default: 9.81 m/s². */
  gravity?: number;
  /** A paddle at x = 0. Default: a plain wall. */
  wavemaker?: Wavemaker;
  /**
   * From `start` to the far wall a pressure ν(x) ∂η/∂t takes energy out, with ν rising smoothly to `strength` [m/s].
   * It is explicit: keep strength × step × the highest wavenumber below 2.5.
   */
  beach?: { start: number; strength: number };
  /** Horizontal motion of the whole tank. The flow is computed in its frame. */
  shaking?: Stroke;
  /** The surface at t = 0 and its potential. Default: still water. */
  initial?(x: number): { eta: number; xi: number };
}

type Term = (fields: SurfaceFields, time: number) => void;

function beachPressure({ x, length }: CosineGrid, { start, strength }: NonNullable<TankOptions["beach"]>): Term {
  const first = x.findIndex((x) => x > start);
  if (first < 0) throw new RangeError(`The beach must start inside the tank: got ${start} of ${length}`);
  const nu = x.map((x) => (x - start) / (length - start)).map((u) => strength * u * u * (3 - 2 * u));
  return ({ etaRate, linearFlux, xiRate }) => {
    for (let i = first; i < nu.length; i++) xiRate[i] -= nu[i] * (etaRate[i] + linearFlux[i]);
  };
}

function inertialForce({ x, length }: CosineGrid, stroke: Stroke): Term {
  return ({ xiRate }, time) => {
    const { acceleration } = stroke(time);
    for (let i = 0; i < x.length; i++) xiRate[i] -= acceleration * (x[i] - length / 2);
  };
}

/**
 * The equations of the tank and its grid, for a stepper.
 *
 * @throws {RangeError} If a size is not positive, or the beach or the hinge lies outside the tank.
 */
export function tankEquations(options: Omit<TankOptions, "step">): { grid: CosineGrid; equations: HighOrderSpectral } {
  const { length, depth, order, modes, gravity, wavemaker, beach, shaking } = options;
  if (wavemaker?.hinge !== undefined && !(wavemaker.hinge > 0 && wavemaker.hinge <= depth)) {
    throw new RangeError(`A flap's hinge must lie between the surface and the bed: got ${wavemaker.hinge}`);
  }
  const grid = new CosineGrid(length, powerOfTwo(2 * modes), modes);
  const terms: Term[] = [];
  if (wavemaker) terms.push(wavemakerForcing(grid, depth, wavemaker, order === 1));
  if (beach) terms.push(beachPressure(grid, beach));
  if (shaking) terms.push(inertialForce(grid, shaking));
  const forcing: Term = (fields, time) => terms.forEach((term) => term(fields, time));
  return { grid, equations: new HighOrderSpectral(grid, { depth, order, gravity, forcing }) };
}

/**
 * A tank, ready to `advance` or `record`, after Bonnefoy et al. (Ma 2010, chapter 4). The equations are those of
 * `HighOrderSpectral`, on cosine modes, with Hou and Li's filter. Any consistent units; SI by default.
 *
 * @throws {RangeError} If a size is not positive, or the beach or the hinge lies outside the tank.
 */
export function waveTank(options: TankOptions): Evolution {
  const { order, step, initial } = options;
  const { grid, equations } = tankEquations(options);
  return new Evolution(equations, {
    step,
    filter: order > 1,
    eta: initial && grid.x.map((x) => initial(x).eta),
    xi: initial && grid.x.map((x) => initial(x).xi),
  });
}
