import collisions from "../../cases/elastic-collisions/case.ts";
import quasiPeriodic from "../../cases/quasi-periodic-waves/case.ts";
import { assert } from "../assert.ts";
import { runCase } from "./trials.ts";

Deno.test("elastic-collisions finds a wave in another depth, and fails a wrong speed", async () => {
  const run = await runCase(collisions, "wave-B", { depth: "0.2", height: "0.05" });
  assert.equal(run.status, "pass");
  assert.equal(run.spoil("branch", "speed", (speed) => speed * 1.0001).status, "fail");
});

Deno.test("elastic-collisions refuses a wave near breaking", async () => {
  await assert.rejects(runCase(collisions, "wave-A", { height: "0.04" }), /0.6 of the depth/);
});

Deno.test("quasi-periodic-waves travels at another wavenumber, and fails a wrong speed", async () => {
  const run = await runCase(quasiPeriodic, "travelling", { k: "0.618034", amplitude: "0.004" });
  assert.equal(run.status, "pass");
  assert.equal(run.spoil("branch", "speed", (speed) => speed + 1e-8).status, "fail");
});
