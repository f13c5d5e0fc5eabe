import { CASES } from "../../cases/mod.ts";
import { loadCase } from "../../src/harness/case/load.ts";
import { loadReferences } from "../../src/harness/case/references.ts";
import { assert } from "../assert.ts";

const checks = [];
for (const id of Object.keys(CASES)) {
  const { definition } = await loadCase(CASES, id);
  for (const group of loadReferences(definition).groups) {
    for (const [quantity, reference] of Object.entries(group.references)) {
      const tolerance = group.tolerance ?? group.relativeTolerance * Math.abs(reference);
      checks.push({ name: `${id}/${group.conditions} ${quantity}`, group, quantity, reference, tolerance });
    }
  }
}

Deno.test("zero passes no check whose reference is not zero", () => {
  const lax = checks.filter(({ reference, tolerance }) => reference !== 0 && tolerance >= Math.abs(reference));
  assert.deepEqual(lax.map(({ name }) => name), []);
});

Deno.test("every known miss has a bound beyond its tolerance", () => {
  const unbounded = checks.filter(({ group, quantity, tolerance }) =>
    Object.values(group.known ?? {}).some((misses) => quantity in misses && !(misses[quantity].bound > tolerance))
  );
  assert.deepEqual(unbounded.map(({ name }) => name), []);
});
