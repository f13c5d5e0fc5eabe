import definition from "../../cases/benjamin-feir/case.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

const coarse = { order: 2, steps: 25, periods: 130 };

Deno.test("halving the sidebands delays the first minimum by their doubling time", async () => {
  const [large, small] = await Promise.all([0.06, 0.03].map(async (perturbation) => {
    const run = await solved(definition, "recurrence", { ...coarse, perturbation });
    return { time: measured(run).quantities["minimum/time"], lower: run.tables.history.lower };
  }));
  assertClose(small.time - large.time, 20 * Math.LN2 / Math.log(small.lower[45] / small.lower[25]), 3);
});

Deno.test("a gentle carrier is stable to these sidebands, and has no minimum to measure", async () => {
  const run = await solved(definition, "recurrence", { ...coarse, steepness: 0.05 });
  assert.ok(Math.max(...run.tables.history.lower) < 1.5 * run.tables.history.lower[0]);
  assert.equal(measured(run).unmeasured["minimum/time"].cause, "faulty");
});
