/** What a case and a model are. `docs/adding-a-case.md` walks through a whole one. */
import type { Table, Tables } from "../measure/series.ts";
import type { Records } from "../records/store.ts";
import type { Figure, View } from "./figure.ts";
import type { Measurement } from "./measurement.ts";
import type { ReferenceFile } from "./references.ts";

export type Value = number | string;
export type Values = Record<string, Value>;
export type Profile = "quick" | "standard" | "full";
export type Role = "main" | "comparison" | "control";

/** One thing that `--set` can change. */
export interface Parameter<T extends Value = Value> {
  default: T;
  description: string;
  unit?: string;
  /** Inclusive limits. Every numeric parameter should have both. */
  min?: number;
  max?: number;
  integer?: boolean;
  powerOfTwo?: boolean;
  choices?: readonly T[];
  /** A regular expression that the whole of a text value must match. */
  pattern?: string;
  /** Marks a number that was fitted to data, and says to what. The report lists all of these. */
  calibrated?: string;
}

export type ParameterSpecs<P extends Values> = { [K in keyof P]: Parameter<P[K]> };

/** One setting of a case's parameters. */
export interface Condition<P extends Values = Values> {
  title: string;
  parameters?: Partial<P>;
  /** The smallest profile that holds this condition. Default: `standard`. */
  profile?: Profile;
  /** Records that drive the model, such as a measured paddle. Without them the run is skipped. */
  inputs?: readonly string[];
}

/** The shape of a table that a model returns. */
export interface TableSpec {
  description: string;
  /** Column name to unit ("" if it has none). The first column is the axis. No name may be a whole number. */
  columns: Record<string, string>;
  /**
   * - `series`: gauges against time. `score` maps gauge files onto it, and mends restarts and padding.
   * - `profile`: values along an increasing axis that is not time.
   * - `data`: any other rows, taken as they come.
   * - `diagnostic`: what only a built-in solver gives, such as Newton's residuals or frames for a plot.
   */
  kind: "series" | "profile" | "data" | "diagnostic";
  /** The widest step along the axis that may be interpolated. A wider one inside a scored window is a gap. */
  maxStep?: number;
}

export interface QuantitySpec {
  description: string;
  unit?: string;
  /**
   * An absolute change that means nothing, for a quantity that is itself round-off or depends on where an iteration
   * stopped. Baselines ignore smaller changes.
   */
  noise?: number;
}

/** How `converge` refines a model. */
export interface Refinement<P extends Values = Values> {
  /** The formal order of accuracy. */
  order: number | "spectral";
  /** Three or more resolutions relative to the default one, increasing, with 1 among them. */
  factors: readonly number[];
  /** The numerical parameters at `factor` times the resolution of `parameters`. */
  apply(parameters: P, factor: number): Partial<P>;
}

export interface SolveContext {
  condition: string;
  /** The numeric rows of one of the condition's `inputs`. No other record is in a model's reach. */
  input(path: string): number[][];
}

/** Whatever turns a set-up into tables. `P` is the problem, `N` the model's own numerical parameters. */
export interface Model<P extends Values = Values, N extends Values = Values> {
  /** One sentence: the equations and the method. */
  description: string;
  role: Role;
  /** The conditions that it runs on; a control must fail on each. Default: all. */
  conditions?: readonly string[];
  /** Holds an expensive model back until a larger profile than its condition's. */
  profile?: Profile;
  parameters: ParameterSpecs<N>;
  /** Numerical defaults that depend on the problem. */
  defaults?(problem: P, condition: string): Partial<N>;
  /** Expected CPU seconds at the defaults, for all conditions or for each. Orders, shards and time-limits runs. */
  cost: number | Record<string, number>;
  refinement?: Refinement<P & N>;
  /** @throws {Error} With the cause, if the solution diverges or is rejected. */
  solve(parameters: P & N, context: SolveContext): Tables | Promise<Tables>;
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
  /** Gauges, named as the columns of the series table. */
  gauges?: { name: string; x: number; y?: number }[];
  /** The initial or incident wave, by file name without extension. */
  waves?: Record<string, { description: string; units: Record<string, string>; table: Table }>;
}

export const THEMES = [
  "Core benchmarks",
  "Time-periodic solutions",
  "Steady waves and instabilities",
  "Dispersion and topography",
  "Run-up and breaking",
  "Other",
] as const;

/** One benchmark. `P` holds the parameters of the problem, which are the same for every model. */
export interface Case<P extends Values = Values> {
  id: string;
  title: string;
  /** One sentence, for lists. */
  summary: string;
  theme: typeof THEMES[number];
  parameters: ParameterSpecs<P>;
  /** Says what is wrong with a combination of parameters, if anything is. */
  validate?(problem: P, condition: string): string | undefined;
  conditions: Record<string, Condition<P>>;
  /** Each condition has exactly one `main` model. */
  // deno-lint-ignore no-explicit-any -- each model has numerical parameters of its own
  models: Record<string, Model<P, any>>;
  tables(problem: P, condition: string): Record<string, TableSpec>;
  /** By id, where `*` stands for any text: `"peak/*"`. The first match counts. */
  quantities: Record<string, QuantitySpec>;
  /** The folders or files of `reference-data/records.json` that the case reads. */
  records?: readonly string[];
  /** Turns tables into quantities. It sees no solver, so it treats every model alike. */
  measure(m: Measurement<P>): void;
  /** Recomputes the references marked `fromRecords`, by condition and quantity. */
  summarise?(records: Records): Record<string, Record<string, number>>;
  setup?(problem: P, condition: string, records: Records): Setup;
  /** The plots. The first is also the case's thumbnail. */
  figures?(view: View<P>): Figure[];
  /** Markdown for the report. Default: the `README.md` beside the case. */
  about?: string;
  /** Default: `reference-data/<id>.json`. */
  references?: ReferenceFile;
}

/** Gives a case its types. */
export function defineCase<P extends Values>(definition: Case<P>): Case<P> {
  return definition;
}

/** Gives a model its types. */
export function defineModel<P extends Values, N extends Values>(definition: Model<P, N>): Model<P, N> {
  return definition;
}

/** The description of a quantity of a case, if it has one. */
export function describeQuantity(definition: Case, id: string): QuantitySpec | undefined {
  const matches = (glob: string): boolean =>
    new RegExp(`^${glob.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", ".*")}$`).test(id);
  return Object.entries(definition.quantities).find(([glob]) => matches(glob))?.[1];
}
