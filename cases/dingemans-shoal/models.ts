/** The models that run over the bar, from full potential flow down to shallow water. */
import { funwave, highOrderBoussinesq, twoLayer } from "../../src/models/boussinesq.ts";
import { dirichletNeumann } from "../../src/models/dirichlet_neumann.ts";
import { greenNaghdi, shallowWater } from "../../src/models/green_naghdi.ts";
import { type Use, use } from "../../src/models/use.ts";
import type { Problem } from "./setup.ts";

export const models: Record<string, Use<Problem>> = {
  "dirichlet-neumann": use(dirichletNeumann, {
    role: "main",
    cost: { A: 2.5, C: 3 },
    numerics: ({ period }) => ({ modes: 256, steps: Math.max(24, Math.round(20 * period)) }),
    limits: ({ period }: Problem) =>
      period > 1.5 && period < 3
        ? { amplitude: { max: 0.02, reason: "higher waves of this period break on the bar", numerical: true } }
        : undefined,
  }),
  "high-order-boussinesq": use(highOrderBoussinesq, { cost: 3.5, numerics: { spacing: 0.04, step: 0.025 } }),
  "two-layer": use(twoLayer, { cost: 3, numerics: { spacing: 0.025, step: 0.025 } }),
  "funwave": use(funwave, { cost: 1, numerics: { spacing: 0.025, step: 0.025 } }),
  "green-naghdi": use(greenNaghdi, { cost: 2, numerics: { spacing: 0.02 } }),
  "shallow-water": use(shallowWater, { role: "control", cost: 1, numerics: { spacing: 0.025 } }),
};
