/** Lists the wrong and the mildly altered models of one condition. */
import type { Table, Tables } from "../../measure/series.ts";
import type { Case } from "../case/define.ts";
import { problemOf } from "../case/resolve_parameters.ts";
import type { Subject } from "./examiner.ts";
import { FAULTS, OTHER_CONDITION } from "./faults.ts";
import { MILD } from "./mild.ts";
import { type Columns, extent, Sheet } from "./sheet.ts";

/** One altered model. */
export interface Trial {
  /** The id of a fault, or of a mild alteration. */
  fault: string;
  /** Where it lies: `gauges`, `gauges: g9`, `profile: last third`, or `all tables`. */
  place: string;
  forms: Tables[];
}

export const ALL_TABLES = "all tables";

/** An alteration that moves no value by this share of its column's largest is no fault. */
const NEGLIGIBLE = 0.01;
/** A column that is this much smaller than another of its table is round-off about zero. */
const ROUND_OFF = 1e-9;

function sheetsOf({ definition, condition, tables }: Subject): [string, Sheet][] {
  const specs = definition.tables(problemOf(definition, condition), condition);
  return Object.entries(tables).map(([name, table]) => [name, new Sheet(specs[name], table as Columns)]);
}

/** Whether a table differs from the sheet's own in one of the columns that are `read`. */
function differs(sheet: Sheet, table: Table, read: (column: string) => boolean): boolean {
  const floor = ROUND_OFF * Math.max(...sheet.values.map((name) => extent(sheet.columns[name]).size));
  return Object.keys(table).some((name) => {
    const before = sheet.columns[name];
    const after = table[name];
    if (after === before || name !== sheet.axisName && !read(name)) return false;
    if (after.length !== before?.length) return true;
    const { range, size } = extent(before);
    const least = Math.max(floor, NEGLIGIBLE * (name === sheet.axisName ? range : size));
    return before.some((value, row) =>
      Math.abs(after[row] - value) > least || Number.isNaN(value) !== Number.isNaN(after[row])
    );
  });
}

/** Two ways to learn whether the checks depend on one column. */
export interface Probe {
  /** As `table: column`. */
  place: string;
  /** The column has no values. */
  blank: Tables;
  /** It holds nonsense. A case may look through many snapshots for gaps, and judge only the best of them. */
  nonsense?: Tables;
}

export function columnProbes(subject: Subject): Probe[] {
  return sheetsOf(subject).flatMap(([name, sheet]) =>
    sheet.values.map((column) => {
      const size = extent(sheet.columns[column]).size || 1;
      const filled = (value: (row: number) => number): Tables => ({
        ...subject.tables,
        [name]: sheet.change((values) => values.map((_, row) => value(row)), [column]),
      });
      const nonsense = sheet.spec.kind === "profile" ? filled((row) => size * (2 + Math.sin(row))) : undefined;
      return { place: `${name}: ${column}`, blank: filled(() => NaN), nonsense };
    })
  );
}

/**
 * The conditions whose answers are tried in this one's place: the nearest before and after it that have the same
 * columns, and that every standard run makes.
 */
export function donorsOf(definition: Case, condition: string): string[] {
  const shape = (name: string): string =>
    Object.entries(definition.tables(problemOf(definition, name), name))
      .filter(([, { kind }]) => kind !== "diagnostic")
      .map(([table, { columns }]) => `${table}:${Object.keys(columns)}`).join();
  const names = Object.keys(definition.conditions);
  const suits = (name: string): boolean =>
    definition.conditions[name].profile !== "full" && shape(name) === shape(condition);
  const index = names.indexOf(condition);
  return [names.slice(0, index).findLast(suits), names.slice(index + 1).find(suits)].filter((name) =>
    name !== undefined
  );
}

/**
 * Every fault in every table that it suits. A bug seldom spares the other tables, and checks that compare two tables
 * would not see it in both, so a fault of a whole table is also made in all of them at once.
 *
 * @param unread The places of `columnProbes` that no check reads. A fault that touches nothing else is left out.
 * @param donors Other conditions' tables.
 */
export function* faultTrials(
  subject: Subject,
  unread: readonly string[],
  donors: Record<string, Tables>,
): Generator<Trial> {
  const sheets = sheetsOf(subject);
  const reads = (name: string) => (column: string): boolean => !unread.includes(`${name}: ${column}`);
  for (const [donor, tables] of Object.entries(donors)) {
    if (sheets.some(([name, sheet]) => tables[name] && differs(sheet, tables[name], reads(name)))) {
      yield { fault: OTHER_CONDITION, place: `from ${donor}`, forms: [tables] };
    }
  }
  for (const { id: fault, alter } of FAULTS) {
    const together: Tables = {};
    for (const [name, sheet] of sheets) {
      for (const { part, forms, alone } of alter(sheet)) {
        if (!differs(sheet, forms[0], reads(name))) continue;
        if (!part) together[name] = forms[0];
        const place = part ? `${name}: ${part}` : name;
        yield { fault, place, forms: forms.map((form) => ({ ...alone ? {} : subject.tables, [name]: form })) };
      }
    }
    if (Object.keys(together).length > 1) {
      yield { fault, place: ALL_TABLES, forms: [{ ...subject.tables, ...together }] };
    }
  }
}

/** Each mild alteration, in all the tables that it suits at once. */
export function mildTrials(subject: Subject): Trial[] {
  const laboratory = subject.groups.some(({ conditions, evidence }) =>
    evidence === "measured" && conditions.includes(subject.condition)
  );
  return MILD.flatMap(({ id, alter }) => {
    const altered = sheetsOf(subject).flatMap(([name, sheet]) => {
      const table = alter(sheet, laboratory);
      return table ? [[name, table] as const] : [];
    });
    const forms = [{ ...subject.tables, ...Object.fromEntries(altered) }];
    return altered.length > 0 ? [{ fault: id, place: altered.map(([name]) => name).join(", "), forms }] : [];
  });
}
