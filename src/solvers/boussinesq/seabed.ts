/** The still-water depth on a mesh. */
import type { Mesh } from "./mesh.ts";

/** The depth of still water in space and time. */
export interface Bathymetry {
  /** Still-water depth [m]. It must be positive: there is no shoreline. */
  depth(x: number, y: number, t: number): number;
  /** ∂(depth)/∂t [m/s]. Without it the bed is still. */
  depthRate?(x: number, y: number, t: number): number;
  /** The time of the initial state [s]. Default: 0. */
  start?: number;
}

export class Seabed {
  /** h and ∂h/∂t in the cells. */
  readonly depth: Float64Array;
  readonly rate: Float64Array;
  /** h on the faces, by direction. */
  readonly faces: Float64Array[];
  readonly moves: boolean;
  #time = NaN;

  /** @throws {RangeError} If the bed is dry anywhere. */
  constructor(private readonly mesh: Mesh, private readonly shape: Bathymetry) {
    this.depth = mesh.field();
    this.rate = mesh.field();
    this.faces = mesh.directions.map(() => mesh.field());
    this.moves = shape.depthRate !== undefined;
    this.#sample(shape.start ?? 0);
  }

  moveTo(time: number): void {
    if (this.moves && time !== this.#time) this.#sample(time);
  }

  #sample(time: number): void {
    const { mesh, shape, depth, rate, faces } = this;
    this.#time = time;
    mesh.forEach((k, x, y) => {
      depth[k] = shape.depth(x, y, time);
      if (!(depth[k] > 0)) throw new RangeError(`The bed must stay under water: the depth is ${depth[k]} at x = ${x}`);
      rate[k] = shape.depthRate?.(x, y, time) ?? 0;
    });
    mesh.mirror(depth);
    mesh.directions.forEach((normal, d) => mesh.forEach((k, x, y) => faces[d][k] = shape.depth(x, y, time), normal));
  }
}
