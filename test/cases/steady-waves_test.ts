import definition from "../../cases/steady-waves/case.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

Deno.test("a Stokes wave of another height has Stokes's speed over many laps", async () => {
  const run = await solved(definition, "stokes-0.15", { amplitude: 0.08, duration: 130, modes: 10, step: 0.1 });
  assertClose(measured(run).quantities.speed, 1 + 0.08 ** 2 / 2 + 0.08 ** 4 / 8, 1e-6);

  const { surface } = run.tables, width = surface.t.lastIndexOf(0) + 1;
  const decayed = { ...surface, eta: surface.eta.map((eta, i) => eta * (1 - 1e-4 * surface.t[i])) };
  assertClose(measured(run, { surface: decayed }).quantities.shape, 0.013, 1e-4);
  const early = Object.fromEntries(Object.entries(surface).map(([name, column]) => [name, column.slice(0, -width)]));
  assert.equal(measured(run, { surface: early }).unmeasured.energy.cause, "faulty");
});

Deno.test("a solitary wave of another height has Laitone's speed once the current is removed", async () => {
  const e = 0.15, { quantities } = measured(await solved(definition, "solitary-0.3", { amplitude: e, duration: 20 }));
  assertClose(quantities.speed ** 2, 1 + e - e ** 2 / 20 - 3 * e ** 3 / 70, e ** 4 / 10);
  assertClose(quantities.reversal, 0, 1e-10);
});
