/** Sparse matrices in compressed rows. */

export class Sparse {
  readonly starts: Int32Array;
  indices = new Int32Array(1024);
  values = new Float64Array(1024);

  /** `fill` gives the terms of one row. Terms in the same column are added. */
  constructor(
    readonly rows: number,
    readonly columns: number,
    fill: (row: number, add: (column: number, value: number) => void) => void,
  ) {
    this.starts = new Int32Array(rows + 1);
    const place = new Int32Array(columns).fill(-1);
    let count = 0, start = 0;
    const add = (column: number, value: number): void => {
      if (place[column] < start) {
        if (count === this.values.length) this.#grow();
        this.indices[place[column] = count++] = column;
      }
      this.values[place[column]] += value;
    };
    for (let row = 0; row < rows; row++) {
      fill(row, add);
      start = this.starts[row + 1] = count;
    }
  }

  #grow(): void {
    const { indices, values } = this;
    (this.indices = new Int32Array(2 * indices.length)).set(indices);
    (this.values = new Float64Array(2 * values.length)).set(values);
  }

  /** One entry of the product with x. */
  rowTimes(row: number, x: Float64Array): number {
    const { indices, values } = this;
    let sum = 0;
    for (let k = this.starts[row], end = this.starts[row + 1]; k < end; k++) sum += values[k] * x[indices[k]];
    return sum;
  }

  forEachIn(row: number, visit: (column: number, value: number) => void): void {
    for (let k = this.starts[row]; k < this.starts[row + 1]; k++) visit(this.indices[k], this.values[k]);
  }

  times(other: Sparse): Sparse {
    return new Sparse(this.rows, other.columns, (row, add) => {
      this.forEachIn(row, (middle, left) => {
        for (let k = other.starts[middle]; k < other.starts[middle + 1]; k++) {
          add(other.indices[k], left * other.values[k]);
        }
      });
    });
  }

  transposed(): Sparse {
    const terms = Array.from({ length: this.columns }, (): [number, number][] => []);
    for (let row = 0; row < this.rows; row++) this.forEachIn(row, (column, value) => terms[column].push([row, value]));
    return new Sparse(
      this.columns,
      this.rows,
      (row, add) => terms[row].forEach(([column, value]) => add(column, value)),
    );
  }
}
