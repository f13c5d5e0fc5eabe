import { acceptResults } from "../../src/harness/judge/baseline.ts";
import { compareResults } from "../../src/harness/judge/compare.ts";
import { shardOf } from "../../src/harness/run/shards.ts";
import { assert } from "../assert.ts";

function results(quantities, { reference = 0, tolerance = 1, status = "pass", ...rest } = {}) {
  const checks = [{ quantity: "q", reference, tolerance, status }];
  const run = {
    case: "c",
    condition: "a",
    model: "m",
    role: "main",
    status: "pass",
    tables: {},
    quantities,
    checks,
    ...rest,
  };
  return { environment: { commit: "x" }, runs: [run] };
}

const moves = (old, value, options) =>
  compareResults(results({ q: old }, options), results({ q: value }, options)).changes.map((
    c,
  ) => [c.direction, c.regression]);

Deno.test("compareResults() ignores round-off, and sees a part in a thousand at any size", () => {
  assert.deepEqual(moves(1e-16, 4e-16), []);
  for (const size of [1e-9, 1e-3, 1, 1e6]) {
    assert.deepEqual(moves(size, size * (1 + 1e-13), { reference: size, tolerance: size * 1e-12 }), []);
    assert.deepEqual(moves(size, size * 1.001), [["away", true]]);
    assert.deepEqual(moves(size, size * 0.999), [["towards", false]]);
  }
});

Deno.test("compareResults() sees a tenth of a ten-digit tolerance, and honours a declared floor", () => {
  assert.deepEqual(moves(1.5, 1.5 + 1e-11, { reference: 1.5, tolerance: 1e-10 }), [["away", true]]);
  assert.deepEqual(moves(1e-12, 3e-12, { noise: { q: 1e-11 } }), []);
  assert.deepEqual(moves(1, 2, { role: "control" }), [["away", false]]);
});

Deno.test("a quantity that vanished is a regression, unless the records or the run were absent", () => {
  const old = results({ q: 0.5, other: 1 });
  assert.equal(compareResults(old, results({ q: 0.5 })).changes[0].direction, "vanished");
  const unrecorded = results({ other: 1 }, { status: "skip", unmeasured: { q: { cause: "records" } } });
  assert.deepEqual(compareResults(old, unrecorded).changes, []);
  assert.deepEqual(compareResults(old, { runs: [] }).changes, []);
  const unsupplied = results({ other: 1 }, { status: "skip", unmeasured: { q: { cause: "output" } } });
  assert.ok(compareResults(old, unsupplied).changes[0].regression);
  assert.deepEqual(acceptResults(unrecorded, old).runs[0].quantities, { q: 0.5, other: 1 });
});

Deno.test("compareResults() sees a check that was widened, moved, excused or removed", () => {
  const check = { quantity: "q", reference: 0, tolerance: 1, status: "pass" };
  const changes = (before, after) => {
    const [old, fresh] = [before, after].map((checks) => results({ q: 0.5 }, { checks: [checks].flat() }));
    return compareResults(old, fresh).changes.map((c) => [c.direction, c.regression]);
  };
  assert.deepEqual(changes(check, { ...check, tolerance: 1.000001 }), [["widened", true]]);
  assert.deepEqual(changes(check, { ...check, tolerance: 2, status: "skip" }), [["widened", true]]);
  assert.deepEqual(changes(check, { ...check, bound: "lower" }), [["widened", true]]);
  assert.deepEqual(changes(check, { ...check, tolerance: 0.9 }), [["narrowed", false]]);
  assert.deepEqual(changes(check, { ...check, reference: 0.5 }), [["reference-moved", true]]);
  assert.deepEqual(changes(check, { ...check, missBound: 2 }), [["excused", true]]);
  assert.deepEqual(changes({ ...check, missBound: 2 }, { ...check, missBound: 3 }), [["excused", true]]);
  assert.deepEqual(changes({ ...check, status: "known" }, { ...check, status: "known", missBound: 3 }), []);
  assert.deepEqual(changes(check, []), [["removed", true]]);
  assert.deepEqual(changes(check, { ...check, quantity: "r", replaces: ["q"] }), [["replaced", false]]);
  const second = { ...check, reference: 0.2 };
  assert.deepEqual(changes([check, second], [second, check]), []);
  assert.deepEqual(changes([check, second], [second]), [["removed", true]]);
});

Deno.test("a run that waits for the records is not counted as compared, and its changed check can be accepted", () => {
  const old = results({ q: 0.5 });
  const waiting = results({}, { tolerance: 2, status: "skip", unmeasured: { q: { cause: "records" } } });
  assert.equal(compareResults(old, waiting).compared, 0);
  const [{ checks: [check], quantities }] = acceptResults(waiting, old).runs;
  assert.deepEqual([check.tolerance, check.status, quantities.q], [2, "pass", 0.5]);
});

Deno.test("shardOf() covers every run once, and balances the cost whatever the order", () => {
  const runs = [9, 1, 4, 5, 2, 8, 1].map((cost, i) => ({ case: "c", condition: `${i}`, model: "m", cost }));
  const shards = [1, 2, 3].map((index) => shardOf(runs, index, 3));
  assert.deepEqual(shards.flat().map((run) => run.condition).sort().join(""), "0123456");
  assert.deepEqual(shards.map((shard) => shard.reduce((sum, { cost }) => sum + cost, 0)), [10, 10, 10]);
  assert.deepEqual(shardOf(runs.toReversed(), 2, 3).reverse(), shards[1]);
});
