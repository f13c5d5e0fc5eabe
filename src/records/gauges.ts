/** From a file in any known format to gauges on an increasing clock. */
import { InputError } from "../errors.ts";
import type { Channel } from "./channel.ts";
import { mendClock, type Timed } from "./clock.ts";
import { type Layout, TEXT_FORMATS } from "./formats.ts";
import type { Sheet } from "./sheet.ts";
import type { Source } from "./source.ts";
import { readNetcdf, readPointFile } from "./xbeach.ts";

export interface Expectation {
  /** The case's name for time, and its gauges. */
  axis: string;
  gauges: readonly string[];
  /** How many gauges the user named. */
  count?: number;
}

function stacked(sheets: Sheet[], layout: Layout): Timed {
  const { skipRows = 0, factors = { time: 1, length: 1 } } = layout;
  const needed = Math.max(layout.time, ...layout.gauges.map(({ column }) => column)) + 1;
  const narrow = sheets.find(({ columns }) => columns.length < Math.max(2, needed));
  if (narrow || layout.gauges.length === 0 || layout.gauges[0].column < 0) {
    const { file, columns } = narrow ?? sheets[0];
    throw new InputError(
      `${file} has ${columns.length} column${columns.length === 1 ? "" : "s"}: too few for time and an elevation.`,
    );
  }
  const join = <T extends Float64Array | Uint32Array>(
    pick: (sheet: Sheet) => T,
    Type: new (length: number) => T,
  ): T => {
    const parts = sheets.map((sheet) => pick(sheet).subarray(skipRows) as T);
    if (parts.length === 1) return parts[0];
    const whole = new Type(parts.reduce((sum, { length }) => sum + length, 0));
    parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
    return whole;
  };
  const column = (index: number, factor: number): Float64Array => {
    const values = join<Float64Array>(({ columns }) => columns[index], Float64Array);
    return factor === 1 ? values : values.map((value) => value * factor);
  };
  return {
    file: sheets.map(({ file }) => file).join(" + "),
    time: column(layout.time, factors.time),
    columns: layout.gauges.map((gauge) => column(gauge.column, factors.length)),
    lines: join<Uint32Array>(({ lines }) => lines, Uint32Array),
  };
}

/** One file for each point, if every time stands on exactly as many rows as gauges are expected. */
function separated(timed: Timed, { gauges, count = gauges.length }: Expectation): Timed[] {
  const { file, time, columns: [values], lines } = timed;
  const fits = time.length % count === 0 &&
    time.every((t, row) => row === 0 || (t === time[row - 1]) === (row % count !== 0));
  if (count < 2 || !fits) return [timed];
  return Array.from({ length: count }, (_, point) => {
    const own = (_: number, row: number): boolean => row % count === point;
    return { file, time: time.filter(own), columns: [values.filter(own)], lines: lines?.filter(own) };
  });
}

/** The gauges that share one clock. */
function channelsOf(sheets: Sheet[], layout: Layout, expected: Expectation, notes: Set<string>): Channel[] {
  const whole = stacked(sheets, layout);
  const parts = layout.interleaved ? separated(whole, expected) : [whole];
  if (parts.length > 1) notes.add(`${whole.file} interleaves ${parts.length} points, which are taken in their order.`);
  return parts.flatMap((part) => {
    const { time, columns, lines } = mendClock(part, notes);
    return layout.gauges.map(({ column, name, nameFromFile, unit }, i): Channel => ({
      file: part.file,
      column: column + 1,
      name: parts.length > 1 ? undefined : name,
      nameFromFile,
      unit,
      timeUnit: layout.timeUnit,
      time,
      values: columns[i],
      lines,
    }));
  });
}

/** @throws {InputError} If the file does not have its format's columns, or its clock cannot be mended. */
export function readGauges(source: Source, expected: Expectation, notes: Set<string>): Channel[] {
  const { file, format, bytes } = source;
  if (bytes) {
    const netcdf = bytes[0] === 0x43 && bytes[1] === 0x44 || format === "netcdf";
    const points = netcdf ? readNetcdf(bytes, file) : readPointFile(bytes, file, notes);
    notes.add(`Read ${file} as XBeach ${netcdf ? "netCDF" : "point output"}.`);
    if (points.columns.length === 0) throw new InputError(`${file} has no fixed gauge.`);
    const { time, columns } = mendClock(points, notes);
    return columns.map((values, i) => ({
      file,
      column: i + 2,
      name: points.names[i],
      unit: points.unit,
      time,
      values,
    }));
  }
  const layout = TEXT_FORMATS[format].layout(source.sheet(), expected.axis);
  notes.add(`Read ${file} as ${TEXT_FORMATS[format].title}.${layout.note ? ` ${layout.note}.` : ""}`);
  const sheets = [source.sheet(), ...source.continuations];
  const clocks = Map.groupBy(layout.gauges, ({ clock = layout }) => clock.time);
  if (clocks.size < 2) return channelsOf(sheets, { ...layout, ...layout.gauges[0]?.clock }, expected, notes);
  notes.add(`${file} has several time columns. Each gauge goes with the one before it.`);
  return [...clocks.values()].flatMap((gauges) =>
    channelsOf(sheets, { ...layout, ...gauges[0].clock, gauges }, expected, notes)
  );
}
