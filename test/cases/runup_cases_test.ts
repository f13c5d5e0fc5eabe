import composite from "../../cases/composite-beach/case.ts";
import monai from "../../cases/monai-valley/case.ts";
import { surveyedBed, WAVE_RECORD } from "../../cases/monai-valley/laboratory.ts";
import { carrierGreenspan, thacker } from "../../cases/oscillating-shoreline/exact.ts";
import { toOutput } from "../../src/harness/case/measurement.ts";
import { resolveParameters } from "../../src/harness/case/resolve_parameters.ts";
import { measure } from "../../src/harness/case/solve_and_measure.ts";
import { linspace } from "../../src/measure/series.ts";
import { Records } from "../../src/records/store.ts";
import { assert, assertClose } from "../assert.ts";
import oscillating from "../../cases/oscillating-shoreline/case.ts";

/** Runs a model on made-up inputs, and measures its tables or changed ones. */
function run(definition, condition, name, settings, input = undefined) {
  const model = definition.models[name];
  const { parameters } = resolveParameters(definition, condition, model, settings);
  const tables = model.solve(parameters, { condition, input });
  const score = (changed = tables) => measure(definition, condition, parameters, toOutput(changed), new Records());
  return { tables, score };
}

function assertSameOnAnyClock({ tables, score }) {
  const delayed = score({ ...tables, gauges: { ...tables.gauges, t: tables.gauges.t.map((t) => t + 777.7) } });
  for (const [id, value] of Object.entries(score().quantities)) assertClose(delayed.quantities[id], value, 1e-9, id);
}

Deno.test("oscillating-shoreline has the solutions of the COULWAVE manual's two examples", () => {
  // Linear theory gives a run-up of 0.01999 m for an incident amplitude of 0.003 m.
  const { incident } = carrierGreenspan(0.01999);
  assertClose(Math.max(...linspace(10, 20, 201).map(incident)), 0.003, 3e-5, "incident amplitude");
  const bowl = thacker(2000);
  assertClose(bowl.period, 1773.13, 0.01, "period");
  assertClose(bowl.surface(0, 0), 0.5625, 1e-12, "centre");
  assertClose(bowl.shoreline(bowl.period / 2), bowl.bed(3125), 1e-12, "farthest shore");
});

Deno.test("oscillating-shoreline converges to both exact solutions at other amplitudes", () => {
  const trials = [["carrier-greenspan", { runup: "0.031" }, 200], ["thacker", { radius: "2200" }, 40]];
  for (const [condition, settings, cells] of trials) {
    const runs = [cells, 2 * cells].map((n) =>
      run(oscillating, condition, "shallow-water", { ...settings, cells: `${n}` })
    );
    const [coarse, fine] = runs.map(({ score }) => score().quantities["nrmsd/mean"]);
    assert.ok(fine < coarse / 1.8 && fine < 0.04, `${condition}: errors ${coarse} and ${fine}`);
    assertSameOnAnyClock(runs[0]);
  }
});

Deno.test("composite-beach shoals a short linear pulse by Green's law, and doubles it at the wall", () => {
  const input = () => Array.from(linspace(265, 295, 3001), (t) => [t, 0.1 * Math.exp(-(((t - 270) / 0.1) ** 2))]);
  const { quantities } = run(composite, "linear-B", "linear-shallow-water", { spacing: "0.005" }, input).score();
  assertClose(quantities["peak/g7"], 0.1 * (0.218 / 0.1357) ** 0.25, 0.002, "gauge 7");
  assertClose(quantities["peak/wall"], 0.2 * (0.218 / 0.047) ** 0.25, 0.015, "wall");
});

Deno.test("composite-beach runs at both ends of its range of heights, and measures on any clock", () => {
  for (const height of [0.01, 0.75]) {
    const result = run(composite, "C", "green-naghdi", { height: `${height}`, spacing: "0.03" });
    assertClose(result.score().quantities["peak/g5"] / (0.218 * height), 1, 0.15, "gauge 5");
    assertSameOnAnyClock(result);
  }
});

Deno.test("monai-valley reads its survey, runs on a made-up coast, and needs a run-up in the gully", () => {
  const level = (x, y) => -0.135 + 0.028 * x + 0.3 * Math.max(0, x - 4.9) + 0.002 * y;
  const survey = Array.from({ length: 393 * 244 }, (_, k) => [0.014 * Math.floor(k / 244), 0.014 * (k % 244)])
    .map(([x, y]) => [x, y, -level(x, y)]);
  assertClose(surveyedBed(survey)(1.234, 2.345), level(1.234, 2.345), 1e-12, "bed");
  const wave = Array.from(linspace(0, 22.5, 451), (t) => [t, 0.015 * Math.exp(-((t - 10) ** 2))]);
  const result = run(
    monai,
    "laboratory",
    "green-naghdi",
    { spacing: "0.05" },
    (path) => path === WAVE_RECORD ? wave : survey,
  );
  assert.ok(result.score().quantities.runup > 0.03);
  assertSameOnAnyClock(result);
  assert.equal(result.score({ runup: { y: [2.3], runup: [0.09] } }).unmeasured.runup.cause, "output");
});
