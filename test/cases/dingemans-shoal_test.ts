import definition from "../../cases/dingemans-shoal/case.ts";
import { depth } from "../../cases/dingemans-shoal/setup.ts";
import { groupVelocity, linearWavenumber } from "../../src/solvers/spectral/mod.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

const run = await solved(definition, "A", { period: 1.3, amplitude: 1e-4, modes: 128, order: 2 });

Deno.test("a small wave of another period shoals as energy flux says", () => {
  const flux = (h) => groupVelocity(linearWavenumber(2 * Math.PI / 1.3, h), h);
  const { quantities } = measured(run);
  // The bar's corners reflect up to 4 %, which only the gauges before them see.
  for (const [x, tolerance] of [[4, 0.04], [10.5, 0.04], [13.5, 0.04], [19, 0.005], [21, 0.005]]) {
    assertClose(quantities[`a1/x${x.toFixed(1)}`] / 1e-4, Math.sqrt(flux(0.4) / flux(depth(x))), tolerance, `x = ${x}`);
  }
});

Deno.test("the bar's measures ignore the clock, and see a datum and a gap", () => {
  const { gauges } = run.tables, { quantities } = measured(run);
  const delayed = measured(run, { gauges: { ...gauges, t: gauges.t.map((t) => t + 1234.567) } }).quantities;
  for (const id of Object.keys(quantities)) {
    assertClose(delayed[id], quantities[id], /^(phase|travel)/.test(id) ? 1e-8 : 1e-12, id);
  }
  const raised = measured(run, { gauges: { t: gauges.t, "x4.0": gauges["x4.0"].map((eta) => eta + 0.32) } });
  assertClose(raised.quantities["level/worst"], 0.32, 1e-4);
  const holed = measured(run, { gauges: { ...gauges, "x4.0": gauges["x4.0"].with(-20, NaN) } });
  assert.equal(holed.unmeasured["a1/x4.0"].cause, "faulty");
  assert.equal(holed.unmeasured["level/worst"].cause, "faulty");
});
