/** The Dirichlet-Neumann expansion's order, as every case offers it. */
import type { Parameter } from "../../src/experiment/parameters.ts";

export const OPERATOR_ORDER: Parameter<number> = {
  default: 4,
  description: "Highest power of the elevation in the operator",
  min: 0,
  max: 8,
  integer: true,
};
