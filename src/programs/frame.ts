/** How the axes and the clock of a program's files lie in a case. */

export interface Frame {
  /** Where the files' (0, 0) lies in the case. */
  origin: [number, number];
  /** Whether x runs the other way. */
  mirror: boolean;
  /** The case's unit of length, in the files' own. */
  length: number;
  /** The case's unit of time, in the files' own. */
  time: number;
  /** The case's time at the files' time 0. */
  start: number;
  /** The level of still water in the files. Default: 0. */
  datum?: number;
}

/** A place of the case in the files' axes. */
export function toFiles({ origin, mirror, length }: Frame, x: number, y: number): [number, number] {
  return [(mirror ? -length : length) * (x - origin[0]), length * (y - origin[1])];
}

/** A place of the files in the case's axes. */
export function toCase({ origin, mirror, length }: Frame, x: number, y: number): [number, number] {
  return [origin[0] + (mirror ? -x : x) / length, origin[1] + y / length];
}

/** A level of the files, above the case's still water. */
export function levelInCase({ datum = 0, length }: Frame, level: number): number {
  return (level - datum) / length;
}

export function timeInCase({ start, time }: Frame, t: number): number {
  return start + t / time;
}
