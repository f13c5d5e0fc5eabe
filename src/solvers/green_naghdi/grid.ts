/** Rectangular grids of varying spacing, stored row by row inside one ring of ghost cells. */

/** The faces of equal cells, as near to `spacing` as fits. */
export function uniformFaces(from: number, to: number, spacing: number): Float64Array {
  return gradedFaces(from, to, () => spacing);
}

/** The faces of cells whose width follows `spacing(x)`, which should change by a few per cent a cell at most. */
export function gradedFaces(from: number, to: number, spacing: (x: number) => number): Float64Array {
  if (!(to > from)) throw new RangeError(`A grid must end after it starts: got ${from} to ${to}`);
  const samples = 20000;
  const step = (to - from) / samples;
  const count = new Float64Array(samples + 1);
  for (let i = 0; i < samples; i++) {
    const width = spacing(from + (i + 0.5) * step);
    if (!(width > 0)) throw new RangeError(`Spacing must be positive: got ${width}`);
    count[i + 1] = count[i] + step / width;
  }
  // The offset keeps a count that is a whole number and a half from being rounded by its last bit.
  const cells = Math.max(1, Math.round(count[samples] + 1e-6));
  let i = 0;
  return Float64Array.from({ length: cells + 1 }, (_, face) => {
    if (face === cells) return to;
    const wanted = count[samples] * face / cells;
    while (count[i + 1] < wanted) i++;
    return from + step * (i + (wanted - count[i]) / (count[i + 1] - count[i]));
  });
}

/** One direction of a grid. Its arrays run over 0 … cells + 1, where the two ends are ghosts. */
export class Axis {
  readonly cells: number;
  readonly centre: Float64Array;
  /** 1 / the cell's width. */
  readonly perWidth: Float64Array;
  /** 1 / the distance to the centre before. */
  readonly perGap: Float64Array;
  /** 1 / the distance between the two neighbours' centres. */
  readonly perSpan: Float64Array;

  /** @param stride The step in storage between neighbours along this axis. */
  constructor(faces: ArrayLike<number>, readonly stride: number) {
    const n = this.cells = faces.length - 1;
    const centre = this.centre = new Float64Array(n + 2);
    this.perWidth = new Float64Array(n + 2);
    for (let i = 1; i <= n; i++) {
      if (!(faces[i] > faces[i - 1])) throw new RangeError(`Faces must increase: ${faces[i]} follows ${faces[i - 1]}`);
      centre[i] = (faces[i - 1] + faces[i]) / 2;
      this.perWidth[i] = 1 / (faces[i] - faces[i - 1]);
    }
    centre[0] = 2 * faces[0] - centre[1];
    centre[n + 1] = 2 * faces[n] - centre[n];
    this.perGap = centre.map((x, i) => i > 0 ? 1 / (x - centre[i - 1]) : 0);
    this.perSpan = centre.map((_, i) => i > 0 && i <= n ? 1 / (centre[i + 1] - centre[i - 1]) : 0);
  }
}

/** Cell (i, j), with 1 ≤ i ≤ nx and 1 ≤ j ≤ ny, is stored at `j * row + i`. A flume is one row of unit width. */
export class Grid {
  readonly x: Axis;
  readonly y: Axis;
  readonly nx: number;
  readonly ny: number;
  readonly row: number;
  readonly planar: boolean;

  constructor(x: ArrayLike<number>, y?: ArrayLike<number>) {
    if (x.length < 4 || (y && y.length < 4)) throw new RangeError("A grid needs at least 3 cells in each direction");
    this.row = x.length + 1;
    this.x = new Axis(x, 1);
    this.y = new Axis(y ?? [-0.5, 0.5], this.row);
    this.nx = this.x.cells;
    this.ny = this.y.cells;
    this.planar = y !== undefined;
  }

  /** Zeros for every cell and ghost. */
  field(): Float64Array {
    return new Float64Array(this.row * (this.ny + 2));
  }

  /** Visits every cell. The kernels have loops of their own. */
  forEach(visit: (k: number, x: number, y: number) => void): void {
    for (let j = 1; j <= this.ny; j++) {
      for (let i = 1; i <= this.nx; i++) visit(j * this.row + i, this.x.centre[i], this.y.centre[j]);
    }
  }
}
