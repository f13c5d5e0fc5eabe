import { gaugePairs } from "../../src/harness/case/gauge_figures.ts";
import { scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import { Measurement, toOutput } from "../../src/harness/case/measurement.ts";
import { linspace } from "../../src/measure/series.ts";
import { Records } from "../../src/records/store.ts";
import { assert, assertClose } from "../assert.ts";

const t = linspace(0, 20, 2001);
const pulse = (time) => Math.exp(-((time - 10) ** 2));
const sine = (time) => Math.sin(Math.PI * time);

function scored(shape, search, gauges) {
  const m = new Measurement({}, "any", {}, toOutput({ gauges: { t, ...gauges } }), new Records());
  const x = linspace(7, 13, 121);
  scoreGauges(m, { gauges: ["a", "b", "c"], record: () => ({ x, y: x.map(shape) }), search: () => search });
  return m;
}

Deno.test("scoreGauges() scores each gauge that is supplied, and keeps the means for a whole set", () => {
  const { quantities, unmeasured } = scored(pulse, { around: 0, within: 1 }, { b: t.map((t) => 0.6 * pulse(t)) });
  assertClose(quantities["misfit/b"], 0.4, 1e-4);
  assertClose(quantities["deviation-ratio/b"], 0.6, 1e-4);
  assertClose(quantities["zigzag/b"], 0, 1e-5);
  for (const id of ["misfit/a", "misfit/mean", "nrmsd/mean", "lag/spread"]) {
    assert.equal(unmeasured[id].lacking, "output");
  }
});

Deno.test("scoreGauges() finds a late gauge among those supplied, for a pulse and for a periodic wave", () => {
  for (const [shape, search] of [[pulse, { around: 0, within: 1 }], [sine, { period: 2 }]]) {
    // At some of these offsets the two periodic fits fall on either side of the search's end.
    for (const offset of [-0.9, -0.15, 0, 0.4, 0.85]) {
      const late = (delay) => t.map((time) => shape(time - offset / (shape === pulse ? 2 : 1) - delay));
      const { quantities } = scored(shape, search, { a: late(0), c: late(0.3) });
      assertClose(quantities["lag/spread"], 0.3, 2e-3);
      assertClose(quantities["lag/c"] - quantities["lag/a"], 0.3, 2e-3);
    }
  }
});

Deno.test("the spread of lags is from the earliest gauge to the latest, whichever they are", () => {
  for (const delays of [[0, -0.2, 0.1], [0.1, 0, -0.2], [-0.2, 0.1, 0]]) {
    const [a, b, c] = delays.map((delay) => t.map((time) => pulse(time - delay)));
    assertClose(scored(pulse, { around: 0, within: 1 }, { a, b, c }).quantities["lag/spread"], 0.3, 2e-3);
  }
});

Deno.test("scoreGauges() fails the spread of lags if one gauge has a gap", () => {
  const gauges = { a: t.map(pulse), b: t.map(pulse), c: t.map(pulse).with(1000, NaN) };
  assert.match(scored(pulse, { around: 0, within: 1 }, gauges).unmeasured["lag/spread"].message, /c has no value/);
});

Deno.test("gaugePairs() pairs all of four gauges, and more of them with the first and the next", () => {
  assert.equal(gaugePairs([..."abcd"]).map((pair) => pair.join("")).join(" "), "ab ac ad bc bd cd");
  assert.equal(gaugePairs([..."abcde"]).map((pair) => pair.join("")).join(" "), "ab ac ad ae bc cd de");
});
