import { readFileSync } from "node:fs";
import { InputError, score, validate } from "../mod.ts";
import { packagePath } from "../src/package.ts";
import { parseCsv } from "../src/records/csv.ts";
import { assert, assertClose } from "./assert.ts";
import { scratch } from "./support.ts";

const records = "none";
const GAUGES = packagePath("test", "inputs", "clean", "gauges.csv");

Deno.test("validate() gives what the command gives, with the tables in memory", async () => {
  using home = scratch();
  const { out } = await home.run(0, [
    "validate",
    "synolakis-runup/breaking",
    "--model",
    "all",
    "--json",
    "--no-report",
  ]);
  const stored = JSON.parse(out);
  const { verdict, runs } = await validate("synolakis-runup/breaking", { model: "all", records });
  const judged = ({ model, verdict, quantities, checks }) => ({ model, verdict, quantities, checks });
  assert.equal(verdict, "partial");
  assert.deepEqual(runs.map(judged), stored.runs.map(judged));
  assert.equal(Math.max(...runs[0].tables.shoreline.level), runs[0].quantities.runup);
  assert.equal((await validate(["synolakis-runup/breaking"], { set: { height: 0.2 }, records })).verdict, "unjudged");
});

Deno.test("score() judges files and tables alike, with a datum and known misses", async () => {
  const fromFile = await score("conical-island/A", GAUGES, { records });
  assert.equal(fromFile.verdict, "partial");
  assertClose(fromFile.quantities["peak/g9"], 0.024066, 1e-6);
  const table = parseCsv(readFileSync(GAUGES, "utf8"));
  assert.deepEqual((await score("conical-island/A", { gauges: table }, { records })).quantities, fromFile.quantities);

  const raised = { gauges: { t: table.t, g9: table.g9.map((y) => 0.32 + 1.11 * y) } };
  const options = { records, datum: 0.32 };
  const missed = (await score("conical-island/A", raised, options)).checks.filter(({ status }) => status === "fail");
  assert.ok(missed.some(({ quantity }) => quantity === "peak/g9"));
  const known = Object.fromEntries(missed.map((c) => [c.quantity, { reason: "Too high.", bound: 2 * c.tolerance }]));
  assert.equal((await score("conical-island/A", raised, { ...options, known })).verdict, "known-miss");
});

Deno.test("a wrong call to the library throws an InputError that names the cause", async () => {
  const calls = [
    [() => validate("lorenz-orbit"), /"lorenz-orbits"/],
    [() => validate("lorenz-orbits", { profile: "quik" }), /"quick"/],
    [() => score("conical-island/A", { gauge: { t: [0] } }), /"gauges"/],
    [() => score("conical-island/A", { gauges: { t: [0, 1], g6: [0] } }), /one length/],
    [() => score("conical-island/A", {}), /No table/],
    [() => score("conical-island/A", GAUGES, { scale: 0 }), /positive/],
    [() => score("conical-island/A", GAUGES, { known: { "peak/g9": { reason: "Why." } } }), /bound/],
  ];
  for (const [call, cause] of calls) {
    await assert.rejects(call, (e) => e instanceof InputError && cause.test(e.message));
  }
});
