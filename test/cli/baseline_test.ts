import { assert } from "../assert.ts";
import { DIAL, scratch, timeless } from "../support.ts";

const validate = ["validate", DIAL, "--no-report"];

Deno.test("a move away from the reference exits 1 inside the tolerance; a move towards it is only listed", async () => {
  using home = scratch();
  await home.run(0, validate);
  await home.run(0, ["baseline", "reports/latest"]);
  assert.match((await home.run(0, validate, { DIAL: "1.0200000000001" })).out, /nothing moved in 3 runs/);
  assert.match((await home.run(0, validate, { DIAL: "1.01" })).out, /level\s+1.02 -> 1.01\s+towards/);
  assert.match((await home.run(1, validate, { DIAL: "1.021" })).out, /level\s+1.02 -> 1.021\s+away/);
  assert.match(home.read("reports/latest/junit.xml"), /name="baseline: level"><failure/);
  assert.match((await home.run(1, ["compare", "reports/baseline.json", "reports/latest"])).out, /away/);
  await home.run(0, ["compare", "reports/latest", "reports/baseline.json"]);
  // A refinement study that joins the folder does not turn it green.
  assert.match((await home.run(1, ["converge", `${DIAL}/a`, "--no-report"])).out, /FAIL.*It regressed/s);

  // Accepting one run keeps the others.
  await home.run(1, ["validate", `${DIAL}/b`, "--no-report"], { DIAL: "1.021" });
  await home.run(0, ["baseline", "reports/latest"]);
  assert.deepEqual(home.json("reports/baseline.json").runs.map((run) => run.quantities.level), [1.02, 1.021, 1.02]);
});

Deno.test("exploratory and broken results are never compared or accepted", async () => {
  using home = scratch();
  await home.run(0, validate);
  await home.run(0, ["baseline", "reports/latest"]);
  const before = home.read("reports/baseline.json");
  await home.run(0, [...validate, "--set", "cells=4"], { DIAL: "1.05" });
  assert.match((await home.run(2, ["baseline", "reports/latest"])).err, /exploratory/);
  assert.match((await home.run(2, ["compare", "reports/baseline.json", "reports/latest"])).err, /exploratory/);
  await home.run(1, validate, { DIAL: "throw" });
  assert.match((await home.run(2, ["baseline", "reports/latest"])).err, /broke/);
  assert.equal(home.read("reports/baseline.json"), before);
});

Deno.test("a baseline that is missing, truncated, newer or holds null exits 2 with the cause", async () => {
  using home = scratch();
  await home.run(0, validate);
  const good = home.read("reports/latest/results.json");
  const files = [
    [good.slice(0, 300), /truncated/],
    [good.replace('"format": 1', '"format": 2'), /newer/],
    [good.replace('"level": 1.02', '"level": null'), /quantities.level holds null/],
    ["null", /holds null/],
    ["", /empty/],
  ];
  for (const [text, cause] of files) {
    assert.match((await home.run(2, [...validate, "--baseline", home.write("b.json", text)])).err, cause);
  }
  assert.match((await home.run(2, [...validate, "--baseline", "absent.json"])).err, /absent.json does not exist/);
  await home.run(0, [...validate, "--baseline", home.write("b.json", `\ufeff${good}`)]);
});

Deno.test("merged shards equal one run; missing, duplicate and mismatched shards are refused by name", async () => {
  using home = scratch();
  await home.run(0, [...validate, "--out", "whole"]);
  for (const i of [1, 2, 3, 4]) await home.run(0, [...validate, "--shard", `${i}/4`, "--out", `s${i}`]);
  await home.run(0, ["merge", "s3", "s1", "s4", "s2", "--out", "merged"]);
  const merged = home.json("merged/results.json");
  assert.deepEqual(timeless(merged), timeless(home.json("whole/results.json")));
  for (const { tables } of merged.runs) {
    assert.equal(home.read(`merged/${tables.gauges}`), home.read(`whole/${tables.gauges}`));
  }
  assert.match(home.read("merged/junit.xml"), /tests="3" failures="0"/);

  await home.run(0, [...validate, "--shard", "4/4", "--set", "cells=4", "--out", "other"]);
  assert.match((await home.run(2, ["merge", "s1", "s2", "s4"])).err, /Missing shard 3\/4/);
  assert.match((await home.run(2, ["merge", "s1", "s2", "s2"])).err, /Duplicate shard 2\/4/);
  assert.match((await home.run(2, ["merge", "s1", "s2", "s3", "other"])).err, /other \(shard 4\/4\) does not match/);
  assert.match((await home.run(2, ["merge", "whole"])).err, /whole is not a shard/);
});
