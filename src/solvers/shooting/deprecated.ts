/** Internals that the library offers, and so keeps. The project itself imports them from `shooting.ts`. */
import * as internal from "./shooting.ts";
import type { Shot } from "./shooting.ts";

/**
 * The final state of a point, then the final perturbations.
 *
 * @deprecated An internal step of `shoot`.
 */
export const fire: (
  shot: Shot,
  point: Float64Array,
  perturbations?: readonly Float64Array[],
  observe?: (state: Float64Array) => void,
) => Float64Array[] = internal.fire;

/**
 * The members of a bundle, as views.
 *
 * @deprecated The layout of a bundle is internal.
 */
export const membersOf: (bundle: Float64Array, size: number) => Float64Array[] = internal.membersOf;

/**
 * The initial state of a point.
 *
 * @deprecated An internal step of `shoot`.
 */
export const startOf: (shot: Shot, point: Float64Array) => Float64Array = internal.startOf;
