/** Periodic states of forced systems, and exact gradients of their discrete outputs by the periodic adjoint. */
export type { BandedSystem } from "../../numerics/banded.ts";
export * from "./periodic.ts";
export * from "./piston.ts";
export * from "./sweep.ts";
