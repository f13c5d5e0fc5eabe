/** The water's edge, and the highest that it has been, in cells of any shape that wet and dry. */

/** Values by cell. The arrays are read again after every step. */
export interface Cells {
  /** The bed level, positive up. */
  readonly bed: ArrayLike<number>;
  /** The depth of water. */
  readonly depth: ArrayLike<number>;
  /** Interpolates a value given by cell, among the cells around a place where it is not NaN. */
  interpolate(x: number, y: number, value: (cell: number) => number): number;
  /** The cells nearest to a line of constant y, in the order of x. */
  along(y: number): number[];
}

/**
 * The surface level where the water, followed from the sea, thins to `wetDepth`. It continues the depth's gradient beyond
 * the last wet cell, so that it moves smoothly.
 *
 * @param line Cells from the sea to the land.
 */
export function edgeLevel({ bed, depth }: Cells, line: readonly number[], wetDepth: number): number {
  let last = 0;
  while (last < line.length - 1 && depth[line[last + 1]] > wetDepth) last++;
  const wet = line[last];
  if (last === 0 || last === line.length - 1) return bed[wet] + depth[wet];
  const dry = line[last + 1];
  const share = (depth[wet] - wetDepth) / Math.max(depth[wet] - depth[dry], depth[line[last - 1]] - depth[wet]);
  return bed[wet] + share * (bed[dry] - bed[wet]) + wetDepth;
}

/** A walk from the water to the land has this many steps. */
const WALK_STEPS = 2000;

/** The high-water mark: the greatest depth that each cell has had. */
export class HighWater {
  private readonly deepest: Float64Array;

  /**
   * Starts from the present depths.
   *
   * @param wetDepth Ground counts as wetted once the water on it is deeper than this.
   */
  constructor(private readonly cells: Cells, private readonly wetDepth: number) {
    this.deepest = Float64Array.from(cells.depth);
  }

  /** Call this after every step. */
  observe(): void {
    const { deepest, cells: { depth } } = this;
    for (let k = 0; k < deepest.length; k++) if (depth[k] > deepest[k]) deepest[k] = depth[k];
  }

  /** The highest surface level at a place, from the wetted cells around it. NaN if it stayed dry. */
  level(x: number, y: number): number {
    const { cells, deepest, wetDepth } = this;
    const level = cells.interpolate(x, y, (k) => deepest[k] > wetDepth ? deepest[k] + cells.bed[k] : NaN);
    return level > cells.interpolate(x, y, (k) => cells.bed[k]) ? level : NaN;
  }

  /** The level of the farthest ground that `wetDepth` of water covered, on a straight walk from the water to the land. */
  runup([x0, y0]: [number, number], [x1, y1]: [number, number]): number {
    let reached = NaN;
    for (let i = 0; i <= WALK_STEPS; i++) {
      const level = this.level(x0 + (x1 - x0) * i / WALK_STEPS, y0 + (y1 - y0) * i / WALK_STEPS);
      // The edge lies where the ground comes within the wet depth of the last wetted level.
      if (!Number.isNaN(level)) reached = level - this.wetDepth;
    }
    return reached;
  }
}
