import adjoint from "../../cases/periodic-adjoint/case.ts";
import { assert } from "../assert.ts";
import { runCase } from "./trials.ts";

Deno.test("periodic-adjoint is exact on another grid and period, and fails a gradient that is wrong by 1e-7", async () => {
  const run = await runCase(adjoint, "gradient", { cells: "10", period: "3.1", viscosity: "0.1" });
  assert.equal(run.status, "pass");
  assert.equal(run.spoil("gradient", "work", (value) => value * (1 + 1e-7)).status, "fail");
});

Deno.test("periodic-adjoint meets another impulse, and fails a motion beside the optimum", async () => {
  const run = await runCase(adjoint, "optimum", { cells: "10", impulse: "0.015" });
  assert.equal(run.status, "pass");
  assert.equal(run.spoil("motion", "amplitude", (value, i) => i === 4 ? value + 1e-5 : value).status, "fail");
});
