/** The checks of histories, starts and clocks, away from the printed parameters. */
import { CASES } from "../../cases/mod.ts";
import { durationError, historyError } from "../../src/measure/history.ts";
import { remembered } from "../../src/measure/remember.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

Deno.test("historyError() reads the audit on the history's own clock, and durationError() its span", () => {
  const t = Float64Array.of(10, 10.5, 12);
  assertClose(historyError(t, Float64Array.of(0, 1.4, 4), [0, 2, 4]), 0.1, 1e-15);
  assertClose(durationError(t, 2.5), -0.2, 1e-15);
  assert.throws(() => durationError(t.toReversed(), 2), /must increase/);
});

Deno.test("remembered() computes once for each list of arguments", () => {
  let calls = 0;
  const twice = remembered(({ a }) => (calls++, 2 * a));
  assert.deepEqual([twice({ a: 1 }), twice({ a: 2 }), twice({ a: 1 }), calls], [2, 4, 2, 2]);
});

const KDV = { depth: 0.2, height: 0.04, second: 0.01, time: 5 };
const CRESCENT = { amplitude: 0.1, duration: 2, modes: 8, crossModes: 2 };

for (
  const [target, settings, table, column, quantity] of [
    ["ks-breathers/gamma-0.054", { gamma: 0.0545 }, "history", "rms", "history/error"],
    ["standing-waves/deep", { c1: -0.07, depth: 3 }, "crest", "eta", "history/error"],
    ["standing-waves-3d/deep", { amplitude: 0.005, points: 16, modes: 4 }, "corner", "eta", "history/error"],
    ["vortex-sheet/linear", { c1: -0.1 }, "length", "sigma", "history/error"],
    ["elastic-collisions/kdv-AB", KDV, "start", "eta", "start/error"],
    ["elastic-collisions/kdv-AB", KDV, "end", "eta", "hamiltonian"],
    ["elastic-collisions/collision", KDV, "middle", "phi", "momentum/middle"],
    ["steady-waves/stokes-0.15", { amplitude: 0.1, duration: 5 }, "surface", "flux", "start/error"],
    ["benjamin-feir/recurrence", { steepness: 0.08, periods: 10 }, "history", "upper", "start/upper"],
    ["crescent-waves/crescent", CRESCENT, "history", "energy", "start/energy"],
    ["crescent-waves/crescent", CRESCENT, "history", "t", "duration/error"],
  ]
) {
  Deno.test(`${target}: ${quantity} is near 0, and sees ${column} of ${table} a tenth too large`, async () => {
    const [id, condition] = target.split("/");
    const run = await solved((await CASES[id]()).default, condition, settings);
    assertClose(measured(run).quantities[quantity], 0, 0.005);
    const larger = { ...run.tables[table], [column]: run.tables[table][column].map((value) => 1.1 * value) };
    assert.ok(Math.abs(measured(run, { [table]: larger }).quantities[quantity]) > 0.04);
  });
}
