/** One gauge as a file gives it. */

export interface Channel {
  file: string;
  /** Counted from 1. */
  column: number;
  /** Absent where the file's own names, such as p1 and p2, say nothing of the laboratory's gauges. */
  name?: string;
  nameFromFile?: boolean;
  /** Its own heading, where the name is the file's. */
  field?: string;
  /** What the file as a whole is called, without its extension, and the one gauge that a remark in it names. */
  stem?: string;
  remarked?: string;
  /** A counter, a column of words or an empty one: no gauge, unless the user says so. */
  spare?: boolean;
  /** Names the first word in a column of words. */
  words?: string;
  /** Why a column with no name cannot be taken by its place. */
  doubt?: string;
  unit?: string;
  timeUnit?: string;
  /** The moment from which a clock with dates counts, in seconds since 1970. */
  epoch?: number;
  /** Increasing. Channels of one file share this array. */
  time: Float64Array;
  values: Float64Array;
  /** Absent in binary files. */
  lines?: Uint32Array;
}

const MARKS = [-99, -99.9, -99.99, -999, -999.9, -9999, -99999];

/**
 * Turns the marks for "no value" into NaN: −99 and its kin, and the huge numbers of OpenFOAM, REEF3D and netCDF. A −99
 * that its neighbours lead up to is a real trough, in millimetres.
 */
export function blankMarks(values: Float64Array): Float64Array {
  const near = (other: number, value: number): boolean => other !== value && Math.abs(other / value - 1) < 0.25;
  if (values.every((value) => value > -99 && value < 1e14)) return values;
  return values.map((value, i) => {
    const marked = value <= -99 && MARKS.includes(value) && !near(values[i - 1], value) && !near(values[i + 1], value);
    return marked || Math.abs(value) >= 1e14 ? NaN : value;
  });
}

/**
 * One gauge from two files, if the second goes on from a restart: it starts later, and in the same units. Where they
 * overlap, the later pass is kept.
 */
export function joinRestart(one: Channel, other: Channel): Channel | undefined {
  const [first, second] = [one, other].sort((a, b) => a.time[0] - b.time[0]);
  const alike = first.unit === second.unit && first.timeUnit === second.timeUnit;
  const start = second.time[0];
  const continues = start > first.time[1] && second.time.at(-1)! > first.time.at(-1)!;
  if (first.file === second.file || !alike || !continues) return undefined;
  const kept = first.time.findLastIndex((time) => time < start) + 1;
  const join = <T extends Float64Array | Uint32Array>(before: T, after: T, Type: new (length: number) => T): T => {
    const whole = new Type(kept + after.length);
    whole.set(before.subarray(0, kept));
    whole.set(after, kept);
    return whole;
  };
  return {
    ...first,
    file: `${first.file} + ${second.file}`,
    time: join<Float64Array>(first.time, second.time, Float64Array),
    values: join<Float64Array>(first.values, second.values, Float64Array),
    lines: first.lines && second.lines && join<Uint32Array>(first.lines, second.lines, Uint32Array),
  };
}
