/**
 * The library of wrong models. Each is an alteration of a right model's table, chosen by the table's kind and columns
 * alone, so that it applies to any case.
 */
import { peak } from "../../measure/statistics.ts";
import { type Columns, extent, Sheet } from "./sheet.ts";

/** One way of making a fault in one table. */
export interface Alteration {
  /** The columns or rows that it touches, if not the whole table. */
  part?: string;
  /** The altered table. Where there are several forms of it, the fault is caught only if each of them is. */
  forms: Columns[];
  /** No other table is handed in. */
  alone?: boolean;
}

export const FAULT_FAMILIES = ["Size and sign", "Time and direction", "Shape", "One gauge or column"] as const;

export interface Fault {
  id: string;
  family: typeof FAULT_FAMILIES[number];
  /** What is wrong, in a few words. */
  title: string;
  /** Every alteration of this kind that suits the table. */
  alter(sheet: Sheet): Alteration[];
}

type Alter = Fault["alter"];
type Replace = (column: Float64Array, sheet: Sheet) => Float64Array;

const any = (): boolean => true;
const gauges = ({ spec }: Sheet): boolean => spec.kind === "series";
const curve = ({ isCurve }: Sheet): boolean => isCurve;
const history = ({ isCurve, isTimed }: Sheet): boolean => isCurve && isTimed;
const profile = ({ isCurve, isTimed }: Sheet): boolean => isCurve && !isTimed;

/** Replaces every column of results at once. */
function whole(suits: (sheet: Sheet) => boolean, replace: Replace): Alter {
  return (sheet) => suits(sheet) ? [{ forms: [sheet.change((column) => replace(column, sheet))] }] : [];
}

/** Replaces each column of results in turn, if there are several. */
function eachColumn(suits: (sheet: Sheet) => boolean, replace: Replace): Alter {
  return (sheet) =>
    suits(sheet) && sheet.values.length > 1
      ? sheet.values.map((part) => ({ part, forms: [sheet.change((column) => replace(column, sheet), [part])] }))
      : [];
}

/** Replaces each third of a curve in turn. Of gauges the later waves are altered instead. */
function eachThird(replace: Replace): Alter {
  return (sheet) =>
    (sheet.isCurve && !gauges(sheet) ? ["first", "middle", "last"] : []).map((name, third) => {
      // The offset keeps a row that lies on a border from changing sides with round-off.
      const inside = (row: number): boolean => Math.min(2, Math.floor(3 * sheet.fraction(row) + 1e-6)) === third;
      const mix = (column: Float64Array): Float64Array =>
        replace(column, sheet).map((value, row) => inside(row) ? value : column[row]);
      return { part: `${name} third`, forms: [sheet.change(mix)] };
    });
}

const times = (factor: number): Replace => (column) => column.map((value) => factor * value);

const raised: Replace = (column) => {
  const rise = 0.3 * extent(column).size;
  return column.map((value) => value + rise);
};

/**
 * Multiplies every interval of time. A real model would still write often enough and for long enough, so the table is
 * not left to fail for its steps or its length alone.
 */
function clock(factor: number): Alter {
  return (given) => {
    if (!given.isTimed) return [];
    const halves = Array.from({ length: 2 * given.axis.length - 1 }, (_, i) => i / 2);
    const sheet = given.allowsSteps(factor) ? given : new Sheet(given.spec, given.rows(halves));
    const { start, axisName } = sheet;
    const forms = [sheet.change((axis) => axis.map((t) => start + factor * (t - start)), [axisName])];
    if (sheet.spec.kind !== "data" && factor < 1) {
      forms.push(sheet.change((column) => sheet.readAt(column, (t) => start + (t - start) / factor)));
    }
    return [{ forms }];
  };
}

const reversed: Replace = (column, sheet) =>
  sheet.isPeriodic
    ? column.map((_, row) => column[(column.length - row) % column.length])
    : sheet.readAt(column, (x) => sheet.start + sheet.end - x);

const moved: Replace = (column, sheet) =>
  sheet.isPeriodic
    ? column.map((_, row) => column.at(row - Math.round(column.length / 10))!)
    : sheet.readAt(column, (x) => x - (sheet.end - sheet.start) / 10);

/** The row of the highest value, or of the first that equals it but for round-off. */
function crestRow(column: Float64Array): number {
  const { high, range } = extent(column);
  return column.findIndex((value) => value >= high - 1e-9 * range);
}

/** Delays a gauge by the width of its highest crest at half its height: a third of a period, for a sine wave. */
const late: Replace = (column, sheet) => {
  const top = crestRow(column);
  const low = (value: number): boolean => value < column[top] / 2;
  const before = Math.max(0, column.subarray(0, top).findLastIndex(low));
  const after = column.findIndex((value, row) => row > top && low(value));
  const delay = sheet.axis.at(after)! - sheet.axis[before];
  return sheet.readAt(column, (t) => t - delay);
};

const spike: Replace = (column) => {
  const top = crestRow(column);
  return column.map((value, row) => row === top ? value : 0 * value);
};

/** Removes all that follows the first crest to reach half the highest, once it has fallen to `share` of its own top. */
function endAfterCrest(share: number): Replace {
  return (column) => {
    const { high } = extent(column);
    const rise = column.findIndex((value) => value > high / 2);
    let top = 0;
    const fall = column.findIndex((value, row) => row >= rise && value < share * (top = Math.max(top, value)));
    return column.map((value, row) => fall >= 0 && row >= fall ? 0 : value);
  };
}

const zigzag: Replace = (column) => {
  const { range } = extent(column);
  return column.map((value, row) => 0.9 * value + (row % 2 === 0 ? 0.07 : -0.07) * range);
};

/** Each gauge alone, as a triangle with the right peak at the right time: a broad one, and a narrow one. */
const triangle: Alter = (sheet) =>
  (gauges(sheet) ? sheet.values : []).map((part) => {
    const top = peak({ x: sheet.axis, y: sheet.columns[part] });
    const form = (share: number): Columns => {
      const halfBase = share * (sheet.end - sheet.start);
      const column = sheet.axis.map((t) => top.y * Math.max(0, 1 - Math.abs(t - top.x) / halfBase));
      return { [sheet.axisName]: sheet.axis, [part]: column };
    };
    return { part, forms: [form(0.5), form(0.1)], alone: true };
  });

const swapped: Alter = ({ values, columns }) =>
  values.slice(1).map((second, i) => ({
    part: `${values[i]} with ${second}`,
    forms: [{ ...columns, [values[i]]: columns[second], [second]: columns[values[i]] }],
  }));

function family(name: Fault["family"], faults: [id: string, title: string, alter: Alter][]): Fault[] {
  return faults.map(([id, title, alter]) => ({ id, family: name, title, alter }));
}

/** The fault that takes its tables from another condition, and so alters none itself. */
export const OTHER_CONDITION = "other-condition";

export const FAULTS: readonly Fault[] = [
  ...family("Size and sign", [
    ["zero", "Still water, or all zeros", whole(any, times(0))],
    ["times-0.7", "30 % too small", whole(any, times(0.7))],
    ["times-1.3", "30 % too large", whole(any, times(1.3))],
    ["negated", "Upside down", whole(any, times(-1))],
    ["datum", "Raised by 30 % of its peak", whole(curve, raised)],
    [OTHER_CONDITION, "Another condition's answer", () => []],
  ]),
  ...family("Time and direction", [
    ...[3, 5, 10, 20].flatMap((percent): [string, string, Alter][] => [
      [`slow-${percent}`, `${percent} % slow`, clock(1 + percent / 100)],
      [`fast-${percent}`, `${percent} % fast`, clock(1 - percent / 100)],
    ]),
    ["reversed", "Time runs backwards", whole(history, reversed)],
    ["mirrored", "Profile mirrored", whole(profile, reversed)],
    ["moved", "Profile moved by a tenth of its length", whole(profile, moved)],
  ]),
  ...family("Shape", [
    ["spike", "One spike of the right height", whole(curve, spike)],
    ["triangle", "One gauge alone, as a triangle", triangle],
    ["first-crest", "Cut off at the first crest", whole(gauges, endAfterCrest(0.9))],
    ["later-waves", "No waves after the first", whole(gauges, endAfterCrest(0.1))],
    [
      "damped",
      "Fades to half by the end",
      whole(history, (column, sheet) => column.map((value, row) => value * 0.5 ** sheet.fraction(row))),
    ],
    ["zigzag", "Zigzag from sample to sample", whole(curve, zigzag)],
    ["third-zero", "One third zeroed", eachThird(times(0))],
    ["third-raised", "One third raised", eachThird(raised)],
  ]),
  ...family("One gauge or column", [
    ["column-zero", "One zeroed", eachColumn(any, times(0))],
    ["column-0.7", "One 30 % too small", eachColumn(any, times(0.7))],
    ["column-1.3", "One 30 % too large", eachColumn(any, times(1.3))],
    ["column-negated", "One upside down", eachColumn(any, times(-1))],
    ["column-late", "One late by the width of its crest", eachColumn(gauges, late)],
    ["swapped", "Two neighbours swapped", swapped],
  ]),
];
