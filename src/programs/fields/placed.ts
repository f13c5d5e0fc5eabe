/** A program's fields in the axes and units of a case. */
import type { Experiment } from "../../experiment/experiment.ts";
import { maximum, minimum } from "../../measure/statistics.ts";
import type { Cells } from "../../numerics/wet_cells.ts";
import { type Frame, levelInCase, toCase, toFiles } from "../frame.ts";
import { folded } from "../tank.ts";
import { axisWeights, weighted, type Weights } from "./mesh.ts";
import type { Fields } from "./output.ts";

/** The water at one time. The caller fills `depth` and sets `time`. */
export class PlacedField implements Cells {
  time = 0;
  readonly bed: Float64Array;
  readonly depth: Float64Array;
  readonly cells: Cells = this;
  /** A flume is read along its middle, whatever its width. */
  readonly #flume?: { cells: number[]; x: number[] };

  constructor(readonly fields: Fields, readonly frame: Frame, readonly experiment: Experiment) {
    const { mesh } = fields;
    this.bed = Float64Array.from(fields.bed, (level) => levelInCase(frame, level));
    this.depth = new Float64Array(this.bed.length);
    if (experiment.domain.y) return;
    const cells = this.#inOrder(mesh.along((minimum(mesh.y) + maximum(mesh.y)) / 2));
    this.#flume = { cells, x: cells.map((cell) => this.placeOf(cell)[0]) };
  }

  placeOf(cell: number): [number, number] {
    return toCase(this.frame, this.fields.mesh.x[cell], this.fields.mesh.y[cell]);
  }

  /** By x, with one cell for each x. */
  #inOrder(cells: number[]): number[] {
    const x = (cell: number): number => this.placeOf(cell)[0];
    return cells.sort((a, b) => x(a) - x(b)).filter((cell, i) => i === 0 || x(cell) > x(cells[i - 1]));
  }

  /** A place that the mesh lacks is read from its mirror image, if the experiment is symmetric. */
  #around(x: number, y: number): Weights {
    const at = (x: number, y: number): Weights => {
      const flume = this.#flume;
      if (!flume) return this.fields.mesh.around(...toFiles(this.frame, x, y));
      return axisWeights(flume.x, x).map(([i, weight]) => [flume.cells[i], weight]);
    };
    const direct = at(x, y);
    return direct.length > 0 || !this.experiment.symmetry ? direct : at(...folded(this.experiment, x, y));
  }

  covers(x: number, y: number): boolean {
    return this.#around(x, y).length > 0;
  }

  interpolate(x: number, y: number, value: (cell: number) => number): number {
    return weighted(this.#around(x, y), value);
  }

  surface(x: number, y: number): number {
    return this.interpolate(x, y, (cell) => this.bed[cell] + this.depth[cell]);
  }

  /** Up to a line of symmetry, and without what a deck adds beyond the right side. */
  along(y: number): number[] {
    const { symmetry, domain } = this.experiment;
    const line = this.#flume?.cells ?? this.#inOrder(this.fields.mesh.along(toFiles(this.frame, 0, y)[1]));
    return line.filter((cell) => this.placeOf(cell)[0] <= (symmetry?.x ?? domain.x[1]));
  }

  /**
   * The mean distance between this bed and the experiment's, over the mean relief of the experiment's. It is infinite if
   * the two do not overlap.
   */
  bedMisfit(): number {
    const { bed, depth, domain: { x: [left, right], y: across } } = this.experiment;
    const cells = this.#flume?.cells ?? this.bed.keys();
    let error = 0;
    let relief = 0;
    for (const cell of cells) {
      const [x, y] = this.placeOf(cell);
      if (x < left || x > right || (across && (y < across[0] || y > across[1]))) continue;
      const level = bed(x, across ? y : 0);
      // Programs cap dry land, and a level bed has a little relief so that it can be matched.
      error += Math.abs(Math.min(this.bed[cell], 0) - Math.min(level, 0));
      relief += Math.abs(Math.min(level, 0) + depth) + depth / 100;
    }
    return relief > 0 ? error / relief : Infinity;
  }
}
