import { atMaximum } from "../../src/measure/extremum.ts";
import { assert, assertClose } from "../assert.ts";

Deno.test("atMaximum() finds the top of a quartic between uneven rows, and refuses a branch that never turns", () => {
  const x = Float64Array.of(3, 2.2, 1.5, 1.1, 0.4, 0, -1), y = x.map((at) => 2 - (at - 1.3) ** 2 - (at - 1.3) ** 4);
  const read = atMaximum(x, y);
  assertClose(read(x), 1.3, 1e-9);
  assertClose(read(y), 2, 1e-13);
  assert.throws(() => atMaximum(x, x), /both sides/);
});
