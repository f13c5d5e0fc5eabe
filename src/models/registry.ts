/** The built-in solvers. Each runs on every flume and basin that its equations allow, so a new one needs only a line here. */
import { funwave, highOrderBoussinesq, twoLayer } from "./boussinesq.ts";
import { dirichletNeumann } from "./dirichlet_neumann.ts";
import { greenNaghdi, shallowWater } from "./green_naghdi.ts";
import type { AnySolver } from "./solver.ts";
import { spectralTank } from "./spectral_tank.ts";

/** From the most dispersive to the least. */
export const SOLVERS: readonly AnySolver[] = [
  dirichletNeumann,
  spectralTank,
  highOrderBoussinesq,
  twoLayer,
  funwave,
  greenNaghdi,
  shallowWater,
];
