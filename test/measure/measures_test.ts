import * as fc from "fast-check";
import { settling } from "../../src/measure/convergence.ts";
import { fitHarmonics } from "../../src/measure/harmonics.ts";
import { cut, linspace } from "../../src/measure/series.ts";
import { fitShift } from "../../src/measure/shift.ts";
import { maxError, nrmsd } from "../../src/measure/statistics.ts";
import { assert, assertClose } from "../assert.ts";

const sampled = (f, x) => ({ x, y: x.map(f) });
const wave = (t) => 0.3 + 0.02 * Math.cos(Math.PI * t - 1) + 0.007 * Math.cos(2 * Math.PI * t + 2);

Deno.test("fitHarmonics() recovers amplitudes and phases from uneven samples, and refuses aliased ones", () => {
  const fit = fitHarmonics(sampled(wave, linspace(3, 4, 40).map((u) => u * u)), [0.5, 1, 1.5]);
  [fit.mean, ...fit.amplitudes, ...fit.phases.slice(0, 2)].forEach((value, i) =>
    assertClose(value, [0.3, 0.02, 0.007, 0, 1, -2][i], 1e-11)
  );
  assert.throws(() => fitHarmonics(sampled(wave, linspace(0, 20, 21)), [0.5, 1]), /too few samples/);
});

Deno.test("nrmsd() and maxError() follow NTHMP's definitions", () => {
  const record = { x: [0, 1, 2], y: [0, 4, 2] };
  assertClose(nrmsd({ x: [0, 2], y: [1, 3] }, record), Math.sqrt((1 + 4 + 1) / 3) / 4, 1e-15);
  assert.equal(maxError([1, 3], record.y), 0.25);
  assert.ok(Number.isNaN(maxError([1, NaN], record.y)));
});

Deno.test("fitShift() undoes any delay of a periodic series", () => {
  const record = sampled(wave, linspace(0, 4, 61));
  const delays = fc.double({ min: -1e3, max: 1e3, noNaN: true });
  fc.assert(
    fc.property(delays, (delay) => {
      const model = sampled((t) => wave(t - delay), linspace(0, 9, 1801));
      assert.ok(nrmsd(model, record, fitShift([{ model, record }], { period: 2 })) < 1e-4);
    }),
    { seed: 1, numRuns: 20 },
  );
});

Deno.test("cut() gives the window with its neighbours, and minds only the gaps inside it", () => {
  const series = { x: [0, 1, 2, 3, 4, 8], y: [NaN, 1, 2, 3, 4, 5], maxStep: 1 };
  assert.deepEqual([...cut(series, 1.5, 3).y], [1, 2, 3]);
  assert.throws(() => cut(series, 0.5, 3), /no value at 0/);
  assert.throws(() => cut(series, 2, 6), /jumps from 4 to 8.*covers 50 %/);
  assert.throws(() => cut(series, -1, 2), /starts late/);
});

Deno.test("settling() finds order, limit and index on uneven levels, and says when it cannot", () => {
  const factors = [0.7, 1, 2];
  const { order, extrapolated, gci, band } = settling(factors, factors.map((r) => 3 + 0.1 / r ** 1.8), 2, 0);
  assertClose(order, 1.8, 1e-9);
  assertClose(extrapolated, 3, 1e-9);
  assertClose(band, 0.125, 1e-9);
  assertClose(gci, 1.25 * 0.1 / (3 * 2 ** 1.8 + 0.1), 1e-9);
  for (const values of [[1, 2, 1.5], [1, 1.1, 1.5], [1, 2, 2.000001]]) {
    assert.equal(settling(factors, values, 2, 0).behaviour, "not-asymptotic");
  }
  assert.equal(settling(factors, [1, 1.001, 1.0010001], "spectral", 0).behaviour, "spectral");
  assert.equal(settling(factors, [1, 1.001, 1.002], "spectral", 0).behaviour, "not-asymptotic");
  assert.equal(settling(factors, [1, 2, 2], 2, 1e-12).behaviour, "settled");
});
