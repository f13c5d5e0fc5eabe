/** Fully nonlinear water waves in conformal variables: periodic or quasi-periodic, in any depth, with surface tension. */
export type { Tableau } from "../../numerics/runge_kutta.ts";
export { ConformalEuler, type Fluid } from "./euler.ts";
export { evaluate, SpectralGrid } from "./grid.ts";
export { conformalLabels, type Curve, fromGraph, type Graph, toGraph } from "./mapping.ts";
export { quasiPeriodicWave, stokesWave, type TravellingWave } from "./travelling.ts";
