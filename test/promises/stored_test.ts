/** The files in `format_1/` were written by commit 5fe893b, and are never edited. */
import { cpSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { readResults } from "../../mod.ts";
import { runId } from "../../src/harness/result_types.ts";
import { packagePath } from "../../src/package.ts";
import { assert } from "../assert.ts";
import { scratch } from "../support.ts";

const stored = (...parts) => packagePath("test", "promises", "format_1", ...parts);
const storedBaseline = (home) => home.write("baseline.json", gunzipSync(readFileSync(stored("baseline.json.gz"))));

/** Reads a file, and requires that it gained verdicts and nothing else. */
function opened(file) {
  const results = readResults(file);
  const { verdict: _, ...rest } = results;
  const runs = results.runs.map(({ verdict: _, ...run }) => run);
  assert.deepEqual({ ...rest, runs }, JSON.parse(readFileSync(file, "utf8")));
  return results;
}

Deno.test("results of format 1 open whole, and gain the verdicts that they deserve", () => {
  for (const [name, verdict] of Object.entries({ whole: "pass", partial: "partial", exploratory: "unjudged" })) {
    const results = opened(stored(name, "results.json"));
    assert.deepEqual([results.verdict, results.runs[0].verdict, results.runs[0].status], [verdict, verdict, "pass"]);
  }
});

Deno.test("the baseline of format 1 opens whole, and its known misses are no passes", () => {
  using home = scratch();
  const { verdict, runs } = opened(storedBaseline(home));
  const verdicts = Object.fromEntries(runs.map((run) => [runId(run), run.verdict]));
  assert.equal(runs.length, 170);
  assert.equal(verdict, "known-miss");
  assert.equal(verdicts["elliptic-shoal/vincent-briggs/funwave"], "known-miss");
  assert.equal(verdicts["conical-island/A/green-naghdi"], "pass");
  assert.equal(verdicts["conical-island/A/coarse-grid"], "fail");
});

Deno.test("a baseline of format 1 still guards a run, and takes new results", async () => {
  using home = scratch();
  const baseline = ["--baseline", storedBaseline(home)];
  const { out } = await home.run(0, ["validate", "lorenz-orbits/hopf", "--no-report", ...baseline]);
  assert.match(out, /nothing moved in 1 run/);
  await home.run(0, ["baseline", "reports/latest", ...baseline]);
  assert.equal(home.json("baseline.json").runs.length, 170);
});

Deno.test("report draws a folder of format 1, and takes the green from its badge", async () => {
  using home = scratch();
  for (const [name, verdict] of Object.entries({ partial: "partial", exploratory: "unjudged" })) {
    cpSync(stored(name), home.path(name), { recursive: true });
    home.write(`${name}/junit.xml`, "<mine/>");
    assert.match(home.read(`${name}/badge.svg`), /#1a7f4b/);
    await home.run(0, ["report", name]);
    assert.match(home.read(`${name}/index.html`), new RegExp(`<h1>[^<]*<span class="status ${verdict}"`));
    assert.match(home.read(`${name}/summary.md`), new RegExp(`^## wavegauge: ${verdict}\n`));
    assert.doesNotMatch(home.read(`${name}/badge.svg`), /#1a7f4b|pass/);
    assert.equal(home.read(`${name}/junit.xml`), "<mine/>");
    assert.equal(home.read(`${name}/results.json`), readFileSync(stored(name, "results.json"), "utf8"));
  }
});
