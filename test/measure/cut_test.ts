import { cut } from "../../src/measure/series.ts";
import { assert } from "../assert.ts";

const series = (x, rest = {}) => ({ x, y: x.map(Math.sin), name: "g", maxStep: 1, ...rest });

Deno.test("cut() takes a step of maxStep, and refuses one that is a thousandth wider", () => {
  assert.equal(cut(series([0, 1, 2, 3])).x.length, 4);
  assert.throws(() => cut(series([0, 1, 2.001, 3])), /g jumps from 1 to 2.001/);
  assert.equal(cut(series([0, 1, 2, 9]), 0, 2).x.length, 3);
});

Deno.test("cut() refuses a window that reaches beyond either end, or into dead values", () => {
  assert.throws(() => cut(series([0, 1, 2]), -0.01, 2), /starts late/);
  assert.throws(() => cut(series([0, 1, 2]), 0, 2.01), /ends early/);
  const stopped = series([0, 1, 2, 3, 4], { dead: { from: 3, why: "has stopped" } });
  assert.equal(cut(stopped, 0, 2).x.length, 3);
  assert.throws(() => cut(stopped, 0, 4), /g has stopped; it covers 50 %/);
});
