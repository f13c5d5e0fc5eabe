import definition from "../../cases/sloshing/case.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

Deno.test("another tank has its own linear period, even through a particle code's jitter", async () => {
  const run = await solved(definition, "free", { length: 3, depth: 0.4, gravity: 9.81, amplitude: 1e-5 });
  const period = 2 * Math.PI / Math.sqrt(9.81 * Math.PI / 3 * Math.tanh(0.4 * Math.PI / 3));
  assertClose(measured(run).quantities.period, period, 1e-4 * period);
  const { t, wall } = run.tables.gauges;
  const jittered = measured(run, { gauges: { t, wall: wall.map((eta, i) => eta + 1e-6 * Math.sin(i * i)) } });
  assertClose(jittered.quantities.period, period, 5e-3 * period);
  const damped = measured(run, { gauges: { t, wall: wall.map((eta, i) => eta * Math.exp(-0.03 * t[i] / period)) } });
  assert.ok(damped.quantities.amplitude < 0.95);
  assert.equal(measured(run, { gauges: { t, wall: wall.map(() => 0) } }).unmeasured.period.cause, "faulty");
});

for (const frequency of [0.6, 1, 1.4]) {
  Deno.test(`gentle shaking at ${frequency} of resonance gives the linear series, on any clock`, async () => {
    const run = await solved(definition, "forced-0.9", { frequency, amplitude: 1e-6, modes: 128 });
    const { quantities } = measured(run), { t, wall } = run.tables.gauges;
    assertClose(quantities["nrmsd/mean"], 0, 2e-3);
    const delayed = measured(run, { gauges: { t: t.map((t) => t + 77.7), wall } }).quantities;
    assertClose(delayed["nrmsd/mean"], quantities["nrmsd/mean"], 1e-8);
    assertClose(delayed.shift, quantities.shift - 77.7, 1e-5);
  });
}
