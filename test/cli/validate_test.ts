import { existsSync, readFileSync } from "node:fs";
import { packagePath, VERSION } from "../../src/package.ts";
import { COMMANDS } from "../../src/cli/commands.ts";
import { assert } from "../assert.ts";
import { DIAL, scratch, SEICHE, timeless } from "../support.ts";

Deno.test("the example of docs/adding-a-case.md passes, and its control fails", async () => {
  using home = scratch();
  const { out, err } = await home.run(0, ["validate", SEICHE, "--model", "all"]);
  const { runs } = home.json("reports/latest/results.json");
  assert.deepEqual(runs.map((run) => run.status), ["pass", "fail", "pass", "fail"]);
  assert.ok(out.includes(home.path("reports", "latest", "index.html")));
  assert.match(err, /no baseline/);
  assert.ok(!(out + err).includes("\x1b"), "piped output is plain");
  for (const name of ["index.html", "seiche.html", "junit.xml", "summary.md", "badge.svg", runs[0].tables.gauges]) {
    assert.ok(existsSync(home.path("reports/latest", name)), name);
  }
  const squeezed = (text) => text.replace(/\s+/g, "");
  const excerpts = [...readFileSync(packagePath("docs", "adding-a-case.md"), "utf8").matchAll(/```ts\n(.*?)```/gs)];
  assert.ok(excerpts.length > 0);
  const examples = [SEICHE, packagePath("docs", "examples", "wall.ts")].map((file) =>
    squeezed(readFileSync(file, "utf8"))
  );
  for (const [, code] of excerpts) assert.ok(examples.some((text) => text.includes(squeezed(code))), code);
});

Deno.test("validate --json prints results.json alone, and the same for any --jobs", async () => {
  using home = scratch();
  const call = ["validate", SEICHE, "lorenz-orbits/hopf", "--json", "--no-report", "--jobs"];
  const one = await home.run(0, [...call, "1"]);
  assert.equal(one.out, home.read("reports/latest/results.json"));
  assert.deepEqual(timeless(JSON.parse((await home.run(0, [...call, "3"])).out)), timeless(JSON.parse(one.out)));
});

Deno.test("a failed check exits 1 and is shown with value, reference and tolerance", async () => {
  using home = scratch();
  const { out } = await home.run(1, ["validate", DIAL, "--no-report"], { DIAL: "1.25" });
  assert.match(out, /dial\/b\/dial\n\s+level\s+value 1.25\s+reference 1\s+tolerance 0.1 m/);
  assert.match(home.read("reports/latest/junit.xml"), /<testsuites[^>]* tests="3" failures="1"/);
  assert.match(home.read("reports/latest/summary.md"), /wavegauge: fail/);
  assert.match(home.read("reports/latest/badge.svg"), /fail: 2 passed, 1 failed/);
});

Deno.test("a run that throws, diverges, exits or hangs is an error, and the others finish", async () => {
  using home = scratch();
  const causes = { throw: /singular/, nan: /diverged/, exit: /without a result/, hang: /did not finish within 6 s/ };
  for (const [order, cause] of Object.entries(causes)) {
    const { out } = await home.run(1, ["validate", DIAL, "--json", "--no-report", "--timeout", "6"], { DIAL: order });
    const { runs } = JSON.parse(out);
    assert.deepEqual(runs.map((run) => run.status), ["pass", "error", "pass"]);
    assert.match(runs[1].reason, cause);
  }
});

Deno.test("a control that passes exits 1", async () => {
  using home = scratch();
  const { out } = await home.run(1, ["validate", `${DIAL}/b`, "--model", "wrong", "--no-report"], { DIAL: "0.5" });
  assert.match(out, /is a control and passed/);
});

Deno.test("--set skips references only if the problem changed, and --sweep multiplies runs", async () => {
  using home = scratch();
  const runsOf = async (...flags) =>
    JSON.parse((await home.run(0, ["validate", `${DIAL}/a`, "--json", "--no-report", ...flags])).out).runs;
  const runs = await runsOf("--sweep", "gain=1,2", "--sweep", "cells=8,16");
  assert.deepEqual(runs.map((run) => [run.quantities.level, run.status]), [
    [1.02, "pass"],
    [1.02, "pass"],
    [2.04, "skip"],
    [2.04, "skip"],
  ]);
  assert.equal(new Set(runs.map((run) => run.tables.gauges)).size, 4);
  assert.equal((await runsOf("--set", "gain=1.0"))[0].overrides, undefined);
});

Deno.test("a wrong call exits 2 with one line that suggests the nearest right one", async () => {
  using home = scratch();
  const calls = [
    [["validat"], /"validate"/],
    [["validate", "lorenz-orbit"], /"lorenz-orbits"/],
    [["validate", "lorenz-orbits/hopff"], /"hopf"/],
    [["validate", "--profil", "quick"], /"--profile"/],
    [["validate", "--profile", "quik"], /"quick"/],
    [["validate", "--out"], /needs a value/],
    [["validate", "--jobs", "0"], /nearest valid value is 1/],
    [["validate", "--shard", "5/4"], /i from 1 to n/],
    [["validate", DIAL, "--set", "gane=2"], /"gain"/],
    [["validate", DIAL, "--set", "gain=9"], /nearest valid value is 5/],
    [["validate", DIAL, "--set", "gain="], /must be a number/],
    [["validate", DIAL, "--set", "cells=2.5"], /whole number/],
    [["validate", DIAL, "--model", "dail"], /"dial"/],
    [["validate", `${DIAL}/b`, "--profile", "quick"], /--profile standard/],
    [["validate", DIAL, "--records", "nowhere"], /nowhere does not exist/],
    [["validate", "missing.ts"], /does not exist/],
    [["score", "conical-island", "x"], /Name a condition/],
  ];
  for (const [args, message] of calls) {
    const { out, err } = await home.run(2, args);
    assert.match(err, message);
    assert.equal(out + err.trim().split("\n").length, "1");
  }
  assert.ok(!existsSync(home.path("reports")));
});

Deno.test("every command has help with an example, and the versions agree", async () => {
  using home = scratch();
  for (const name of Object.keys(COMMANDS)) {
    assert.ok((await home.run(0, [name, "--help"])).out.includes(`Example:\n  wavegauge ${name}`));
  }
  assert.equal((await home.run(0, ["--version"])).out, `wavegauge ${VERSION}\n`);
  assert.equal(JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version, VERSION);
});

Deno.test("list shows the six named cases first, and one case in full", async () => {
  using home = scratch();
  const ids = JSON.parse((await home.run(0, ["list", "--json"])).out).map(({ id }) => id);
  assert.equal(
    ids.slice(0, 6).join(),
    "lorenz-orbits,ks-breathers,dingemans-shoal,synolakis-runup,stansberg-groups,conical-island",
  );
  assert.match(
    (await home.run(0, ["list", SEICHE])).out,
    /Conditions.*second.*Models.*control.*cells.*period +27.0914/s,
  );
});

Deno.test("converge finds the order of a second-order scheme, and a pass that refinement takes away", async () => {
  using home = scratch();
  await home.run(0, ["converge", `${SEICHE}/second`]);
  const [period] = home.json("reports/latest/results.json").convergence[0].quantities;
  assert.ok(Math.abs(period.order - 2) < 0.05, `order ${period.order}`);
  assert.ok(Math.abs(period.extrapolated - 30 / Math.sqrt(9.81 * 0.5)) < period.band / 20);
  assert.match(home.read("reports/latest/seiche.html"), /Numerical uncertainty.*GCI/s);

  const { out } = await home.run(1, ["converge", `${DIAL}/b`, "--out", "drift", "--no-report"], { DIAL: "drift" });
  assert.match(out, /Stops passing when refined: level/);
  await home.run(2, ["baseline", "drift"]);
});
