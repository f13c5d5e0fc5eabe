import { readOutput } from "../../src/harness/external/read_tables.ts";
import { markStillness } from "../../src/harness/external/stillness.ts";
import { convert } from "../../src/harness/external/units.ts";
import { assert, assertClose } from "../assert.ts";
import { scratch } from "../support.ts";

Deno.test("convert() knows each unit", () => {
  const sizes = { m: { km: 1e3, cm: 1e-2, mm: 1e-3, ft: 0.3048, in: 0.3048 / 12 }, s: { ms: 1e-3, min: 60, h: 3600 } };
  for (const [wanted, units] of Object.entries({ ...sizes, degrees: { rad: 180 / Math.PI } })) {
    for (const [unit, size] of Object.entries(units)) {
      const [value] = convert({ unit, values: Float64Array.of(1) }, wanted, false, {}, new Set());
      assertClose(value, size, 1e-12 * size, unit);
    }
  }
});

Deno.test("a mark for no value is a gap in a profile too", async () => {
  using home = scratch();
  const specs = { profile: { kind: "profile", columns: { x: "m", eta: "m" } } };
  const { eta } =
    (await readOutput([home.write("profile.csv", "x,eta\n0,1\n1,-9999\n2,3\n")], specs, {}, new Set())).profile;
  assert.deepEqual([...eta.y], [1, NaN, 3]);
});

Deno.test("a gauge that dries, a wave that dies away and a shoreline that sticks are all alive", () => {
  const x = Array.from({ length: 200 }, (_, i) => i / 10);
  const dead = (...columns) =>
    Object.values(markStillness(Object.fromEntries(columns.map((f, i) => [i, { x, y: x.map(f) }])), "t", new Set()))
      .map(({ dead }) => dead?.from);
  const stops = (t) => Math.sin(Math.min(t, 13));
  assert.deepEqual(dead(stops, (t) => 2 * stops(t)), [13, 13]);
  assert.deepEqual(dead(stops, Math.cos), [undefined, undefined]);
  assert.deepEqual(dead((t) => Number((1 / Math.cosh(t - 5) ** 2).toFixed(4))), [undefined]);
  assert.deepEqual(dead((t) => Math.round(8 * stops(t)) / 8), [undefined]);
});
