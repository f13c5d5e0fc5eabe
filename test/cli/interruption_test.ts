import { existsSync, readFileSync } from "node:fs";
import { Store } from "../../src/harness/results/folder.ts";
import { assert } from "../assert.ts";
import { DIAL, isRunning, scratch, until } from "../support.ts";

const validate = ["validate", DIAL, "--no-report", "--jobs", "1"];
const kept = ({ err }) => [...err.matchAll(/dial\/(\w)\/dial \(kept/g)].map(([, condition]) => condition).join("");

for (const signal of ["SIGINT", "SIGKILL"]) {
  Deno.test(`after ${signal} the old results stand, no worker is left, and --resume makes only what is missing`, {
    ignore: Deno.build.os !== "linux",
  }, async () => {
    using home = scratch();
    await home.run(0, [...validate, "--set", "cells=4"]);
    const before = home.read("reports/latest/results.json");
    // Condition b is the cheapest, so it starts last.
    const child = home.start(validate, { DIAL: "hang" });
    await until(() => existsSync(home.path("worker.pid")) && home.read("worker.pid"));
    child.kill(signal);
    await home.finished(child);
    await until(() => !isRunning(home.read("worker.pid")));
    assert.equal(home.read("reports/latest/results.json"), before);
    assert.equal(kept(await home.run(0, [...validate, "--resume"])), "ac");
    assert.equal(kept(await home.run(0, [...validate, "--resume"])), "abc");
  });
}

Deno.test("--resume keeps nothing whose code or parameters changed", async () => {
  using home = scratch();
  const own = home.write("own.ts", readFileSync(DIAL, "utf8"));
  const call = ["validate", own, "--no-report", "--resume"];
  await home.run(0, call);
  assert.equal(kept(await home.run(0, call)), "abc");
  home.write("own.ts", readFileSync(DIAL, "utf8").replace("1.02", "1.03"));
  assert.equal(kept(await home.run(0, call)), "");
  assert.doesNotMatch((await home.run(0, [...call, "--set", "cells=4"])).err, /kept/);
});

Deno.test("a full disk leaves the old results, and --resume goes on", async () => {
  using home = scratch();
  await home.run(0, [...validate, "--set", "cells=4"]);
  const before = home.read("reports/latest/results.json");
  assert.match((await home.run(2, validate, { DIAL: "full" })).err, /disk is full/);
  assert.equal(home.read("reports/latest/results.json"), before);
  assert.equal(kept(await home.run(0, [...validate, "--resume"])), "ac");
});

Deno.test("two calls into one folder take turns", async () => {
  using home = scratch();
  const calls = ["1.01", "1.03"].map((level) => home.run(0, validate, { DIAL: level }));
  await Promise.all(calls);
  const run = home.json("reports/latest/results.json").runs[1];
  assert.ok(home.read(`reports/latest/${run.tables.gauges}`).includes(`0,${run.quantities.level}\n`));

  const store = await Store.open(home.path("reports/latest"));
  const child = home.start(validate);
  let said = "";
  for await (const chunk of child.stderr.values({ preventCancel: true })) {
    if ((said += new TextDecoder().decode(chunk)).includes("Waiting for another")) break;
  }
  store[Symbol.dispose]();
  assert.equal((await home.finished(child)).code, 0);
  assert.match(said, /Waiting for another/);
});

Deno.test("files that wavegauge did not write are neither deleted nor overwritten", async () => {
  using home = scratch();
  home.write("site/index.html", "mine");
  assert.match((await home.run(2, ["validate", DIAL, "--out", "site"])).err, /not wavegauge's/);
  assert.equal(home.read("site/index.html"), "mine");

  const mine = ["out/notes.txt", "out/charts/dial/mine.svg", "out/dial/a/dial/mine.csv"];
  for (const name of mine) home.write(name, "mine");
  await home.run(0, ["validate", DIAL, "--out", "out"]);
  await home.run(0, ["validate", "lorenz-orbits/hopf", "--out", "out", "--no-report"]);
  for (const name of mine) assert.equal(home.read(name), "mine");
  assert.ok(!existsSync(home.path("out/dial.html")), "a page of the earlier results is gone");
});
