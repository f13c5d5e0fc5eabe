import definition from "../../cases/focused-group/case.ts";
import { linspace } from "../../src/measure/series.ts";
import { linearWavenumber, paddleTransfer } from "../../src/solvers/spectral/mod.ts";
import { assert, assertClose } from "../assert.ts";
import { measured } from "./trials.ts";

// A made-up piston, whose waves linear theory brings to a crest of 1 mm at x = 50 m and t = 100 s.
const waves = Array.from(linspace(0.2, 1.2, 201), (f) => {
  const omega = 2 * Math.PI * f, k = linearWavenumber(omega, 1);
  return { omega, k, stroke: 1e-5 * Math.sin(Math.PI * (f - 0.2)) ** 2 / paddleTransfer(k, 1) };
});
const piston = Array.from(linspace(0, 120, 6001), (t) => [
  t,
  waves.reduce((sum, { omega, k, stroke }) => sum + stroke * Math.sin(omega * (t - 100) + 50 * k), 0),
]);
const parameters = { gain: 0.5, order: 2, modes: 256, step: 0.04 };
const tables = definition.models["spectral-tank"].solve(parameters, { input: () => piston });
const run = { definition, condition: "202002", parameters, tables };

Deno.test("a small group from another piston focuses to the linear sum", () => {
  assertClose(measured(run).quantities["crest/x50"], 5e-4, 5e-6);
});

Deno.test("a focus that is missing is not measured", () => {
  const { t, x50 } = tables.gauges;
  const { unmeasured } = measured(run, {
    gauges: { t, x50: x50.map((eta, i) => Math.abs(t[i] - 100) < 1 ? NaN : eta) },
  });
  assert.equal(unmeasured["crest/x50"].cause, "faulty");
});
