/** Fully nonlinear water waves in conformal variables: periodic or quasi-periodic, in any depth, with surface tension. */
export * from "./euler.ts";
export * from "./grid.ts";
export * from "./mapping.ts";
export * from "./travelling.ts";
