/** What a case's `measure` works with: a model's tables going in, quantities coming out. */
import { Unavailable, Unmeasurable } from "../../errors.ts";
import type { Values } from "../../experiment/parameters.ts";
import type { TableSpec } from "../../experiment/tables.ts";
import type { Series, Tables } from "../../measure/series.ts";
import type { Records } from "../../records/store.ts";

/** A model's output by table and column. Columns read from separate files each keep their own axis. */
export type Output = Record<string, Record<string, Series>>;

/** Pairs each column of each table with its axis. */
export function toOutput(tables: Tables): Output {
  return Object.fromEntries(
    Object.entries(tables).map(([name, table]) => {
      const [x] = Object.values(table);
      return [name, Object.fromEntries(Object.entries(table).map(([column, y]) => [column, { x, y }]))];
    }),
  );
}

/**
 * Each quantity is computed inside a function of its own, so that one absent record, absent gauge or gap costs only the
 * quantities that need it. Read tables and records inside those functions.
 */
export class Measurement<P extends Values = Values> {
  /** What has been measured, by id. */
  readonly quantities: Record<string, number> = {};
  /** Why a quantity has no value. */
  readonly unmeasured: Record<string, Unavailable | Unmeasurable> = {};

  /** The harness makes one for each run. */
  constructor(
    readonly problem: P,
    readonly condition: string,
    private readonly specs: Record<string, TableSpec>,
    private readonly output: Output,
    readonly records: Records,
  ) {}

  /** Whether the model supplied a table, or one column of it. */
  has(table: string, column?: string): boolean {
    return Object.hasOwn(this.output, table) && (column === undefined || Object.hasOwn(this.output[table], column));
  }

  /** A column against its axis, gaps and all: pass it through `cut` or `tail`. @throws {Unavailable} If absent. */
  series(table: string, column: string): Series {
    if (!this.has(table)) throw new Unavailable("output", `table ${table} was not supplied`);
    if (!this.has(table, column)) throw new Unavailable("output", `${column} of table ${table} was not supplied`);
    return { ...this.output[table][column], name: column, maxStep: this.specs[table]?.maxStep };
  }

  /** A whole column. @throws {Unavailable} If absent. @throws {Unmeasurable} If it is empty or lacks a value. */
  column(table: string, column: string): Float64Array {
    const { y, origin } = this.series(table, column);
    const values = Float64Array.from(y);
    if (values.length === 0) throw new Unmeasurable(`table ${table} has no rows`);
    const bad = values.findIndex((value) => !Number.isFinite(value));
    if (bad < 0) return values;
    const place = origin?.lines ? `${origin.file}, line ${origin.lines[bad]}` : `table ${table}, row ${bad + 1}`;
    throw new Unmeasurable(`${place}: ${column} has no value`);
  }

  /** Measures one quantity. */
  put(id: string, compute: () => number): void {
    this.putAll([id], () => [compute()]);
  }

  /** Measures quantities that come from one computation, which returns them in the order of `ids`. */
  putAll(ids: readonly string[], compute: () => ArrayLike<number>): void {
    try {
      const values = compute();
      ids.forEach((id, i) => {
        // Adding 0 turns −0, which JSON cannot hold, into 0.
        if (Number.isFinite(values[i])) this.quantities[id] = values[i] + 0;
        else this.unmeasured[id] = new Unmeasurable(`${id} came out as ${values[i]}`);
      });
    } catch (error) {
      if (!(error instanceof Unavailable || error instanceof Unmeasurable)) throw error;
      for (const id of ids) this.unmeasured[id] = error;
    }
  }

  /** A quantity measured earlier. @throws Whatever kept it from being measured. */
  get(id: string): number {
    return this.getAll([id])[0];
  }

  /** Quantities measured earlier. A gap in one outranks the absence of another, so a failure is never skipped. */
  getAll(ids: readonly string[]): number[] {
    const causes = ids.filter((id) => !Object.hasOwn(this.quantities, id))
      .map((id) => this.unmeasured[id] ?? new Error(`${id} is read before it is measured`));
    if (causes.length > 0) throw causes.find((cause) => !(cause instanceof Unavailable)) ?? causes[0];
    return ids.map((id) => this.quantities[id]);
  }
}
