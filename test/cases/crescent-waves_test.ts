import definition from "../../cases/crescent-waves/case.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

Deno.test("an undisturbed Stokes wave has equal crests, troughs and spacings", async () => {
  const settings = { amplitude: 0.2, perturbation: 0, duration: 5, modes: 16, crossModes: 2 };
  const run = await solved(definition, "crescent", settings), { quantities } = measured(run);
  for (const id of ["spacing", "h11/h12", "h21/h22", "h11/h21"]) assertClose(quantities[id], 1, 1e-9, id);
  assertClose(quantities.slope, 0.2, 0.01);
  const { x, half } = run.tables.sections;
  assert.equal(
    measured(run, { sections: { x, half: half.map((eta) => eta + 0.32) } }).unmeasured.slope.cause,
    "faulty",
  );
});

Deno.test("small crossing trains keep their nodal line and their symmetry", async () => {
  const settings = { amplitude: 1e-4, duration: 10, modes: 4, crossModes: 4 };
  const { quantities } = measured(await solved(definition, "hexagonal", settings));
  assertClose(quantities.node, 0, 2e-3);
  assertClose(quantities.asymmetry, 1, 5e-3);
});
