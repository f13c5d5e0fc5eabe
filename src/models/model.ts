/** What a model is. */
import type { Limits, ParameterSpecs, Values } from "../experiment/parameters.ts";
import type { Tables } from "../measure/series.ts";

/** The sizes of the suite, each of which holds the one before. */
export type Profile = "quick" | "standard" | "full";

/** A main model decides the exit status, a comparison may miss, and a control must fail. */
export type Role = "main" | "comparison" | "control";

/** How `converge` refines a model. */
export interface Refinement<P extends Values = Values> {
  /** The formal order of accuracy. */
  order: number | "spectral";
  /** Three or more resolutions relative to the default one, increasing, with 1 among them. */
  factors: readonly number[];
  /** The numerical parameters at `factor` times the resolution of `parameters`. */
  apply(parameters: P, factor: number): Partial<P>;
}

/** What a model is told beside its parameters. */
export interface SolveContext {
  /** The id of the condition. */
  condition: string;
  /** The numeric rows of one of the condition's `inputs`. No other record is in a model's reach. */
  input(path: string): number[][];
}

/** Whatever turns a set-up into tables. `P` is the problem, `N` the model's own numerical parameters. */
export interface Model<P extends Values = Values, N extends Values = Values> {
  /** A name for tables and plots, where the id says too little or too much. */
  title?: string;
  /** One sentence: the equations and the method. */
  description: string;
  /** What its verdict counts for. */
  role: Role;
  /** The conditions that it runs on; a control must fail on each. Default: all. */
  conditions?: readonly string[];
  /** Holds an expensive model back until a larger profile than its condition's: on all conditions, or on some. */
  profile?: Profile | Record<string, Profile>;
  /** Its own numerical parameters. */
  parameters: ParameterSpecs<N>;
  /** Numerical defaults that depend on the problem. */
  defaults?(problem: P, condition: string): Partial<N>;
  /** Where it works on only a part of the range of a problem's parameter. Other values are refused before any run. */
  limits?(problem: P, condition: string): Limits<P> | undefined;
  /** Expected CPU seconds at the defaults, for all conditions or for each. Orders, shards and time-limits runs. */
  cost: number | Record<string, number>;
  /** How `converge` refines it. Without this it is not refined. */
  refinement?: Refinement<P & N>;
  /** Files or folders that your code reads, relative to its own file. `--resume` makes a run again if one changes. */
  files?: readonly string[];
  /** Gives the tables of one condition. @throws {Error} With the cause, if the solution diverges or is rejected. */
  solve(parameters: P & N, context: SolveContext): Tables | Promise<Tables>;
}

/** Gives a model its types. */
export function defineModel<P extends Values, N extends Values>(definition: Model<P, N>): Model<P, N> {
  return definition;
}
