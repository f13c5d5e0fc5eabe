/** The computed reference for the slide. */
import { defineExperiment } from "../../src/experiment/experiment.ts";
import type { Table } from "../../src/measure/series.ts";
import { dirichletNeumann } from "../../src/models/dirichlet_neumann.ts";
import { solveWith } from "../../src/models/use.ts";
import { type Channel, experimentOf } from "./setup.ts";

/** The table `profiles` of potential flow in a channel. */
export function potentialFlow(channel: Channel, numerics: { order: number; modes: number; step: number }): Table {
  return solveWith(dirichletNeumann, defineExperiment(experimentOf(channel)), numerics).profiles;
}
