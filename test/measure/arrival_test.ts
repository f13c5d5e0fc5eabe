import { arrival } from "../../src/measure/arrival.ts";
import { assert, assertClose } from "../assert.ts";

const x = [10, 11, 12, 13, 14];

Deno.test("arrival() finds the first wave although a later one is higher", () => {
  assertClose(arrival({ x, y: [0, 0, 3, 0, 4] }, 0.5), 11 + 2 / 3, 1e-12);
});

Deno.test("arrival() refuses a series with no wave, or with a datum", () => {
  assert.throws(() => arrival({ x, y: [0, -1, NaN, 0, 0] }, 0.5), /never rises/);
  assert.throws(() => arrival({ x, y: [32, 32, 35, 32, 36] }, 0.5), /datum/);
});
