/** Mends the time column of a gauge file: padding, restarts and lost times. */
import { InputError } from "../errors.ts";

export interface Timed {
  file: string;
  time: Float64Array;
  columns: Float64Array[];
  /** Absent in binary files. */
  lines?: Uint32Array;
}

/** Two repeated times within this many rows are the printing's doing, not two restarts. */
const CLOSE = 50;

/** The rows before the padding: zeros at the end, under a clock that has stopped or gone back. */
function unpadded({ time, columns }: Timed): number {
  const last = time.length - 1;
  let rows = time.length;
  while (rows > 0 && time[rows - 1] === time[last] && columns.every((column) => column[rows - 1] === 0)) rows--;
  return rows > 0 && (rows < last || time[last] <= time[rows - 1]) ? rows : time.length;
}

/**
 * The rows before a buffer's unused part, which holds whatever was in memory: those up to where time first fails to
 * rise. Coarse times and a restart are told from it by going on as a clock does.
 */
function initialised(time: Float64Array, rows: number): number {
  let end = 1;
  while (end < rows && time[end] > time[end - 1]) end++;
  const rest = time.subarray(end - 1, rows);
  const step = (time[end - 1] - time[0]) / (end - 1);
  const steady = rest.filter((t, i) => t >= rest[i - 1] && t - rest[i - 1] < 3 * step).length > 0.9 * (rest.length - 2);
  if (end < 3 || end === rows || (steady && time[rows - 1] > time[end - 1])) return rows;
  // The first of the rubbish may happen to be large.
  while (end > 3 && time[end - 1] - time[end - 2] > 10 * (time[end - 2] - time[0]) / (end - 2)) end--;
  return end;
}

/**
 * Gives the rows an increasing clock. After a restart the later pass is kept. A row whose time is lost becomes a gap.
 *
 * @param buffered Whether the program writes out the unused rows of its buffer.
 * @throws {InputError} If times are printed too coarsely to differ, or run backwards.
 */
export function mendClock(timed: Timed, notes: Set<string>, buffered: boolean = false): Timed {
  const { file, time, columns, lines } = timed;
  const place = (row: number): string => `${file}, ${lines ? `line ${lines[row]}` : `record ${row + 1}`}`;
  const filled = unpadded(timed);
  const rows = buffered ? initialised(time, filled) : filled;
  // A clock that is shorter than its neighbours leaves blank rows, which follow no lost time.
  const isBlank = (row: number): boolean => columns.every((column) => Number.isNaN(column[row]));
  const end = time.findLastIndex((t, row) => row < rows && !(Number.isNaN(t) && isBlank(row))) + 1;
  if (rows < filled) {
    notes.add(
      `${place(rows)}: time stops rising. The ${
        time.length - rows
      } rows from here are unused memory, and were dropped.`,
    );
  } else if (rows < time.length) {
    notes.add(`${place(rows)}: ${time.length - rows} rows of zeros pad the end, and were dropped.`);
  }

  const kept: number[] = [];
  /** For a kept row, the row with a lost time that follows it. */
  const lost = new Map<number, number>();
  let repeatedAt = -Infinity, backAt = -Infinity, restarts = 0;
  for (let row = 0; row < end; row++) {
    const previous = kept[kept.length - 1];
    if (Number.isNaN(time[row])) {
      if (!lost.has(previous)) lost.set(previous, row);
      continue;
    }
    // Some programs print the start before their first step, and again after it.
    if (row === 1 && time[1] === time[0]) {
      kept[0] = 1;
      continue;
    }
    if (time[row] === time[previous]) {
      if (columns.every((column) => Object.is(column[row], column[previous]))) {
        notes.add(`${file}: rows that repeat the row before were dropped.`);
        continue;
      }
      if (row - repeatedAt <= CLOSE) {
        throw new InputError(
          `${place(row)}: the time ${
            time[row]
          } repeats with other values. Times are printed too coarsely to differ; print more digits.`,
        );
      }
      repeatedAt = row;
    } else if (time[row] < time[previous]) {
      if (backAt === row - 1) throw new InputError(`${place(row)}: time runs backwards. Is the first column the time?`);
      backAt = row;
    }
    if (time[row] <= time[previous]) {
      if (++restarts <= 5) {
        notes.add(
          `${place(row)}: a restart, from time ${time[previous]} back to ${time[row]}. The later pass is kept.`,
        );
      } else notes.add(`${file}: there are further restarts.`);
      while (time[kept[kept.length - 1]] >= time[row]) kept.pop();
    }
    kept.push(row);
  }
  if (kept.length < 2) throw new InputError(`${file} has fewer than two rows with different times.`);
  if (kept.length === time.length) return timed;
  return {
    file,
    time: Float64Array.from(kept, (row) => time[row]),
    columns: columns.map((column) => Float64Array.from(kept, (row) => lost.has(row) ? NaN : column[row])),
    lines: lines && Uint32Array.from(kept, (row) => lines[lost.get(row) ?? row]),
  };
}
