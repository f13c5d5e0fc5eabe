import definition from "../../cases/bragg-reflection/case.ts";
import { meiReflection, RATIOS } from "../../cases/bragg-reflection/theory.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

Deno.test("low ripples reflect as Mei's theory says, much more closely than the paper's", async () => {
  const run = await solved(definition, "small", { ripples: 6, rippleHeight: 0.04, order: 0, modes: 48 });
  const { quantities } = measured(run);
  assertClose(quantities["mei/peak"], 0, 2e-3);
  assertClose(quantities["mei/rms"], 0, 4e-3);
  assertClose(quantities.energy, 0, 2e-3);
});

Deno.test("Mei's curve peaks at 1, and a curve without a peak is refused", () => {
  const parameters = { ripples: 10, rippleHeight: 0.16, steepness: 0.001 };
  const of = (reflection) =>
    measured({ definition, condition: "small", parameters, tables: { curve: { ratio: RATIOS, reflection } } });
  assertClose(of(RATIOS.map((ratio) => meiReflection(parameters, ratio))).quantities["peak/ratio"], 1, 1e-12);
  assert.equal(of(RATIOS).unmeasured["peak/ratio"].cause, "faulty");
});
