/** One gauge as a file gives it. */

export interface Channel {
  file: string;
  /** Counted from 1. */
  column: number;
  /** Absent where the file's own names, such as p1 and p2, say nothing of the laboratory's gauges. */
  name?: string;
  nameFromFile?: boolean;
  unit?: string;
  timeUnit?: string;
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
