import * as fc from "fast-check";
import { isolateWave } from "../../src/measure/isolate.ts";
import { linspace } from "../../src/measure/series.ts";
import { peak } from "../../src/measure/statistics.ts";
import { assert, assertClose } from "../assert.ts";

const EXPECTED = { height: 1, briefest: 0.3, fraction: 1, before: 5, after: 8 };
const x = linspace(0, 60, 601);
const pulse = (t, at) => Math.exp(-((t - at) ** 2));
const crestOf = (f) => peak(isolateWave({ x, y: x.map(f) }, EXPECTED)).x;

Deno.test("isolateWave() keeps to the wave, whatever spike or burst lies outside its window", () => {
  const row = fc.oneof(fc.integer({ min: 0, max: 200 }), fc.integer({ min: 385, max: 600 }));
  const size = fc.constantFrom(1.5, 3, -3, 50, 1e30, NaN, Infinity);
  fc.assert(
    fc.property(row, size, fc.integer({ min: 1, max: 45 }), (first, size, length) => {
      const damaged = (t, i) => i >= first && i < first + length ? size * (-1) ** (i - first) : pulse(t, 30);
      assertClose(crestOf(damaged), 30, 1e-9);
    }),
    { seed: 11, numRuns: 300 },
  );
});

Deno.test("isolateWave() passes over a start-up surge, a plateau of fill values and a later, higher wave", () => {
  assertClose(crestOf((t) => 2 * pulse(t, 2) + pulse(t, 30)), 30, 1e-9);
  assertClose(crestOf((t) => t > 8 && t < 15 ? 999 : pulse(t, 30)), 30, 1e-9);
  assertClose(crestOf((t) => pulse(t, 30) + 2 * pulse(t, 45)), 30, 1e-9);
  assertClose(crestOf((t) => 0.1 * pulse(t, 10) + pulse(t, 30)), 30, 1e-9);
});

Deno.test("isolateWave() still finds a wave that is cut short or in the wrong unit, so that scoring can say so", () => {
  assertClose(crestOf((t, i) => i === 100 ? 9 : pulse(t, 57)), 57, 1e-9);
  assertClose(crestOf((t) => 100 * pulse(t, 30)), 30, 1e-9);
});

Deno.test("isolateWave() times a wave from its first front, though its reflection is higher", () => {
  const y = x.map((t) => pulse(t, 20) + 1.5 * pulse(t, 26));
  const part = isolateWave({ x, y }, { ...EXPECTED, fraction: 0.5, before: 2 });
  assert.ok(part.x[0] > 17 && part.x[0] < 19, `starts at ${part.x[0]}`);
});
