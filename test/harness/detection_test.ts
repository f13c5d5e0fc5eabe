import { renderToString } from "preact-render-to-string";
import { h } from "preact";
import { CASES } from "../../cases/mod.ts";
import { problemOf } from "../../src/harness/case/resolve_parameters.ts";
import { disagreements, falseAlarms, toDetection } from "../../src/harness/detection/claims.ts";
import { Examiner } from "../../src/harness/detection/examiner.ts";
import { FAULTS } from "../../src/harness/detection/faults.ts";
import { Sheet } from "../../src/harness/detection/sheet.ts";
import { formatDetection, readDetection, readSymmetries } from "../../src/harness/detection/stored.ts";
import { summariseFaults, summariseUnread } from "../../src/harness/detection/summary.ts";
import { survey } from "../../src/harness/detection/survey.ts";
import { cut, linspace } from "../../src/measure/series.ts";
import { maximum } from "../../src/measure/statistics.ts";
import { Records } from "../../src/records/store.ts";
import { WhatAPassRulesOut } from "../../src/report/page/detection.tsx";
import { assert } from "../assert.ts";

const t = linspace(0, 20, 401);
const pulse = (at, height) => t.map((time) => height * Math.exp(-((time - at) ** 2)));

/** A pulse at three gauges. Only the heights of the first two are judged, so its clock is not. */
function subject({ group = {}, measure } = {}) {
  const definition = {
    id: "pulse",
    parameters: {},
    conditions: { only: {} },
    quantities: {},
    tables: () => ({ gauges: { kind: "series", columns: { t: "s", a: "m", b: "m", spare: "m" }, maxStep: 0.1 } }),
    measure: measure ?? ((m) => {
      for (const gauge of ["a", "b"]) m.put(gauge, () => maximum(cut(m.series("gauges", gauge)).y));
    }),
  };
  const groups = [{ conditions: ["only"], references: { a: 1, b: 2 }, tolerance: 0.1, evidence: "measured", ...group }];
  const tables = { gauges: { t, a: pulse(5, 1), b: pulse(9, 2), spare: pulse(12, 1) } };
  return { definition, groups, condition: "only", model: "ours", parameters: {}, tables };
}
const surveyed = (options) => survey(subject(options), [], new Records());
const withGauges = ({ tables }, columns) => ({ gauges: { ...tables.gauges, ...columns } });

Deno.test("survey() finds what a case of peaks alone catches, misses and never reads", () => {
  const found = surveyed();
  const { unread, unseen, tried, mild } = toDetection(found);
  assert.deepEqual(unread, ["gauges: spare"]);
  assert.deepEqual(unseen["column-late"], ["gauges: a", "gauges: b"]);
  for (const fault of ["slow-20", "fast-20", "reversed", "spike"]) assert.deepEqual(unseen[fault], ["gauges"], fault);
  for (const fault of ["zero", "times-0.7", "negated", "datum", "column-1.3", "swapped"]) {
    assert.ok(tried[fault] > 0 && !unseen[fault], fault);
  }
  assert.equal(tried["column-zero"], 2);
  assert.equal(tried["first-crest"], 1);
  assert.equal(tried["mirrored"], undefined);
  assert.deepEqual(mild, ["noise", "coarse", "delayed"]);
  assert.deepEqual(falseAlarms(found), []);
  assert.match(falseAlarms(surveyed({ group: { tolerance: 1e-3 } }))[0], /^noise \(gauges\) must pass/);
});

Deno.test("a spare snapshot that is only searched is named as unread, and the judged one is not", () => {
  const made = subject({
    group: { references: { best: 0 } },
    measure: (m) =>
      m.put("best", () => Math.min(...["a", "b"].map((name) => Math.abs(maximum(m.column("gauges", name)) - 2)))),
  });
  made.definition.tables = () => ({ gauges: { kind: "profile", columns: {} } });
  assert.deepEqual(survey(made, [], new Records()).unread, ["gauges: a", "gauges: spare"]);
  const floor = subject({ group: { bound: "lower" } });
  floor.definition.tables = made.definition.tables;
  assert.deepEqual(survey(floor, [], new Records()).unread, ["gauges: spare"]);
});

Deno.test("a wrong clock is not caught merely for ending early or for wide steps", () => {
  const windowed = subject({
    measure: (m) =>
      m.putAll(["a", "b"], () => ["a", "b"].map((name) => maximum(cut(m.series("gauges", name), 0, 20).y))),
  });
  windowed.definition.tables = () => ({ gauges: { kind: "series", columns: {}, maxStep: 0.05 } });
  const { unseen } = toDetection(survey(windowed, [], new Records()));
  assert.deepEqual([unseen["fast-20"], unseen["slow-20"]], [["gauges"], ["gauges"]]);
});

Deno.test("a known miss counts only past its bound, and a miss with no bound never", () => {
  const missing = (known) => subject({ group: { references: { a: 0.8 }, known } });
  const harm = (made, height) =>
    new Examiner(made, new Records()).harm(withGauges(made, { a: pulse(5, height) })).severity;
  const bounded = missing({ ours: { a: { reason: "Too high.", bound: 0.25 } } });
  assert.ok(harm(bounded, 1.04) < 1 && harm(bounded, 1.06) > 1);
  assert.equal(harm(missing(undefined), 5), 0);
});

Deno.test("a costly quantity is put off and reused, but measured whenever it alone can tell", () => {
  let calls = 0;
  const made = subject({
    measure(m) {
      m.put("b", () => {
        // The first call is the one that is timed.
        if (calls++ === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
        return maximum(m.column("gauges", "b"));
      });
      m.put("a", () => maximum(m.column("gauges", "a")));
    },
  });
  made.definition.tables = () => ({ gauges: { kind: "data", columns: {} } });
  const examiner = new Examiner(made, new Records());
  assert.equal(examiner.harm(withGauges(made, { a: pulse(5, 3), b: pulse(9, 30) })).quantity, "a");
  assert.ok(examiner.harm(withGauges(made, { a: pulse(5, 1.01) })).severity < 1);
  assert.equal(calls, 1);
  assert.equal(examiner.harm(withGauges(made, { b: pulse(9, 3) })).quantity, "b");
});

Deno.test("a periodic profile is mirrored about its first point, and a field's coordinates are left alone", () => {
  const x = Float64Array.from({ length: 16 }, (_, j) => j * Math.PI / 8);
  const [{ forms: [mirrored] }] = FAULTS.find(({ id }) => id === "mirrored")
    .alter(new Sheet({ kind: "data" }, { x, u: x.map(Math.sin) }));
  assert.ok(mirrored.u.every((value, j) => Math.abs(value + Math.sin(x[j])) < 1e-14));
  const field = { y: Float64Array.of(0, 0, 1, 1), x: Float64Array.of(0, 1, 0, 1), u: Float64Array.of(1, 2, 3, 4) };
  assert.deepEqual(new Sheet({ kind: "data" }, field).values, ["u"]);
});

Deno.test("disagreements() finds a false claim and a stale miss, but no entry that round-off could flip", () => {
  const found = surveyed();
  const stored = JSON.parse(formatDetection({ only: toDetection(found) })).only;
  assert.deepEqual(disagreements(stored, found), []);
  assert.match(disagreements(stored, surveyed({ group: { tolerance: 0.5 } })).join(), /column-0.7 .* but passes/);
  assert.match(disagreements({ ...stored, unseen: { ...stored.unseen, zero: ["gauges"] } }, found)[0], /but fails/);
  assert.match(disagreements({ ...stored, tried: { ...stored.tried, zero: 2 } }, found)[0], /alterations of zero/);
  assert.match(disagreements(undefined, found)[0], /not in the stored table/);
  const [above, below] = [1e-9, -1e-9].map((nudge) => surveyed({ group: { tolerance: 0.3 + nudge } }));
  assert.deepEqual([disagreements(toDetection(above), below), disagreements(toDetection(below), above)], [[], []]);
});

Deno.test("without the records, disagreements() holds the half that needs none", () => {
  const finding = (severity) => ({ fault: "zero", place: "gauges", withoutRecords: { severity } });
  const found = (severity) => ({
    usesRecords: true,
    unread: [],
    mild: [],
    absentDonors: [],
    faults: [finding(severity)],
  });
  const stored = { usesRecords: true, unread: [], mild: [], tried: { zero: 1 }, unseen: {}, needRecords: {} };
  assert.match(disagreements(stored, found(0.5))[0], /caught without records, but passes/);
  assert.deepEqual(disagreements({ ...stored, needRecords: { zero: ["gauges"] } }, found(0.5)), []);
});

Deno.test("summariseFaults() joins faults that fare alike, and names where one is missed", () => {
  const tried = { "zero": 1, "negated": 1, "column-late": 3 };
  const none = { unread: [], tried, unseen: {}, needRecords: {} };
  const table = {
    A: { ...none, unseen: { "column-late": ["gauges: g6", "gauges: g9"] }, unread: ["branch: c1", "branch: c3"] },
    B: { ...none, needRecords: { "column-late": ["gauges: g6", "gauges: g9", "gauges: g16"] } },
  };
  const [caught, late] = summariseFaults(table);
  assert.deepEqual([caught.titles.length, caught.withRecords], [2, { tried: 4, missed: 0, where: [] }]);
  assert.deepEqual(late.withRecords, { tried: 6, missed: 2, where: ["A: gauges (g6, g9)"] });
  assert.deepEqual(late.withoutRecords, { tried: 6, missed: 5, where: ["A: gauges (g6, g9)", "B: gauges"] });
  assert.deepEqual(summariseUnread(table), ["A: branch (c1, c3)"]);
});

Deno.test("every condition that anyone can answer is in the stored table and on its page, and no other case is", async () => {
  const page = (id) => renderToString(h(WhatAPassRulesOut, { id }));
  for (const [id, load] of Object.entries(CASES)) {
    const { default: definition } = await load();
    const open = Object.keys(definition.conditions).filter((name) =>
      Object.values(definition.tables(problemOf(definition, name), name)).some(({ kind }) => kind !== "diagnostic")
    );
    const table = readDetection(id);
    assert.deepEqual(Object.keys(table), open, id);
    assert.ok(readSymmetries(id).flatMap(({ conditions }) => conditions).every((name) => open.includes(name)), id);
    const misses = Object.values(table).some(({ unseen, needRecords }) =>
      Object.keys({ ...unseen, ...needRecords }).length
    );
    assert.equal(page(id).includes("cannot see"), misses, id);
    assert.ok(page(id).includes("What a pass rules out"), id);
  }
  for (const id of ["seiche", "../sources", "constructor"]) assert.equal(page(id), "");
});
