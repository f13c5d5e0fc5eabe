import standing from "../../cases/standing-waves/case.ts";
import sheet from "../../cases/vortex-sheet/case.ts";
import { assert, assertClose } from "../assert.ts";
import { runCase } from "./trials.ts";

Deno.test("standing-waves gives the full period at another amplitude, and fails a wrong one", async () => {
  const run = await runCase(standing, "deep", { c1: "-0.05" });
  assert.equal(run.status, "pass");
  // Penney and Price: T/2π = 1 + c₁²/2, with a remainder of the order of c₁⁴.
  assertClose(run.quantities.period / (2 * Math.PI), 1 + 0.05 ** 2 / 2, 0.05 ** 4);
  assert.equal(run.spoil("crest", "t", (t) => t * (1 + 1e-6)).status, "fail");
  assert.equal(run.spoil("start", "phi", (phi) => 100 * phi).status, "fail");
});

Deno.test("standing-waves refuses an amplitude beyond the fold", async () => {
  await assert.rejects(runCase(standing, "deep", { c1: "-0.3" }), /folds back/);
});

Deno.test("vortex-sheet closes at another amplitude, and fails a wrong period", async () => {
  const run = await runCase(sheet, "breather", { c1: "-0.12" });
  assert.equal(run.status, "pass");
  assert.equal(run.spoil("length", "t", (t) => t * 1.0001).status, "fail");
  assert.equal(run.spoil("length", "sigma", (sigma) => sigma + 1e-6).status, "fail");
});
