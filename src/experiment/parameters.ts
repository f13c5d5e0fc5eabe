/** The named values that define a problem or tune a solver. */

export type Value = number | string;

export type Values = Record<string, Value>;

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
