import definition from "../../cases/stansberg-groups/case.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

Deno.test("low groups keep their two amplitudes, and grow sidebands as the cube of the height", async () => {
  const [low, high] = await Promise.all([0.01, 0.02].map(async (height) => {
    const run = await solved(definition, "00060", { height, depth: 4, order: 3, modes: 512, step: 0.136 });
    return measured(run).quantities;
  }));
  for (const id of ["f1/x9.3", "f2/x9.3", "f1/x200", "f2/x200"]) assertClose(low[id], 0.005, 5e-5, id);
  assertClose(Math.log2(high["2f2-f1/x120"] / low["2f2-f1/x120"]), 3, 0.1, "order of the sideband");
  assert.ok(high["level/worst"] < 2e-5, `the tank fills by ${high["level/worst"]} m`);
});
