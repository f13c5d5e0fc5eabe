/** From a file in any known format to gauges on an increasing clock. */
import { InputError } from "../errors.ts";
import type { Channel } from "./channel.ts";
import { mendClock, type Timed } from "./clock.ts";
import { TEXT_FORMATS } from "./formats.ts";
import type { Expectation, GaugeColumn, Layout } from "./layout.ts";
import { gaugesIn } from "./names.ts";
import { blocksOf, groupsOf } from "./reshape.ts";
import type { Sheet } from "./sheet.ts";
import type { Source } from "./source.ts";
import { epochOf } from "./stamps.ts";

function requireColumns(sheets: Sheet[], layout: Layout): void {
  const needed = layout.gauges.reduce((most, { column }) => Math.max(most, column), layout.time) + 1;
  const narrow = sheets.find(({ columns }) => columns.length < Math.max(2, needed));
  if (narrow || layout.gauges.length === 0 || layout.gauges[0].column < 0) {
    const { file, columns } = narrow ?? sheets[0];
    throw new InputError(
      `${file} has ${columns.length} column${columns.length === 1 ? "" : "s"}: too few for time and an elevation.`,
    );
  }
  const wordy = sheets.find(({ words }) => words?.has(layout.time));
  if (wordy) throw new InputError(`${wordy.file}, ${wordy.words!.get(layout.time)!.problem}, nor a stamp.`);
}

function stacked(sheets: Sheet[], layout: Layout): Timed {
  const { skipRows = 0, factors = { time: 1, length: 1 }, marks } = layout;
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
    return factor === 1 && !marks ? values : values.map((value) => marks?.includes(value) ? NaN : value * factor);
  };
  return {
    file: sheets.map(({ file }) => file).join(" + "),
    time: column(layout.time, factors.time),
    columns: layout.gauges.map((gauge) => column(gauge.column, factors.length)),
    lines: sheets[0].unlined ? undefined : join<Uint32Array>(({ lines }) => lines, Uint32Array),
  };
}

function someRows({ file, time, lines }: Timed, values: Float64Array, keeps: (row: number) => boolean): Timed {
  const own = (_: number, row: number): boolean => keeps(row);
  return { file, time: time.filter(own), columns: [values.filter(own)], lines: lines?.filter(own) };
}

/** One file for each point, if every time stands on exactly as many rows as gauges are expected. */
function separated(timed: Timed, { gauges, count = gauges.length }: Expectation): Timed[] | undefined {
  const { time, columns: [values] } = timed;
  const fits = time.length % count === 0 &&
    time.every((t, row) => row === 0 || (t === time[row - 1]) === (row % count !== 0));
  if (count < 2 || !fits) return undefined;
  return Array.from({ length: count }, (_, point) => someRows(timed, values, (row) => row % count === point));
}

/**
 * One file for each gauge, if they share the rows but not a clock: some gauge lacks a value again and again where
 * another has one. A value that is lost now and then, or by all gauges at once, stays a gap.
 */
function onOwnClocks(timed: Timed, gauges: readonly GaugeColumn[]): Timed[] | undefined {
  const useful = timed.columns.filter((_, i) => !gauges[i].spare);
  const isOthers = (values: Float64Array, row: number): boolean =>
    Number.isNaN(values[row]) && useful.some((other) => !Number.isNaN(other[row]));
  const isSparse = (values: Float64Array, isHole: typeof isOthers): boolean => {
    let samples = 0, holes = 0;
    for (let row = 0; row < values.length; row++) {
      if (Number.isNaN(values[row])) continue;
      samples++;
      if (isHole(values, row + 1)) holes++;
    }
    return holes >= 8 && holes > samples / 3;
  };
  if (useful.length < 2 || useful.length > 1000) return undefined;
  const apart = timed.time.every((_, row) => useful.filter((values) => !Number.isNaN(values[row])).length < 2) &&
    useful.filter((values) => values.some(Number.isFinite)).length > 1;
  if (!apart && !useful.some((values) => isSparse(values, isOthers))) return undefined;
  const isEmpty = (values: Float64Array, row: number): boolean => Number.isNaN(values[row]);
  const sparse = timed.columns.map((values, i) => !gauges[i].spare && (apart || isSparse(values, isEmpty)));
  // A column that is nearly full may lack a value only in a row that a sparse one fills.
  const isElsewhere = (values: Float64Array, row: number): boolean =>
    Number.isNaN(values[row]) && timed.columns.some((other, i) => sparse[i] && !Number.isNaN(other[row]));
  return timed.columns.map((values, i) => {
    const own = someRows(timed, values, (row) => !(sparse[i] ? isEmpty : isElsewhere)(values, row));
    return own.time.length > 1 ? own : { ...timed, columns: [values] };
  });
}

/** The gauges that share one time column. */
function channelsOf(sheets: Sheet[], layout: Layout, expected: Expectation, notes: Set<string>): Channel[] {
  const [{ stamps, words, overflowed }] = sheets;
  const { timeUnit } = layout;
  const epoch = stamps?.columns.includes(layout.time) ? stamps.epoch : epochOf(timeUnit);
  const read = (part: Timed, gauges: readonly GaugeColumn[]): Channel[] => {
    const { file, time, columns, lines } = mendClock(part, notes, layout.buffered);
    return gauges.map(({ clock: _, column, ...gauge }, i) => {
      const problem = words?.get(column)?.problem;
      return { ...gauge, file, column: column + 1, words: problem, timeUnit, epoch, time, values: columns[i], lines };
    });
  };
  const whole = stacked(sheets, layout);
  const points = layout.interleaved ? separated(whole, expected) : undefined;
  if (points) {
    notes.add(`${whole.file} interleaves ${points.length} points, which are taken in their order.`);
    return points.flatMap((part) => read(part, layout.gauges));
  }
  const own = expected.limitsStep && !overflowed ? onOwnClocks(whole, layout.gauges) : undefined;
  if (!own) return read(whole, layout.gauges);
  notes.add(`${whole.file}: the gauges have clocks of their own, so empty cells within the largest step are no gap.`);
  return own.flatMap((part, i) => read(part, [layout.gauges[i]]));
}

function readLayout(sheets: Sheet[], layout: Layout, expected: Expectation, notes: Set<string>): Channel[] {
  const [{ file }] = sheets;
  const { label } = layout;
  requireColumns(sheets, layout);
  if (label !== undefined) {
    notes.add(`${file} is a long table: column ${label + 1} says which gauge each row belongs to.`);
    const groups = Map.groupBy(sheets.flatMap((sheet) => groupsOf(sheet, label, layout.time)), ([name]) => name);
    return [...groups].flatMap(([name, parts]) => {
      const gauges = [{ ...layout.gauges[0], name }];
      return channelsOf(parts.map(([, rows]) => rows), { ...layout, gauges }, expected, notes);
    });
  }
  const clocks = Map.groupBy(layout.gauges, ({ clock = layout }) => clock.time);
  if (clocks.size > 1) notes.add(`${file} has several time columns. Each gauge goes with the one before it.`);
  return [...clocks.values()].flatMap((gauges) =>
    channelsOf(sheets, { ...layout, ...gauges[0].clock, gauges }, expected, notes)
  );
}

/** The blocks of a file in which remarks among the rows name other gauges than the lines above them. */
function namedBlocks(sheet: Sheet, gauges: readonly string[]): Sheet[] | undefined {
  const named = (lines: readonly string[]): string => lines.flatMap((line) => gaugesIn(line, gauges)).join();
  const blocks = blocksOf(sheet, (text) => named([text]) !== "");
  // A remark in mid-run, under a clock that goes on, opens nothing.
  const restarts = blocks.every(({ columns: [time] }, i) => i === 0 || time[0] <= blocks[i - 1].columns[0].at(-1)!);
  return restarts && new Set(blocks.map(({ preamble }) => named(preamble))).size > 1 ? blocks : undefined;
}

/** @throws {InputError} If the file does not have its format's columns, or its clock cannot be mended. */
export function readGauges(source: Source, expected: Expectation, notes: Set<string>): Channel[] {
  const { file, format, stem, continuations } = source;
  const { title, layout: layoutOf } = TEXT_FORMATS[format];
  const read = (sheet: Sheet, later: Sheet[]): Channel[] => {
    const layout = layoutOf(sheet, expected);
    notes.add(`Read ${file} as ${source.title ?? layout.title ?? title}.${layout.note ? ` ${layout.note}.` : ""}`);
    for (const note of layout.notes ?? []) notes.add(note);
    return readLayout([layout.sheet ?? sheet, ...later], layout, expected, notes);
  };
  const first = source.sheet();
  const blocks = format === "delimited" && continuations.length === 0 ? namedBlocks(first, expected.gauges) : undefined;
  if (!blocks) return read(first, continuations).map((channel) => ({ ...channel, stem }));
  notes.add(`${file} is in ${blocks.length} blocks, each under the names of its gauges.`);
  return blocks.flatMap((block, i) => {
    // What the top of the file says of the columns holds for every block, apart from their gauges.
    const common = i === 0 ? [] : first.preamble.filter((line) => gaugesIn(line, expected.gauges).length === 0);
    return read({ ...block, file: `${file}, block ${i + 1}`, preamble: [...common, ...block.preamble] }, []);
  });
}
