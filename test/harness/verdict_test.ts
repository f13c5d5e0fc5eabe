import { NEEDS_RECORDS } from "../../src/errors.ts";
import { judge } from "../../src/harness/judge/checks.ts";
import { rejudge, rejudgeRun } from "../../src/harness/judge/rejudge.ts";
import { conclude } from "../../src/harness/judge/verdict.ts";
import { assert } from "../assert.ts";

const base = { conditions: ["a"], tolerance: 0.1, evidence: "measured" };
const GROUPS = [
  { ...base, references: { p: 1, q: 1 }, known: { ours: { q: { reason: "The cause.", bound: 0.5 } } } },
  { ...base, references: { mass: 0 }, evidence: "invariant", general: true },
];
const RIGHT = { p: 1, q: 1, mass: 0 };

/** A quantity given as text has no value, for that cause. */
function run(values = {}, { changed = [], declared, groups = GROUPS, ...rest } = {}) {
  const entries = Object.entries({ ...RIGHT, ...values });
  const absent = entries.filter(([, value]) => typeof value === "string")
    .map(([id, cause]) => [id, { cause, reason: cause === "records" ? NEEDS_RECORDS : cause }]);
  const made = {
    case: "c",
    condition: "a",
    model: "ours",
    role: "main",
    tables: { gauges: "gauges.csv" },
    quantities: Object.fromEntries(entries.filter(([, value]) => typeof value === "number")),
    unmeasured: Object.fromEntries(absent),
    overrides: Object.fromEntries(changed.map((key) => [key, 2])),
    ...rest,
  };
  return rejudgeRun({ ...made, checks: judge(made, groups, changed, declared) });
}

const outside = true;
const whole = (...runs) => conclude({ runs }).verdict;

Deno.test("a run has the first verdict that applies", () => {
  const expected = [
    ["pass", run()],
    ["partial", run({ p: "records" })],
    ["partial", run({ p: "output" }, { outside })],
    ["known-miss", run({ q: 1.49 })],
    ["known-miss", run({ q: 0.51, p: "records" })],
    ["unjudged", run({ p: "records", q: "records" })],
    ["unjudged", run({ p: "output", q: "output" }, { outside })],
    ["unjudged", run({ p: 9 }, { changed: ["height"] })],
    ["fail", run({ q: 1.51 })],
    ["fail", run({ q: 0.49 })],
    ["fail", run({ q: "faulty" })],
    ["fail", run({ p: 1.2, q: 1.2 })],
    ["fail", run({ mass: 1 }, { changed: ["height"] })],
    ["error", run({}, { status: "error" })],
    ["error", run({ p: "output", q: "output", mass: "output" }, { outside })],
  ];
  assert.deepEqual(expected.map(([, { verdict }]) => verdict), expected.map(([verdict]) => verdict));
});

Deno.test("a built-in model that drops a gauge fails", () => {
  assert.equal(run({ p: "output" }).verdict, "fail");
});

Deno.test("damaged output never passes: not after --set, nor where no check reads it", () => {
  assert.equal(run({ p: "faulty" }, { outside, changed: ["height"] }).status, "fail");
  assert.equal(run({ extra: "faulty" }, { outside }).verdict, "fail");
  assert.match(conclude({ runs: [run({ extra: "faulty" }, { outside })] }).faults[0], /damaged output/);
  assert.equal(run({ extra: "faulty" }).verdict, "partial");
});

Deno.test("what is left after --set earns a pass only if no check of accuracy was switched off", () => {
  const exact = { ...base, references: { p: 1 }, evidence: "exact", general: true };
  assert.equal(run({}, { changed: ["height"], groups: [exact, GROUPS[1]] }).verdict, "pass");
  assert.equal(run({}, { changed: ["height"], groups: [exact, ...GROUPS] }).verdict, "unjudged");
  const input = { ...exact, sanity: true };
  assert.equal(run({ q: "records" }, { groups: [input, { ...base, references: { q: 1 } }] }).verdict, "unjudged");
  assert.equal(run({}, { groups: [GROUPS[1]] }).verdict, "pass");
});

Deno.test("a user's known miss is judged as ours is, and ours is not theirs", () => {
  const declared = { q: { reason: "The cause.", bound: 0.5 } };
  for (const q of [1, 1.3, 1.6]) assert.deepEqual(run({ q }, { outside, declared }).checks, run({ q }).checks);
  assert.equal(run({ q: 1.3 }, { outside }).verdict, "fail");
  assert.match(run({ q: 1.6 }).checks[1].reason, /grew past its bound of 0.5/);
});

Deno.test("the whole is the worst of the main models", () => {
  const waiting = run({ p: "records", q: "records", mass: "records" });
  assert.equal(whole(run(), run({ p: "records" })), "partial");
  assert.equal(whole(run({ p: "records" }), run({ q: 1.3 })), "known-miss");
  assert.equal(whole(run({ q: 1.3 }), run({}, { changed: ["height"] })), "unjudged");
  assert.equal(whole(run(), waiting), "partial");
  assert.equal(whole(waiting), "unjudged");
  assert.equal(whole(), "unjudged");
});

Deno.test("comparisons and controls leave the whole alone, unless one breaks or a control passes", () => {
  for (const role of ["comparison", "control"]) {
    assert.equal(whole(run(), run({ p: 2 }, { role })), "pass");
    assert.equal(whole(run({ p: 2 }, { role })), "unjudged");
    assert.equal(whole(run(), run({}, { role, status: "error" })), "error");
  }
  for (const values of [{}, { p: "records" }]) assert.equal(whole(run(), run(values, { role: "control" })), "fail");
});

Deno.test("one pass that refinement takes away fails the whole", () => {
  const after = (lostPasses) => conclude({ runs: [run()], convergence: [{ ...run(), lostPasses }] }).verdict;
  assert.deepEqual([after([]), after(["p"])], ["pass", "fail"]);
});

Deno.test("what a file says of statuses and verdicts is not trusted", () => {
  const read = (stored, change) => rejudge({ verdict: "pass", runs: [{ ...stored, ...change }] });
  assert.equal(read(run(), { quantities: { ...RIGHT, p: 99 } }).verdict, "fail");
  assert.equal(read(run(), { quantities: { q: 1, mass: 0 } }).runs[0].status, "fail");
  assert.equal(read(run({ q: 1.3 }), { quantities: { ...RIGHT, q: 9 } }).verdict, "fail");
  assert.equal(read(run({ p: "records" }), { quantities: { ...RIGHT, p: 99 } }).verdict, "fail");
  assert.equal(read(run({ p: 9 }, { changed: ["height"] }), { overrides: undefined }).verdict, "fail");
  assert.equal(read(run(), { checks: [] }).verdict, "unjudged");
});

Deno.test("a relative tolerance is that fraction of its own reference", () => {
  const groups = [{ conditions: ["a"], references: { p: 2, q: -0.5 }, relativeTolerance: 0.1 }];
  assert.deepEqual(run({}, { groups }).checks.map(({ tolerance }) => tolerance), [0.2, 0.05]);
  assert.equal(run({ p: 2.199, q: -0.451 }, { groups }).verdict, "pass");
  assert.equal(run({ p: 2.201, q: -0.5 }, { groups }).verdict, "fail");
});
