/** Internals that the library offers, and so keeps. The project itself imports them from where they are defined. */
import { type Case, describeQuantity as describe, type QuantitySpec } from "../harness/case/define.ts";
import { locate as search } from "../measure/series.ts";

/**
 * The description of a quantity of a case, if it has one.
 *
 * @deprecated An internal of the report. Read the case's `quantities`.
 */
export const describeQuantity: (definition: Case, id: string) => QuantitySpec | undefined = describe;

/**
 * The last index i < n − 1 with x[i] ≤ at, or 0.
 *
 * @deprecated An internal step of `interpolate`.
 */
export const locate: (x: ArrayLike<number>, at: number) => number = search;
