import { assert } from "../assert.ts";
import { DIAL, scratch } from "../support.ts";

const GREEN = "#1a7f4b";
const level = (home, value) => home.write("level.csv", `t,g1\n0,${value}\n1,${value}\n`);
const KNOWN = {
  model: "mine",
  condition: `${DIAL}/a`,
  quantity: "level",
  bound: 0.3,
  reason: "It has no <b>friction.",
};

/** The verdict in each output of a folder. */
function words(home, folder) {
  const found = (name, pattern) => home.read(`${folder}/${name}`).match(pattern)[1];
  return [
    home.json(`${folder}/results.json`).verdict,
    found("summary.md", /^## wavegauge: (\S+)/),
    found("badge.svg", /<title>wavegauge: ([a-z-]+)/),
    found("junit.xml", /<testsuites name="wavegauge: (.*?)"/),
    found("index.html", /<h1>.*?<\/span> ([a-z-]+)<\/span>/),
  ];
}

Deno.test("every output gives the same verdict, only a pass is green, and --strict accepts nothing else", async () => {
  using home = scratch();
  home.write("wavegauge.json", { known: [KNOWN] });
  const calls = [
    ["pass", 0, ["validate", `${DIAL}/b`]],
    ["partial", 0, ["validate", "synolakis-runup/analytic"]],
    ["known-miss", 0, ["score", `${DIAL}/a`, level(home, 1.2), "--name", "mine"]],
    ["unjudged", 0, ["validate", `${DIAL}/b`, "--set", "gain=2"]],
    ["unjudged", 0, ["validate", `${DIAL}/b`, "--model", "wrong"]],
    ["fail", 1, ["validate", `${DIAL}/b`], { DIAL: "2" }],
    ["error", 1, ["validate", `${DIAL}/b`], { DIAL: "throw" }],
  ];
  for (const [verdict, status, call, env] of calls) {
    const { out } = await home.run(status, [...call, "--out", "out"], env);
    assert.match(out, new RegExp(`^${verdict.toUpperCase()}: 1 run`, "m"));
    assert.deepEqual(words(home, "out"), Array(5).fill(verdict));
    assert.equal(home.read("out/badge.svg").includes(GREEN), verdict === "pass");
    assert.equal(/<(failure|error)/.test(home.read("out/junit.xml")), status === 1);
    assert.equal(/<(failure|error|skipped)/.test(home.read("out/junit.xml")), verdict !== "pass");
    await home.run(Number(verdict !== "pass"), [...call, "--out", "out", "--strict", "--no-report"], env);
    assert.equal(/<(failure|error)/.test(home.read("out/junit.xml")), verdict !== "pass");
  }
});

Deno.test("a verdict that is less than a pass says what would complete it", async () => {
  using home = scratch();
  const call = ["validate", "synolakis-runup/analytic", "--no-report"];
  assert.match((await home.run(0, call)).out, /All that could be checked holds\.\n.*"wavegauge fetch"/);
  assert.match(
    (await home.run(0, [...call, "--set", "height=0.02"])).out,
    /Accuracy was not judged.*wavegauge converge/s,
  );
});

Deno.test("a user's known miss fails past its bound, belongs to one model, and must name a check", async () => {
  using home = scratch();
  const score = (value, name = "mine") => ["score", `${DIAL}/a`, level(home, value), "--name", name, "--no-report"];
  home.write("wavegauge.json", { known: [KNOWN] });
  assert.match((await home.run(1, score(1.31))).out, /grew past its bound of 0.3/);
  await home.run(1, score(1.2, "other"));
  const wrong = [
    [{ quantity: "levels" }, /known.0: .*Did you mean "level"/],
    [{ condition: `${DIAL}/z` }, /Unknown condition/],
    [{ bound: undefined }, /bound: must be the largest error/],
    [{ bound: 0.05 }, /must exceed the tolerance, 0.1/],
    [{ reason: " " }, /reason: must say why/],
  ];
  for (const [change, cause] of wrong) {
    const config = home.write("other.json", { known: [{ ...KNOWN, ...change }] });
    assert.match((await home.run(2, [...score(1.2), "--config", config])).err, cause);
  }

  const command = [Deno.execPath(), "eval", "Deno.copyFileSync('level.csv', Deno.args[0] + '/level.csv')", "{output}"];
  const models = { mine: { command, conditions: [`${DIAL}/a`] } };
  const validate = ["validate", "--model", "mine", "--no-report", "--resume"];
  home.write("wavegauge.json", { models, known: [KNOWN] });
  assert.match((await home.run(0, validate)).out, /KNOWN-MISS/);
  home.write("wavegauge.json", { models });
  await home.run(1, validate);
});

Deno.test("a joint report is no greener than its parts", async () => {
  using home = scratch();
  const joint = async (...folders) => {
    const { out } = await home.run(0, ["report", ...folders, "--out", "both"]);
    const [, verdict] = home.read("both/index.html").match(/<h1>.*?<\/span> ([a-z-]+)<\/span>/);
    assert.match(out, new RegExp(`^Verdict: ${verdict}\n`));
    return verdict;
  };
  const validate = (status, target, out, env, ...flags) =>
    home.run(status, ["validate", `${DIAL}/${target}`, "--no-report", "--out", out, ...flags], env);
  await validate(0, "b", "old");
  await validate(1, "b", "regressed", { DIAL: "1.05" }, "--baseline", "old");
  await validate(1, "b", "failed", { DIAL: "2" });
  await validate(0, "b", "control", {}, "--model", "wrong");
  await validate(0, "a", "good");
  assert.equal(await joint("regressed", "good"), "fail");
  assert.match(home.read("both/index.html"), /away from the reference/);
  await home.run(1, ["report", "regressed", "good", "--out", "both", "--strict"]);
  assert.equal(await joint("control", "good"), "pass");

  // A later commit's pass takes the place of the failed run on the pages, and not in the verdict.
  const { environment, ...old } = home.json("old/results.json");
  home.write("old/results.json", { ...old, environment: { ...environment, commit: "c0ffee", date: "2999-01-01" } });
  assert.equal(await joint("failed", "old"), "fail");
});

Deno.test("an edited value fails in report and after --resume", async () => {
  using home = scratch();
  const call = ["validate", `${DIAL}/a`, "--no-report", "--out", "out"];
  await home.run(0, call);
  home.write("out/results.json", home.read("out/results.json").replace('"level": 1.02', '"level": 99'));
  assert.match((await home.run(0, ["report", "out"])).out, /Verdict: fail/);
  assert.doesNotMatch(home.read("out/badge.svg"), /#1a7f4b/);
  const { runs: [run] } = JSON.parse((await home.finished(home.start([...call, "--resume", "--json"]))).out);
  assert.equal(run.verdict, run.quantities.level === 99 ? "fail" : "pass");
});

Deno.test("the baseline notices a check that gave way, and comparing nothing is no success", async () => {
  using home = scratch();
  const call = ["validate", `${DIAL}/a`, "--no-report", "--out", "new"];
  await home.run(0, call);
  const stored = home.read("new/results.json");
  const baseline = (from, to) => ["--baseline", home.write("old.json", stored.replaceAll(from, to))];
  const tighter = baseline('"tolerance":0.1', '"tolerance":0.05');
  assert.match(
    (await home.run(1, [...call, ...tighter])).out,
    /level\s+0.05 -> 0.1\s+the check's tolerance was widened/,
  );
  await home.run(1, ["compare", "old.json", "new"]);
  await home.run(0, ["baseline", "new", ...tighter]);
  await home.run(0, [...call, ...tighter]);

  const renamed = baseline('"model": "dial"', '"model": "other"');
  assert.match((await home.run(0, [...call, ...renamed])).out, /Warning: nothing was compared/);
  assert.match(home.read("new/summary.md"), /nothing was compared/);
  assert.match((await home.run(2, ["compare", "old.json", "new"])).err, /Nothing can be compared.*dial\/a\/other/);
});
