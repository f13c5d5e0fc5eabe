/** Sorts a user's files into the tables of a case. */
import { basename, extname } from "node:path";
import { InputError } from "../../errors.ts";
import type { TableSpec } from "../../experiment/tables.ts";
import type { Series } from "../../measure/series.ts";
import { blankMarks, type Channel } from "../../records/channel.ts";
import { findFiles } from "../../records/find.ts";
import { readGauges } from "../../records/gauges.ts";
import { headerOf } from "../../records/header.ts";
import type { Sheet } from "../../records/sheet.ts";
import { openSource, type Source } from "../../records/source.ts";
import type { Output } from "../case/measurement.ts";
import { assignGauges, byName } from "./match_gauges.ts";
import { convert, type Reading } from "./units.ts";

type Specs = Record<string, TableSpec>;

/** The table that a file is named after; else the one whose columns it has; else the gauges. */
function tableOf(source: Source, specs: Specs): string | undefined {
  const names = Object.keys(specs);
  const named = byName(basename(source.file, extname(source.file)), names);
  if (named) return named;
  const header = source.format === "delimited" ? headerOf(source.sheet())?.map(({ name }) => name) ?? [] : [];
  const shared = names.map((name) => {
    const columns = Object.keys(specs[name].columns);
    const found = columns.filter((column) => byName(column, header));
    return found.includes(columns[0]) && found.length > 1 ? found.length + found.length / columns.length : 0;
  });
  const best = Math.max(...shared);
  return best > 0 ? names[shared.indexOf(best)] : names.find((name) => specs[name].kind === "series");
}

function seriesTable(sources: Source[], spec: TableSpec, reading: Reading, notes: Set<string>): Output[string] {
  const [axis, ...gauges] = Object.keys(spec.columns);
  const hints = { axis, gauges, count: reading.gauges?.length };
  const channels = sources.flatMap((source) => readGauges(source, hints, notes));
  const clocks = new Map<Float64Array, Float64Array>();
  const table: Output[string] = {};
  const assigned = assignGauges(channels, gauges, reading.gauges, notes);
  for (const gauge of gauges.filter((name) => assigned.has(name))) {
    const channel = assigned.get(gauge)!;
    const { file, time, timeUnit, lines } = channel;
    if (!clocks.has(time)) {
      clocks.set(
        time,
        convert({ file, name: "time", unit: timeUnit, values: time }, spec.columns[axis], false, reading, notes),
      );
    }
    const x = clocks.get(time)!;
    const y = convert(
      { ...channel, name: gauge, values: blankMarks(channel.values) },
      spec.columns[gauge],
      true,
      reading,
      notes,
    );
    table[axis] ??= { x, y: x, origin: { file, lines } };
    table[gauge] = { x, y, origin: { file, lines } };
  }
  return table;
}

/** The columns of a sheet under the case's names. */
function namedColumns(
  sheet: Sheet,
  spec: TableSpec,
  notes: Set<string>,
): Map<string, Pick<Channel, "unit" | "values">> {
  const expected = Object.keys(spec.columns);
  const header = headerOf(sheet);
  if (!header) {
    if (sheet.columns.length !== expected.length) {
      throw new InputError(
        `${sheet.file} has ${sheet.columns.length} columns and no header; expected ${expected.join(", ")}.`,
      );
    }
    notes.add(`${sheet.file} has no header, so its columns are taken as ${expected.join(", ")}.`);
    return new Map(expected.map((name, i) => [name, { values: sheet.columns[i] }]));
  }
  const found = new Map<string, Pick<Channel, "unit" | "values">>();
  header.forEach(({ name, unit, written }, i) => {
    const literal = expected.includes(written);
    const column = literal ? written : byName(name, expected);
    if (column && found.has(column)) throw new InputError(`${sheet.file} has the column ${column} twice.`);
    if (column) found.set(column, { unit: literal ? undefined : unit, values: sheet.columns[i] });
    else notes.add(`Left out ${sheet.file}, column ${i + 1} (${name}).`);
  });
  if (!found.has(expected[0]) || found.size < Math.min(2, expected.length)) {
    throw new InputError(`${sheet.file} should have the columns ${expected.join(", ")}.`);
  }
  return found;
}

function plainTable(sheet: Sheet, spec: TableSpec, reading: Reading, notes: Set<string>): Output[string] {
  const { file } = sheet;
  const found = namedColumns(sheet, spec, notes);
  const names = Object.keys(spec.columns).filter((name) => found.has(name));
  const axis = found.get(names[0])!.values;
  const order = Array.from(axis, (_, i) => i);
  const profile = spec.kind === "profile";
  if (profile) {
    const bad = axis.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) throw new InputError(`${file}, line ${sheet.lines[bad]}: ${names[0]} has no value.`);
    order.sort((a, b) => axis[a] - axis[b]);
    if (order.some((row, i) => row !== i)) notes.add(`${file} was sorted by ${names[0]}.`);
  }
  const lines = Uint32Array.from(order, (row) => sheet.lines[row]);
  const columns = names.map((name, i) => {
    const { unit, values } = found.get(name)!;
    const sorted = Float64Array.from(order, (row) => values[row]);
    const measured = profile && i > 0;
    // A run-up is a height above still water already, whatever the model's datum.
    const elevation = measured && !name.includes("runup");
    return convert(
      { file, name, unit, values: measured ? blankMarks(sorted) : sorted },
      spec.columns[name],
      elevation,
      reading,
      notes,
    );
  });
  return Object.fromEntries(
    names.map((name, i): [string, Series] => [name, { x: columns[0], y: columns[i], origin: { file, lines } }]),
  );
}

/**
 * @param notes Gains every assumption that is made.
 * @throws {InputError} If a file cannot be read, or it is unclear what it holds.
 */
export function readOutput(paths: readonly string[], specs: Specs, reading: Reading, notes: Set<string>): Output {
  const sorted = new Map<string, Source[]>();
  for (const { files, inFolder } of findFiles(paths, notes)) {
    const source = openSource(files, reading.format, notes);
    if (inFolder && source.isEmptyTable()) {
      notes.add(`Left out ${source.file}, which has a header and no rows.`);
      continue;
    }
    const table = tableOf(source, specs);
    if (!table) {
      const expected = Object.keys(specs).filter((name) => specs[name].kind !== "diagnostic");
      throw new InputError(`${source.file} is none of this case's tables. Name it after one: ${expected.join(", ")}.`);
    }
    sorted.set(table, [...sorted.get(table) ?? [], source]);
  }
  if (sorted.size === 0) throw new InputError(`${paths.join(", ")} holds no table with any rows.`);
  const output: Output = {};
  for (const [name, spec] of Object.entries(specs)) {
    const sources = sorted.get(name);
    if (!sources) continue;
    if (spec.kind !== "series" && sources.length > 1) {
      throw new InputError(`The table ${name} is given twice: by ${sources[0].file} and by ${sources[1].file}.`);
    }
    output[name] = spec.kind === "series"
      ? seriesTable(sources, spec, reading, notes)
      : plainTable(sources[0].sheet(), spec, reading, notes);
  }
  return output;
}
