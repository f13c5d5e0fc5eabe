/** The named values that define a problem or tune a solver. */

export type Value = number | string;

/** Values by the name of their parameter. */
export type Values = Record<string, Value>;

/** One thing that `--set` can change. */
export interface Parameter<T extends Value = Value> {
  /** Its value unless a condition or the user gives another. */
  default: T;
  /** What it is. */
  description: string;
  /** Its unit, if it has one. */
  unit?: string;
  /** Inclusive limits. Every numeric parameter should have both. */
  min?: number;
  /** See `min`. */
  max?: number;
  /** It must be a whole number. */
  integer?: boolean;
  /** It must be a power of two. */
  powerOfTwo?: boolean;
  /** The only values that it may take. */
  choices?: readonly T[];
  /** A regular expression that the whole of a text value must match. */
  pattern?: string;
  /** Marks a number that was fitted to data, and says to what. The report lists all of these. */
  calibrated?: string;
}

/** The description of each of some parameters. */
export type ParameterSpecs<P extends Values> = { [K in keyof P]: Parameter<P[K]> };
