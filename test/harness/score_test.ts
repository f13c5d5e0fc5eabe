import { Buffer } from "node:buffer";
import { CASES } from "../../cases/mod.ts";
import { scoreFiles } from "../../src/harness/external/score.ts";
import { planRuns } from "../../src/harness/run/plan.ts";
import { toRun } from "../../src/harness/run/pool.ts";
import { Records } from "../../src/records/store.ts";
import { assert, assertClose } from "../assert.ts";
import { islandCsv, islandRows } from "../fixtures/island.ts";
import { RECORDS, scratch } from "../support.ts";

const [planned] = await planRuns(CASES, { targets: ["conical-island/A"] });

async function score(data, reading = {}, records = undefined) {
  using home = scratch();
  const { outcome } = await scoreFiles(planned, [home.write("mine.txt", data)], reading, new Records(records));
  const run = toRun(planned, outcome, "", true);
  return { ...run, said: [...run.notes, ...run.checks.map(({ reason }) => reason)].join("\n") };
}

const clean = islandCsv();
const lines = clean.trim().split("\n");
const perfect = await score(clean);
const withHeader = (header, text = clean) => text.replace(/.*/, header);
const edited = (edit) => edit([...lines]).join("\n");

function assertSame(run, expected = perfect) {
  assert.deepEqual(Object.keys(run.quantities), Object.keys(expected.quantities));
  for (const [id, value] of Object.entries(expected.quantities)) {
    if (id !== "shift") assertClose(run.quantities[id], value, 1e-7, id);
  }
}

Deno.test("a file scores the same however it was saved", async () => {
  assert.equal(perfect.status, "pass");
  const centimetres = islandCsv({ value: (y) => y * 100 });
  const variants = {
    "byte-order mark": `\ufeff${clean}`,
    "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
    "UTF-16, big end first": Buffer.from(`\ufeff${clean}`, "utf16le").swap16(),
    "UTF-16 without a mark": Buffer.from(clean, "utf16le"),
    "a legacy code page": Buffer.from(`Île conique\n${clean}`, "latin1"),
    "CRLF": clean.replaceAll("\n", "\r\n"),
    "CR": clean.replaceAll("\n", "\r"),
    "tabs": clean.replaceAll(",", "\t"),
    "blanks": clean.replaceAll(",", "   "),
    "decimal commas": clean.replaceAll(",", ";").replaceAll(".", ","),
    "quoted decimal commas": clean.replace(/[^,\n]+/g, (field) => `"${field.replace(".", ",")}"`),
    "letter case": clean.toUpperCase(),
    "units in the header": withHeader("Time (s),g6 [cm],g9 [cm],g16 [cm],g22 [cm]", centimetres),
    "units between blanks": withHeader("# t [s],g6 [cm],g9 [cm],g16 [cm],g22 [cm]", centimetres).replaceAll(",", " "),
    "a row of units": withHeader("t,g6,g9,g16,g22\ns,cm,cm,cm,cm", centimetres),
    "milliseconds": withHeader("t_ms,g6,g9,g16,g22", islandCsv({ time: (t) => 1000 * t })),
    "numbered gauges": withHeader("time,WG 6,WG 9,WG 16,WG 22"),
    "a title": `Run 7, 2021-03-04\n\n${clean}`,
    "a numeric title": `2021 run of the island,,,,\n${clean}`,
    "a footer": `${clean}Run finished normally\n`,
    "blank rows": clean.replaceAll("\n", "\n\n,,,,\n"),
    "trailing separators": clean.replaceAll("\n", ",\n"),
    "no header": edited((rows) => rows.slice(1)),
    "columns in another order": lines.map((line) => line.split(",").reverse()).join("\n"),
    "D exponents": islandCsv({ value: (y) => y.toExponential(9).replace("e", "D") }),
  };
  for (const [name, data] of Object.entries(variants)) await assert.doesNotReject(score(data).then(assertSame), name);
});

Deno.test("a lost value, a gap or an early end inside the window never passes, and is named", async () => {
  for (const mark of ["********", "NaN", "-99", "", "-1e+20", "Infinity"]) {
    const run = await score(edited((rows) => rows.with(290, rows[290].replace(/,[^,]*/, `,${mark}`))));
    assert.equal(run.status, "fail", mark);
    assert.match(run.said, /mine.txt, line 291: g6 has no value .* covers 99/);
  }
  const faults = [
    [edited((rows) => rows.toSpliced(250, 50)), /line 251: g6 jumps .* covers \d+/],
    [edited((rows) => rows.slice(0, 430)), /line 430: g\d+ ends early.* covers \d+/],
    [edited((rows) => rows.with(290, rows[290].replace(/^[^,]*/, "*****"))), /line 291: g6 has no value/],
  ];
  for (const [text, cause] of faults) {
    for (const records of [undefined, RECORDS]) {
      const run = await score(text, {}, records);
      assert.equal(run.status, "fail");
      assert.match(run.said, cause);
    }
  }
  assertSame(await score(edited((rows) => rows.with(599, rows[599].replace(/,[^,]*/, ",NaN")))));
});

Deno.test("a restart keeps the later pass, padding is dropped, and coarse times are refused", async () => {
  const spoilt = islandRows({ value: () => 0.5 }).slice(200, 300).map(String);
  const restarted = await score(edited((rows) => rows.toSpliced(201, 0, ...spoilt)));
  assertSame(restarted);
  assert.match(restarted.said, /line 302: a restart/);
  for (const time of [0, 44, 50]) {
    const padded = await score(clean + `${time},0,0,0,0\n`.repeat(40));
    assertSame(padded);
    assert.match(padded.said, /40 rows of zeros/);
  }
  await assert.rejects(score(islandCsv({ time: (t) => t.toFixed(1) })), /too coarsely/);
  await assert.rejects(score(edited(([head, ...rows]) => [head, ...rows.reverse()])), /backwards/);
});

Deno.test("a delayed copy gets the same score, and the delay goes into the shift", async () => {
  const original = await score(clean, {}, RECORDS);
  for (const delay of [-20, 0.013, 1234.5]) {
    const run = await score(islandCsv({ time: (t) => t + delay }), {}, RECORDS);
    assertSame(run, original);
    if (RECORDS) assertClose(run.quantities.shift, original.quantities.shift - delay, 1e-5);
  }
});

Deno.test("datum, units and Froude scale convert together", async () => {
  const prototype = islandCsv({ time: (t) => 5 * t, value: (y) => 100 * 25 * y + 800 });
  assertSame(await score(prototype, { units: "cm", datum: "800", scale: 25 }));
  assertSame(await score(prototype, { units: "cm", datum: "8m", scale: 25 }));
});

Deno.test("what is ambiguous is refused with its cause", async () => {
  await assert.rejects(score(withHeader("t,p1,p2,p3,p4")), /--gauges/);
  assertSame(await score(withHeader("t,p1,p2,p3,p4"), { gauges: ["6", "9", "16", "22"] }));
  await assert.rejects(score(clean, { gauges: ["6", "9"] }), /2 gauges are named.*4 columns/);
  await assert.rejects(score(clean, { gauges: ["6", "9", "16", "23"] }), /Did you mean "g22"/);
  await assert.rejects(score(withHeader("t,g6,g6,g16,g22")), /g6 is given twice/);
  await assert.rejects(score(withHeader("t,g6 [cm],g9,g16,g22"), { units: "mm" }), /header gives g6 in cm/);
  await assert.rejects(score(withHeader("t,g6 [Pa],g9,g16,g22")), /cannot be converted/);
  await assert.rejects(score(clean.replaceAll(",", ";").replace("30.04", "30,04")), /line 253.*one decimal mark/);
});

Deno.test("the sample that FUNWAVE-TVD loses with each buffer is named, with its cure", async () => {
  const rows = islandRows({ step: 0.125, time: (t) => t + 100 });
  const before = Array.from({ length: 900 }, (_, i) => [7.5 + i / 8, 0, 0, 0, 0]);
  const without = (row) =>
    score([...before, ...rows].toSpliced(row, 1).map(([t, ...y]) => [1.02 * t, ...y]).join("\n"));
  assert.match((await without(1000)).said, /Hint: .* every 1000 rows.*StationOutputBuffer/);
  assert.doesNotMatch((await without(1003)).said, /StationOutputBuffer/);
});
