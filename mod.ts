/**
 * wavegauge as a library: the solvers, the measures, and what it takes to define a case.
 *
 * ```ts
 * import { fitHarmonics, linspace } from "wavegauge";
 *
 * const x = linspace(0, 10, 501);
 * const { amplitudes } = fitHarmonics({ x, y: x.map((t) => 0.02 * Math.cos(Math.PI * t)) }, [0.5, 1]);
 * ```
 *
 * `deno doc mod.ts` prints the reference, and `docs/library.md` gives a tour.
 *
 * @module
 */

export { InputError, Unavailable, Unmeasurable } from "./src/errors.ts";
export { VERSION } from "./src/package.ts";

export * from "./src/harness/define.ts";
export * from "./src/harness/figure.ts";
export * from "./src/harness/gauge_scores.ts";
export type { Measurement } from "./src/harness/measurement.ts";
export type { ReferenceFile, ReferenceGroup, Target } from "./src/harness/references.ts";
export type { Check, Evidence, Results, Run } from "./src/harness/results.ts";
export { readResults } from "./src/harness/results_file.ts";
export type { Records } from "./src/records/store.ts";

export * from "./src/measure/convergence.ts";
export * from "./src/measure/harmonics.ts";
export * from "./src/measure/series.ts";
export * from "./src/measure/shift.ts";
export * from "./src/measure/statistics.ts";

/** Serre-Green-Naghdi and shallow-water equations by finite volumes, with wetting, drying and breaking. */
export * as greenNaghdi from "./src/solvers/green_naghdi/mod.ts";
/** Time-periodic solutions by space-time Newton-CG. */
export * as newtonCg from "./src/solvers/newton_cg/mod.ts";
