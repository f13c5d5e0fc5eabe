import ks from "../../cases/ks-breathers/case.ts";
import { assert } from "../assert.ts";
import { runCase } from "./trials.ts";

Deno.test("ks-breathers follows the branch, and fails a wrong or doubled period", async () => {
  const run = await runCase(ks, "gamma-0.054", { gamma: "0.0535" });
  assert.equal(run.status, "pass");
  assert.equal(run.spoil("history", "t", (t) => t * 1.0001).status, "fail");
  assert.equal(run.spoil("history", "t", (t) => t * 2).status, "fail");
});

Deno.test("ks-breathers rejects a grid that does not resolve the solution", async () => {
  await assert.rejects(runCase(ks, "gamma-0.054", { cells: "32" }), /unresolved in space/);
});
