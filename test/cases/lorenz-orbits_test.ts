import lorenz from "../../cases/lorenz-orbits/case.ts";
import { assert, assertClose } from "../assert.ts";
import { runCase } from "./trials.ts";

Deno.test("lorenz-orbits finds a word that no table holds, and its mirror image has the same period", async () => {
  const one = await runCase(lorenz, "LR", { word: "LLRLR", r: "26.5" });
  const mirror = await runCase(lorenz, "LR", { word: "RLRRL", r: "26.5" });
  assert.deepEqual([one.status, mirror.status], ["pass", "pass"]);
  assertClose(one.quantities.period, mirror.quantities.period, 1e-10);
  assert.equal(one.spoil("orbit", "t", (t) => t * (1 + 1e-7)).status, "fail");
});

Deno.test("lorenz-orbits: the small cycle's period tends to that of the Hopf point", async () => {
  const periods = [];
  for (const below of [0.01, 0.02]) {
    periods.push((await runCase(lorenz, "hopf", { r: String(470 / 19 - below) })).quantities.period);
  }
  assertClose(2 * periods[0] - periods[1], 2 * Math.PI / Math.sqrt(8 / 3 * (10 + 470 / 19)), 1e-6);
});

Deno.test("lorenz-orbits refuses a repeated word, and the small cycle above the Hopf point", async () => {
  await assert.rejects(runCase(lorenz, "LR", { word: "LRLR" }), /LR run 2 times/);
  await assert.rejects(runCase(lorenz, "hopf", { r: "28" }), /equilibrium/);
});

Deno.test("lorenz-orbits: the census does not count an orbit run twice", async () => {
  const census = await runCase(lorenz, "census", { longest: "3" });
  assert.equal(census.quantities["count/3"], 2);
  assert.equal(census.spoil("orbits", "period", (period) => 2 * period).quantities["count/spurious"], 3);
});
