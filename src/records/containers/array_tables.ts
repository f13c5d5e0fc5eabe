/** Finds the tables among the arrays of a binary container. */
import { InputError } from "../../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../../limits.ts";
import { type Heading, headingOf } from "../heading.ts";
import { byName, byNumber, isCount, matchNames } from "../names.ts";
import { NoTable } from "../refusals.ts";
import { binarySheet, type Sheet } from "../sheet.ts";
import { unitOf } from "../unit_names.ts";
import { bySynonym, isCounterName, isLabelName, mayBeTimeName, surfaceRank } from "../vocabulary.ts";
import { type NamedArray, valuesOf } from "./named_array.ts";

/** What is sought in a container. */
export interface Sought {
  /** The names of the case's tables and of their columns. */
  names: readonly string[];
  /** The variable that the user named as the elevation. */
  variable?: string;
}

export interface ArrayTable {
  /** The variable or group that it is called after, if any. */
  name?: string;
  sheet: Sheet;
}

/** A dimension that is longer than 1. Where dimensions have no names, those of one length count as one. */
interface Axis {
  id: string;
  length: number;
}

function axesOf({ shape, dimensions, group = "" }: NamedArray): Axis[] {
  return shape.map((length, i) => ({ id: dimensions?.[i] ?? `${group} ${length}`, length }))
    .filter(({ length }) => length !== 1);
}

function textOf({ attributes }: NamedArray, key: string): string | undefined {
  const value = attributes[key];
  return typeof value === "string" && value.trim() ? value.trim() : undefined;
}

function headingFor(array: NamedArray): Heading {
  const heading = headingOf(array.name);
  return { ...heading, unit: textOf(array, "units") ?? textOf(array, "unit") ?? heading.unit };
}

/** How sure it is that a vector is a clock, from 0 to 3. */
function clockRank(array: NamedArray): number {
  const { name, unit } = headingFor(array);
  if (/^(t|time)$/i.test(name) || textOf(array, "standard_name") === "time" || textOf(array, "axis") === "T") return 3;
  if (/since/.test(unit ?? "")) return 2;
  return Number(!isCounterName(name) && mayBeTimeName(name) && (unitOf(unit)?.kind ?? "time") === "time");
}

/** The columns of a matrix, whose rows run along its first or its second axis. */
function columnsOf(array: NamedArray, along: number, file: string): Float64Array[] {
  const axes = axesOf(array);
  const [rows, count] = [axes[along].length, axes[1 - along].length];
  requireAtMost(count, DATA_LIMITS.columns, `${file}: ${array.name}`, "columns");
  const values = valuesOf(array, file);
  const contiguous = (along === 0) === Boolean(array.columnMajor);
  return Array.from(
    { length: count },
    (_, i) =>
      contiguous
        ? values.subarray(i * rows, (i + 1) * rows)
        : new Float64Array(rows).map((_, row) => values[row * count + i]),
  );
}

/** What the file calls the columns of a matrix: the list that names the case's gauges, or else any list of names. */
function labelsOf(axis: Axis, arrays: readonly NamedArray[], sought: Sought, file: string): string[] | undefined {
  const lists = arrays.filter((array) => axesOf(array).map(({ id }) => id).join() === axis.id).flatMap((array) => {
    if (array.texts) return [{ numeric: false, labels: array.texts() }];
    if (!array.numbers || !(isLabelName(array.name) || array.name === axis.id)) return [];
    const prefix = array.name === "x" ? "x=" : "";
    const labels = Array.from(valuesOf(array, file), (value) => prefix + Number(value.toPrecision(7)));
    return [{ numeric: true, labels }];
  }).filter(({ labels }) => labels.length === axis.length);
  // XBeach's point001 and an index from 0 or 1 are no names.
  const own = ({ numeric, labels }: typeof lists[0]): boolean =>
    numeric ? isCount(labels) : labels.every((label) => /^(point\d+)?$/.test(label));
  const naming = lists.find(({ labels }) => matchNames(labels, sought.names).some(Boolean));
  return (naming ?? lists.find((list) => !own(list)))?.labels;
}

/** What else may name a matrix's columns: its attributes, or a variable that cannot be read. */
function hearsay(array: NamedArray, arrays: readonly NamedArray[]): Partial<Sheet> {
  const unread = arrays.find(({ name, numbers, texts }) =>
    !numbers && !texts && (isLabelName(name) || /names|labels|header|columns/i.test(name))
  );
  return {
    preamble: Object.keys(array.attributes).flatMap((key) => key.startsWith("unit") ? [] : textOf(array, key) ?? []),
    doubt: unread && `its variable ${unread.name} may name them, and cannot be read`,
  };
}

/** The one variable over time and station that is the elevation. @throws {InputError} If that is unclear. */
function chooseStations(candidates: NamedArray[], { variable }: Sought, file: string): NamedArray {
  const rank = (array: NamedArray): number => {
    // XBeach has its gridded zs beside point_zs.
    if (array.name === "point_zs") return 3;
    const standard = /^(sea_surface_(height|elevation)|water_surface_(height|elevation))/;
    return standard.test(textOf(array, "standard_name") ?? "") ? 2 : surfaceRank(headingOf(array.name).name);
  };
  const best = Math.max(0, ...new Set(candidates.map(rank)));
  const chosen = candidates.filter((array) => variable === undefined ? rank(array) === best : array.name === variable);
  if (chosen.length === 1) return chosen[0];
  const list = candidates.slice(0, 12).map(({ name }) => name).join(", ");
  const problem = variable === undefined
    ? "does not say which variable is the elevation"
    : `has no single "${variable}"`;
  throw new InputError(`${file} ${problem}. Give --variable one of ${list}.`);
}

function stationTable(array: NamedArray, clock: NamedArray, arrays: NamedArray[], sought: Sought, file: string): Sheet {
  const axes = axesOf(array);
  const along = axes.findIndex(({ id }) => id === axesOf(clock)[0].id);
  const columns = columnsOf(array, along, file);
  const time = valuesOf(clock, file);
  if (time.length !== axes[along].length) {
    throw new InputError(`${file} has ${time.length} times, but ${array.name} has ${axes[along].length}.`);
  }
  const labels = labelsOf(axes[1 - along], arrays, sought, file);
  // XBeach's points of type 1 follow the shoreline.
  const types = arrays.find(({ name, numbers }) => name === "pointtypes" && numbers);
  const moving = types && valuesOf(types, file);
  const fixed = [...columns.keys()].filter((i) => moving?.[i] !== 1);
  if (fixed.length === 0) throw new InputError(`${file} has no fixed gauge.`);
  const { unit } = headingFor(array);
  const header = fixed.map((i) => ({ name: labels?.[i] ?? "", unit, written: labels?.[i] ?? "" }));
  return binarySheet(file, [time, ...fixed.map((i) => columns[i])], {
    ...hearsay(array, arrays),
    header: [{ ...headingFor(clock), name: "time" }, ...header],
  });
}

/** A matrix with no clock beside it has its axis in its first column, and more rows than columns. */
function matrixTable(array: NamedArray, arrays: NamedArray[], sought: Sought, file: string): Sheet {
  const axes = axesOf(array);
  const along = axes[0].length >= axes[1].length ? 0 : 1;
  const { id, length } = axes[1 - along];
  const gauges = labelsOf({ id: id.replace(/\d+$/, `${length - 1}`), length: length - 1 }, arrays, sought, file);
  const labels = labelsOf(axes[1 - along], arrays, sought, file) ?? (gauges && ["", ...gauges]);
  const stated = { length: headingFor(array).unit };
  return binarySheet(file, columnsOf(array, along, file), {
    ...hearsay(array, arrays),
    stated,
    header: labels?.map(headingOf),
  });
}

/**
 * The tables of a container: the variable over time and station that is the elevation, vectors of one length that the
 * case knows by name, and matrices whose dimensions have no names.
 *
 * @throws {InputError} If there is none, or the elevation cannot be told.
 */
export function arrayTables(arrays: NamedArray[], sought: Sought, file: string): ArrayTable[] {
  const { names, variable } = sought;
  const ofRank = (rank: number): NamedArray[] =>
    arrays.filter((array) => array.numbers && axesOf(array).length === rank && !array.shape.includes(0));
  const vectors = Map.groupBy(ofRank(1), (array) => `${array.group ?? ""}/${axesOf(array)[0].id}`);
  const clocks = ofRank(1).filter(clockRank).sort((a, b) => clockRank(b) - clockRank(a));
  const byAxis = Map.groupBy(clocks, (clock) => axesOf(clock)[0].id);
  const clockOf = (array: NamedArray): NamedArray | undefined =>
    axesOf(array).map(({ id }) => byAxis.get(id)?.[0]).find(Boolean);
  const isKnown = (name: string): boolean => Boolean(byName(name, names) ?? byNumber(name, names));

  const tables: ArrayTable[] = [];
  for (const own of vectors.values()) {
    const isWanted = (array: NamedArray): boolean => {
      const { name } = headingFor(array);
      return array.name === variable || isKnown(name) || surfaceRank(name) > 0 || Boolean(bySynonym(name, names));
    };
    const clock = clocks.find((array) => own.includes(array));
    const wanted = own.filter((array) => !clockRank(array) && isWanted(array));
    if (wanted.length < (clock ? 1 : 2)) continue;
    const kept = [...clock ? [clock] : [], ...own.filter((array) => !clockRank(array))];
    const header = kept.map((array) => ({ ...headingFor(array), ...array === clock ? { name: "time" } : {} }));
    // The name of a file's only station.
    const preamble = arrays.flatMap((array) => axesOf(array).length === 0 ? array.texts?.() ?? [] : []);
    const sheet = binarySheet(file, kept.map((array) => valuesOf(array, file)), { header, preamble });
    tables.push({ name: own[0].group?.split("/").at(-1) || undefined, sheet });
  }
  const stations = ofRank(2).filter((array) => clockOf(array) && !(isKnown(array.name) && /\d/.test(array.name)));
  const hasSeries = tables.some(({ sheet }) => sheet.header![0].name === "time");
  const isSurface = ({ name }: NamedArray): boolean => name === variable || surfaceRank(headingOf(name).name) > 0;
  if (stations.length > 0 && (!hasSeries || stations.some(isSurface))) {
    const array = chooseStations(stations, sought, file);
    tables.unshift({ name: array.name, sheet: stationTable(array, clockOf(array)!, arrays, sought, file) });
  }
  const matrices = ofRank(2).filter((array) => !stations.includes(array) && !array.dimensions);
  const isChosen = ({ name }: NamedArray): boolean =>
    isKnown(name) || (variable === undefined ? stations.length === 0 && !hasSeries : name === variable);
  for (const array of matrices.filter(isChosen)) {
    tables.push({ name: array.name, sheet: matrixTable(array, arrays, sought, file) });
  }
  if (tables.length > 0) return tables;
  const list = arrays.slice(0, 12).map(({ name, shape }) => `${name.slice(0, 40)}(${shape.join(", ")})`).join(", ");
  throw new NoTable(
    `${file} has no variable over time and station, nor a table's columns. It has ${list || "nothing"}.`,
  );
}
