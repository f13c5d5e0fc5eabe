/** Periodic states of forced systems, and exact gradients of their discrete outputs by the periodic adjoint. */
export type { BandedSystem } from "../../numerics/banded.ts";
export type { Eigenvalue } from "../../numerics/krylov.ts";
export {
  fixedPoint,
  floquetMultipliers,
  minimiseResidual,
  newtonGmres,
  periodicGradient,
  type Progress,
  type Search,
} from "./periodic.ts";
export { Piston, type Tube } from "./piston.ts";
export { type ForcedSystem, type Integrand, Sweep } from "./sweep.ts";
