/** What happens to the files of an output folder. */
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import * as fc from "fast-check";
import { sha256 } from "../../src/records/catalogue.ts";
import { assert } from "../assert.ts";
import { DIAL, POSIX, scratch, snapshot } from "../support.ts";

const validate = (condition, ...flags) => ["validate", `${DIAL}/${condition}`, "--out", "o", ...flags];
const conditions = (home, folder = "o") =>
  home.json(`${folder}/results.json`).runs.map((run) => run.condition).join("");
const TABLE = "o/dial/a/dial/gauges.csv";

/** Requires that a call is refused, and that it changes nothing. */
async function refused(home, call, cause) {
  const before = snapshot(home.path());
  assert.match((await home.run(2, call)).err, cause);
  assert.deepEqual(snapshot(home.path()), before);
}

Deno.test(
  "a second call sets the first one's runs aside, and the command that it prints brings them back",
  POSIX,
  async () => {
    using home = scratch();
    const out = "my 'runs'";
    const call = (condition) => ["validate", `${DIAL}/${condition}`, "--out", out, "--no-report"];
    await home.run(0, call("a"));
    assert.doesNotMatch((await home.run(0, call("a"))).out, /Set aside/);
    const [, printed] = (await home.run(0, call("b"))).out.match(/1 other run\. To bring them back:\n(.*)/);
    assert.equal(conditions(home, out), "b");
    assert.ok(!existsSync(home.path(out, "dial/a")));
    await home.shell(0, printed);
    assert.equal(conditions(home, out), "ba");
    assert.match(home.read(`${out}/dial/a/dial/gauges.csv`), /1.02/);

    await home.run(0, call("c"));
    await home.run(0, call("a"));
    await home.run(0, ["restore", out, "--no-report"]);
    assert.equal([...conditions(home, out)].sort().join(""), "abc");
    assert.match((await home.run(2, ["restore", out])).err, /already has every run/);
  },
);

Deno.test("--add joins runs, keeps their regressions, and names every command", async () => {
  using home = scratch();
  await home.run(0, ["validate", DIAL, "--out", "base", "--no-report"]);
  await home.run(1, validate("b", "--baseline", "base", "--no-report"), { DIAL: "1.05" });
  await home.run(1, validate("a", "--add"));
  assert.equal(conditions(home), "ba");
  assert.match(home.read("o/index.html"), /dial.ts\/b.*\nwavegauge validate \S*dial.ts\/a .*--add</);
  assert.match((await home.run(0, validate("b", "--add", "--no-report"))).out, /earlier results of 1 run/);
  assert.equal(conditions(home), "ba");
});

Deno.test("what is set aside is bounded, and a run of which nothing else is left goes last", async () => {
  using home = scratch();
  await home.run(0, validate("a", "--no-report"));
  for (let i = 0; i < 9; i++) await home.run(0, validate("b", "--no-report"), { DIAL: `1.0${i}` });
  assert.deepEqual(readdirSync(home.path("o/.wavegauge/earlier")).sort(), ["1", "5", "6", "7", "8", "9"]);
});

Deno.test("a file of the user's, or one that they edited, is never overwritten", async () => {
  using home = scratch();
  home.write("o/dial.html", "mine");
  await refused(home, validate("a"), /dial.html is not wavegauge's/);
  rmSync(home.path("o/dial.html"));
  await home.run(0, validate("a"));
  for (const name of ["index.html", "summary.md", "assets/wavegauge.css"]) {
    const ours = home.read(`o/${name}`);
    home.write(`o/${name}`, `${ours}mine`);
    await refused(home, validate("b"), /is yours, since it was edited/);
    home.write(`o/${name}`, ours);
  }
  const results = home.read("o/results.json");
  for (const text of [results.slice(0, 200), results.replace('"format": 1', '"format": 9')]) {
    home.write("o/results.json", text);
    await refused(home, validate("b"), /results.json is (truncated|of format 9).*not wavegauge's to overwrite/);
  }
});

Deno.test("an edited table is made again by --resume, and the user's version is kept", async () => {
  using home = scratch();
  await home.run(0, validate("a", "--no-report"));
  home.write(TABLE, "t,g1\n0,7\n");
  const { out, err } = await home.run(0, validate("a", "--no-report", "--resume"));
  assert.doesNotMatch(err, /kept/);
  assert.match(home.read(TABLE), /1.02/);
  assert.equal(home.read(`${out.match(/Your version is in (.*)\.$/m)[1]}/dial/a/dial/gauges.csv`), "t,g1\n0,7\n");
});

Deno.test("nothing that a call reads is touched", async () => {
  using home = scratch();
  await home.run(0, validate("a", "--no-report"));
  await home.run(0, ["validate", `${DIAL}/b`, "--out", "p", "--no-report", "--shard", "1/1"]);
  await refused(home, ["baseline", "o", "--baseline", "o"], /holds results, and is no baseline/);
  await refused(home, ["baseline", "o", "--baseline", "p/results.json"], /holds results/);
  await refused(home, validate("a", "--baseline", "o"), /results.json is read by this call/);
  await refused(home, ["merge", "p", "--out", "p"], /is read by this call/);
  await refused(home, ["report", "o", "p", "--out", "p"], /is read by this call/);
  const table = home.read(TABLE);
  await home.run(0, ["score", `${DIAL}/a`, "o/dial/a/dial", "--out", "o", "--no-report"]);
  assert.equal(home.read(TABLE), table);
  const again = ["score", `${DIAL}/a`, "o/dial/a/my-model/gauges.csv", "--out", "o", "--no-report", "--datum", "0.01"];
  await refused(home, again, /gauges.csv is read by this call/);
});

Deno.test("no link is followed out of a folder, and a shard cannot name a file of ours", POSIX, async () => {
  using home = scratch();
  await home.run(0, validate("a", "--no-report", "--shard", "1/1"));
  const results = home.read("o/results.json");
  home.write("o/notes.txt", "t,g1\n0,1\n");
  home.write("m/notes.txt", "mine");
  home.write("o/results.json", results.replace("dial/a/dial/gauges.csv", "notes.txt"));
  await refused(home, ["merge", "o", "--out", "m"], /names notes.txt as a table/);
  home.write("o/results.json", results);
  rmSync(home.path(TABLE));
  symlinkSync(home.write("secret.csv", "t,g1\n0,42\n"), home.path(TABLE));
  for (const call of [["merge", "o", "--out", "m"], ["report", "o", "--out", "m"]]) {
    await refused(home, call, /gauges.csv is a link to a place outside/);
  }
  for (const name of ["dial", ".wavegauge", "charts"]) {
    home.write(`elsewhere-${name}/keep.txt`, "mine");
    home.write(`in-${name}/keep.txt`, "mine");
    symlinkSync(home.path(`elsewhere-${name}`), home.path(`in-${name}`, name));
    await refused(home, ["validate", `${DIAL}/a`, "--out", `in-${name}`], /is a link, which is not followed/);
    assert.deepEqual(readdirSync(home.path(`elsewhere-${name}`)), ["keep.txt"]);
  }
});

Deno.test("what wavegauge wrote in a folder describes one thing", async () => {
  using home = scratch();
  await home.run(0, validate("a"));
  await home.run(0, ["report", "o", "--single-file"]);
  assert.ok(["index.html", "report.html"].every((name) => existsSync(home.path("o", name))));
  await home.run(0, validate("b", "--no-report"));
  const files = () => Object.keys(snapshot(home.path("o"))).filter((name) => !/^(charts|assets)/.test(name));
  const own = [
    "badge.svg",
    "dial/b/dial/gauges.csv",
    "junit.xml",
    "results.json",
    "summary.md",
    "wavegauge-files.json",
  ];
  assert.deepEqual(Object.keys(snapshot(home.path("o"))), own);

  await home.run(0, ["validate", `${DIAL}/c`, "--out", "p", "--no-report"]);
  assert.match((await home.run(0, ["report", "p", "--out", "o"])).out, /Set aside from o: 1 other run/);
  assert.deepEqual(files(), ["dial.html", "index.html", "wavegauge-files.json"]);
  await home.run(0, ["restore", "o", "2", "--no-report"]);
  assert.deepEqual(files(), own);

  await home.run(0, ["export", "conical-island/A", "--spacing", "0.5", "--out", "e"]);
  await home.run(0, ["export", `${DIAL}/a`, "--out", "e"]);
  assert.deepEqual(Object.keys(snapshot(home.path("e"))), [
    "README.md",
    "setup.json",
    "tables/gauges.csv",
    "wavegauge-export-files.json",
  ]);
});

Deno.test("a folder works without its hidden files, with damaged working files, and with no locks", async () => {
  using home = scratch();
  await home.run(0, ["validate", `${DIAL}/a`, "--out", "first"]);
  for (const damage of [undefined, '{ "', "gone"]) {
    rmSync(home.path("o"), { recursive: true, force: true });
    cpSync(home.path("first"), home.path("o"), { recursive: true, filter: (path) => !path.endsWith(".wavegauge") });
    if (damage) home.write("o/wavegauge-files.json", damage);
    if (damage) home.write("o/.wavegauge/report.json", damage);
    if (damage === "gone") rmSync(home.path("o/wavegauge-files.json"));
    await home.run(0, validate("b", "--no-report"));
    assert.deepEqual(Object.keys(snapshot(home.path("o"))).filter((name) => /html|charts|assets|\/a\//.test(name)), []);
  }
  assert.match((await home.run(0, validate("c", "--no-report"), { FAIL_BY: "lock" })).err, /has no locks/);
});

Deno.test("a limit on the size of files leaves the earlier results, and is no verdict", POSIX, async () => {
  using home = scratch();
  await home.run(0, ["validate", "lorenz-orbits/hopf", "--out", "o", "--no-report"]);
  const before = snapshot(home.path("o"));
  // Deno maps 32 kB of its own cache before any of our code runs, and the report's script is far larger than this.
  const { err } = await home.shell(2, "ulimit -f 128; wavegauge validate lorenz-orbits/hopf --out o");
  assert.match(err, /could not be written.*earlier results are intact/);
  assert.deepEqual(snapshot(home.path("o")), before);
});

Deno.test("random commands with writes that fail at random leave the user's files, and a whole folder", async () => {
  using home = scratch();
  const mine = ["notes.txt", "charts/dial/mine.svg", "dial/a/dial/mine.csv", "dial/mine.html", "tables/mine.csv"];
  for (const name of mine) home.write(`o/${name}`, name);
  await home.run(0, ["validate", `${DIAL}/c`, "--out", "other", "--no-report", "--shard", "1/1"]);
  const command = fc.constantFrom(
    validate("a"),
    validate("b", "--no-report", "--resume"),
    validate("c", "--no-report", "--add"),
    ["score", `${DIAL}/a`, home.write("level.csv", "t,g1\n0,1\n1,1\n"), "--out", "o", "--no-report", "--add"],
    ["merge", "other", "--out", "o", "--no-report"],
    ["report", "o", "--single-file"],
    ["report", "other", "--out", "o"],
    ["restore", "o", "--no-report"],
    ["export", `${DIAL}/a`, "--out", "o"],
  );
  const failAt = fc.option(fc.nat(30), { freq: 3, nil: -1 });
  const steps = await fc.sample(fc.tuple(command, failAt, fc.constantFrom("1.01", "1.03")), { seed: 14, numRuns: 45 });
  const outcomes = new Set();
  for (const [call, at, level] of steps) {
    const before = snapshot(home.path("o"));
    const { code, all } = await home.finished(home.start(call, { FAIL_AT: String(at + 1), DIAL: level }));
    const after = snapshot(home.path("o"));
    const said = `${call.join(" ")}, failing at ${at}:\n${all}`;
    outcomes.add(code === 2 && /disk is full/.test(all) ? "full" : code);
    if (code === 2) assert.deepEqual(after, before, said);
    else assert.equal(code, 0, said);

    const listed = ["wavegauge-files.json", "wavegauge-export-files.json"].filter((name) => name in after);
    const files = listed.flatMap((name) => Object.entries(home.json(`o/${name}`).files).map(([f, [sum]]) => [f, sum]));
    const theirs = mine.map((name) => [name, sha256(name)]);
    assert.deepEqual(
      after,
      Object.fromEntries([...files, ...theirs, ...listed.map((name) => [name, after[name]])]),
      said,
    );
    if (!after["results.json"]) continue;
    const { runs } = home.json("o/results.json");
    const tables = Object.keys(after).filter((name) => /^dial\/.*gauges.csv$/.test(name));
    assert.deepEqual(tables, runs.map((run) => run.tables.gauges).sort(), said);
    for (const run of runs) {
      assert.ok(home.read(`o/${run.tables.gauges}`).includes(`0,${run.quantities.level}\n`), said);
    }
    for (const name of ["summary.md", "index.html", "report.html"].filter((name) => after[name])) {
      assert.ok(readFileSync(home.path("o", name), "utf8").includes(`${runs.length} passed`), `${name} after ${said}`);
    }
  }
  assert.ok(outcomes.has("full") && outcomes.has(0));
});

Deno.test("after a kill at any point of a commit, the next call puts the folder right", POSIX, async () => {
  using home = scratch();
  for (let at = 8, killed = true; killed; at += 3) {
    await home.run(0, validate("a", "--no-report"));
    const env = { FAIL_AT: String(at), FAIL_BY: "kill" };
    killed = (await home.finished(home.start(validate("b", "--no-report"), env))).code !== 0;
    assert.match(conditions(home), /^[ab]$/);
  }
  assert.deepEqual(Object.keys(snapshot(home.path("o"))).filter((name) => name.endsWith("csv")), [
    "dial/b/dial/gauges.csv",
  ]);
});
