/** Reads a user's files as the tables of a case. */
import { InputError } from "../../errors.ts";
import { isLevel, type TableSpec } from "../../experiment/tables.ts";
import type { Series } from "../../measure/series.ts";
import { blankMarks, type Channel } from "../../records/channel.ts";
import { readGauges } from "../../records/gauges.ts";
import { headerOf } from "../../records/header.ts";
import type { Sheet } from "../../records/sheet.ts";
import type { Source } from "../../records/source.ts";
import type { Output } from "../case/measurement.ts";
import { assignGauges, byName } from "./match_gauges.ts";
import { distinctRows } from "./repeated_rows.ts";
import { sortFiles } from "./sort_files.ts";
import { markStillness } from "./stillness.ts";
import { convert, type Reading } from "./units.ts";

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
      isLevel(spec, gauge),
      reading,
      notes,
    );
    table[axis] ??= { x, y: x, origin: { file, lines } };
    table[gauge] = { x, y, origin: { file, lines } };
  }
  return markStillness(table, axis, notes);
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
  const profile = spec.kind === "profile";
  const order = distinctRows(
    sheet,
    Object.fromEntries(names.map((name) => [name, found.get(name)!.values])),
    spec,
    notes,
  );
  if (profile) {
    const bad = axis.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) throw new InputError(`${file}, line ${sheet.lines[bad]}: ${names[0]} has no value.`);
    order.sort((a, b) => axis[a] - axis[b]);
    if (order.some((row, i) => row < order[i - 1])) notes.add(`${file} was sorted by ${names[0]}.`);
  }
  const lines = Uint32Array.from(order, (row) => sheet.lines[row]);
  const columns = names.map((name, i) => {
    const { unit, values } = found.get(name)!;
    const sorted = Float64Array.from(order, (row) => values[row]);
    const measured = profile && i > 0;
    return convert(
      { file, name, unit, values: measured ? blankMarks(sorted) : sorted },
      spec.columns[name],
      isLevel(spec, name),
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
export async function readOutput(
  paths: readonly string[],
  specs: Record<string, TableSpec>,
  reading: Reading,
  notes: Set<string>,
): Promise<Output> {
  const sorted = await sortFiles(paths, specs, reading, notes);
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
