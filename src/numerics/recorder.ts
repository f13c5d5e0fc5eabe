/** Even samples of values that change by uneven steps. */

/** A sample that is this fraction of an interval ahead of the clock is due: the difference is round-off. */
const SLACK = 1e-6;

/** Samples values at even times from the clock's present one, interpolating between its steps. */
export class Recorder {
  /** Column `t`, and one for each probe. */
  readonly table: Record<string, number[]> = { t: [] };
  private readonly start: number;
  private time: number;
  private values: number[];

  /**
   * Takes the first sample at once. `interval` is in the clock's unit, and each probe gives one column.
   *
   * @throws {RangeError} Unless the interval is positive.
   */
  constructor(
    private readonly clock: { readonly time: number },
    private readonly interval: number,
    private readonly probes: Record<string, () => number>,
  ) {
    if (!(interval > 0)) throw new RangeError(`The sampling interval must be positive: got ${interval}`);
    this.start = this.time = clock.time;
    this.values = Object.values(probes).map((probe) => probe());
    this.table.t.push(this.start);
    Object.keys(probes).forEach((name, i) => this.table[name] = [this.values[i]]);
  }

  /** Call this after every step. */
  observe(): void {
    const { table, clock: { time } } = this;
    const values = Object.values(this.probes).map((probe) => probe());
    for (;;) {
      const next = Number((this.start + table.t.length * this.interval).toPrecision(12));
      if (next > time + SLACK * this.interval) break;
      const share = (next - this.time) / (time - this.time);
      table.t.push(next);
      Object.keys(this.probes).forEach((name, i) =>
        table[name].push(this.values[i] + share * (values[i] - this.values[i]))
      );
    }
    this.time = time;
    this.values = values;
  }
}
