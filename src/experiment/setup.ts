/** A problem as its files and instructions describe it. */
import type { Table } from "../measure/series.ts";
import type { Experiment } from "./experiment.ts";

/** A file that drives a model, such as the incident wave. */
export interface WaveTable {
  /** What it holds. */
  description: string;
  /** By column. */
  units: Record<string, string>;
  /** Its columns. */
  table: Table;
}

/** What an outside modeller needs. `export` writes it, and the report draws it. */
export interface Setup {
  /** Markdown: the boundaries, the forcing, how long to run, and what to record. */
  instructions: string;
  /** The extent of the domain; `y` only in two horizontal dimensions. */
  domain?: { x: [number, number]; y?: [number, number] };
  /** The unit of positions and levels. Default: "m". */
  lengthUnit?: string;
  /** Bed level, positive up, with still water at 0. */
  bed?(x: number, y: number): number;
  /** A spacing that resolves the bed; `export --spacing` overrides it. */
  spacing?: number;
  /** The least depth that counts as wet where run-up is judged, in `lengthUnit`. */
  wetDepth?: number;
  /** Gauges, named as the columns of the series table. */
  gauges?: { name: string; x: number; y?: number }[];
  /** The initial or incident wave, by file name without extension. */
  waves?: Record<string, WaveTable>;
  /** The experiment that all of this was derived from, if there is one. `setup.json` then describes it in full. */
  experiment?: Experiment;
  /** The experiments of a condition that takes several runs. Each is exported to a folder of its own. */
  runs?: Record<string, Experiment>;
}
