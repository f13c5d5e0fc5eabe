import { Unavailable, Unmeasurable } from "../../src/errors.ts";
import { measureFigures } from "../../src/harness/case/gauge_figures.ts";
import { scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import { Measurement, toOutput } from "../../src/harness/case/measurement.ts";
import { linspace } from "../../src/measure/series.ts";
import { misfit, nrmsd, peak } from "../../src/measure/statistics.ts";
import { zigzag } from "../../src/measure/waveform.ts";
import { assert, assertClose } from "../assert.ts";

const t = linspace(0, 20, 2001);
const pulse = (at) => t.map((time) => Math.exp(-((time - at) ** 2)));
const measurement = (columns) => new Measurement({}, "a", {}, toOutput({ gauges: { t, ...columns } }), undefined);

/** The crests were measured at 8, 10 and 12. */
function scored(columns) {
  const m = measurement(columns);
  const record = (gauge) => ({ x: t.slice(400, 1600), y: pulse({ a: 8, b: 10, c: 12 }[gauge]).slice(400, 1600) });
  scoreGauges(m, { gauges: ["a", "b", "c"], record, search: () => ({ around: 0, within: 1 }) });
  return m;
}

Deno.test("scoreGauges() scores each gauge that is supplied, and takes no mean over a part of them", () => {
  const { quantities, unmeasured } = scored({ a: pulse(8), b: pulse(10).map((y) => 0.7 * y) });
  assertClose(quantities["misfit/a"], 0, 1e-6);
  assertClose(quantities["misfit/b"], 0.3, 1e-6);
  for (const id of ["nrmsd/mean", "misfit/mean"]) assert.equal(unmeasured[id].lacking, "output");
});

Deno.test("the spread of lags runs from the earliest gauge to the latest", () => {
  assertClose(scored({ a: pulse(7.8), b: pulse(10), c: pulse(12.1) }).quantities["lag/spread"], 0.3, 1e-4);
});

Deno.test("a travel time has the sign of the wave's direction", () => {
  const m = measurement({ a: pulse(12), b: pulse(9) });
  const spec = { gauges: ["a", "b"], smoothing: 0.4, figures: () => ({}), time: (wave) => peak(wave).x };
  measureFigures(m, spec, () => [2, 18]);
  assertClose(m.quantities["travel/a-b"], -3, 1e-9);
});

Deno.test("misfit(), nrmsd() and zigzag() give what their definitions do", () => {
  const x = [0, 1, 2, 3];
  const record = { x, y: [1, -1, 3, -1] };
  assert.equal(misfit({ x, y: [0, 0, 0, 0] }, record), 1);
  assert.equal(nrmsd({ x, y: [2, 0, 4, 0] }, record), 0.25);
  // An oscillation of amplitude 0.5 on a ramp, which together span 100.
  assertClose(zigzag(Array.from({ length: 100 }, (_, i) => i + (i % 2 ? 0.5 : -0.5))), 0.5 / 100, 1e-12);
});

Deno.test("a gap in one gauge fails a mean, although another gauge is only absent", () => {
  const m = measurement({});
  const raise = (error) => () => {
    throw error;
  };
  m.put("absent", raise(new Unavailable("output", "absent")));
  m.put("holed", raise(new Unmeasurable("a gap")));
  assert.throws(() => m.getAll(["absent", "holed"]), /a gap/);
});
