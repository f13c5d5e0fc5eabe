/** What a program's run leaves, in the program's own axes and units. */
import type { Mesh } from "./mesh.ts";

/** Whole fields. Levels are positive up. */
export interface Fields {
  mesh: Mesh;
  bed: ArrayLike<number>;
  /** Of the snapshots, increasing. */
  times: readonly number[];
  /** Reads one snapshot: the depth of water by cell, which is 0 or less on dry land. */
  depthAt(snapshot: number): ArrayLike<number>;
  /** The greatest depth that each cell had, if the program kept it. */
  deepest?(): ArrayLike<number>;
  /** Whether each cell was ever wet, if the program kept no more than that. */
  wetted?(): ArrayLike<number>;
}

/** The program's own gauges. */
export interface Stations {
  /** The files that hold them. */
  files: string[];
  /** A station stands for a gauge that is nearer than this along x and along y. */
  reach: [number, number];
  /** Reads them. */
  read(): { x: number; y: number; time: number[]; level: number[] }[];
}

export interface ProgramOutput {
  version?: string;
  /** If the program says so itself. */
  cpuSeconds?: number;
  fields?: Fields;
  stations?: Stations;
  /** Closes its files. */
  close?(): void;
}
