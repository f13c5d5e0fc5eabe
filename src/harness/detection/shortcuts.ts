/**
 * Some quantities take seconds, because they step a model's answer with another solver. Measuring hundreds of altered
 * models is affordable only if those wait until the cheap quantities have found nothing, and are not repeated on the same
 * columns. Neither shortcut changes a value.
 */
import { Unavailable } from "../../errors.ts";
import type { Tables } from "../../measure/series.ts";
import type { Case } from "../case/define.ts";
import type { Measurement } from "../case/measurement.ts";

/** Low, since an audit that is quick on a right answer may be slow on a wrong one. */
const COSTLY_MILLISECONDS = 5;

/** One call of `putAll` on the unaltered tables. */
interface CostlyStep {
  ids: string;
  milliseconds: number;
  values: ArrayLike<number>;
  /** Every table and column that the case had read by the end of this step, so all that it can depend on. */
  read: [table: string, column: string][];
}

/** The case, with each computation of its `measure` passed through `around`. */
function intercepted(
  definition: Case,
  around: (ids: string, compute: () => ArrayLike<number>) => ArrayLike<number>,
  onRead?: (table: string, column: string) => void,
): Case {
  const measure = (m: Measurement): void => {
    const putAll = m.putAll.bind(m);
    const series = m.series.bind(m);
    m.putAll = (ids, compute) => putAll(ids, () => around(ids.join(), compute));
    m.series = (table, column) => {
      onRead?.(table, column);
      return series(table, column);
    };
    definition.measure(m);
  };
  return { ...definition, measure };
}

function shapeOf(tables: Tables): string {
  return Object.entries(tables).map(([name, table]) => `${name}:${Object.keys(table)}`).join();
}

export class Shortcuts {
  readonly #steps: CostlyStep[] = [];

  constructor(private readonly definition: Case, private readonly unaltered: Tables) {}

  /** The case to measure the unaltered tables with, once and first. */
  learning(): Case {
    const read: CostlyStep["read"] = [];
    return intercepted(this.definition, (ids, compute) => {
      const start = performance.now();
      const values = compute();
      const milliseconds = performance.now() - start;
      if (milliseconds > COSTLY_MILLISECONDS) this.#steps.push({ ids, milliseconds, values, read: [...read] });
      return values;
    }, (table, column) => read.push([table, column]));
  }

  /** Cases that measure more and more of these tables, and report the rest as not supplied. The last measures all. */
  stages(tables: Tables): Case[] {
    const same = ([name, column]: [string, string]): boolean => {
      const [axis] = Object.keys(tables[name] ?? {});
      return [axis, column].every((key) => tables[name]?.[key] === this.unaltered[name]?.[key]);
    };
    const kept = shapeOf(tables) === shapeOf(this.unaltered) ? this.#steps.filter(({ read }) => read.every(same)) : [];
    const due = this.#steps.filter((step) => !kept.includes(step)).sort((a, b) => a.milliseconds - b.milliseconds);
    const known = new Map(kept.map(({ ids, values }) => [ids, values]));
    return Array.from({ length: due.length + 1 }, (_, stage) =>
      intercepted(this.definition, (ids, compute) => {
        if (due.slice(stage).some((step) => step.ids === ids)) throw new Unavailable("output", "it was put off");
        if (!known.has(ids) && due.some((step) => step.ids === ids)) known.set(ids, compute());
        return known.get(ids) ?? compute();
      }));
  }
}
