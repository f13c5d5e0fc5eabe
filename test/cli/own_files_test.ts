/** A user's own case, in a project of their own. */
import { existsSync, mkdirSync } from "node:fs";
import { assert } from "../assert.ts";
import { DIAL, POSIX, scratch } from "../support.ts";

const source = Deno.readTextFileSync(DIAL);

Deno.test("the command that export prints runs as printed, whatever the path and the values", POSIX, async () => {
  using home = scratch();
  const text = source.replace("parameters: { gain:", 'parameters: { label: { default: "a", description: "" }, gain:');
  home.write("my 'own' $case/dial.ts", text);
  await home.run(0, ["export", "my 'own' $case/dial.ts/a", "--out", "e", "--set", "label=$(touch x); b"]);
  home.write("e/tables/gauges.csv", "t,g1\n0,1\n1,1\n");
  await home.shell(0, `cd e; ${home.read("e/README.md").trim().split("\n").at(-1)}`);
  assert.deepEqual(home.json("e/reports/latest/results.json").runs[0].overrides, { label: "$(touch x); b" });
});

Deno.test("export warns of a grid that misses the bed", async () => {
  using home = scratch();
  const warning = async (spacing) =>
    (await home.run(0, ["export", "conical-island/A", "--out", "e", "--spacing", spacing])).err;
  assert.match(await warning("10"), /Warning: nodes 10 m apart miss the bed by up to 0.\d+ m/);
  assert.equal(await warning("0.2"), "");
});

Deno.test("a case imports packages of its project by their bare names", async () => {
  using home = scratch();
  home.write("node_modules/modern/package.json", { type: "module", exports: { ".": { import: "./main.js" } } });
  home.write("node_modules/modern/main.js", 'import old from "@a/old";\nexport const level = old.one + 0.03;');
  home.write("node_modules/@a/old/package.json", { main: "lib" });
  home.write("node_modules/@a/old/lib.js", 'module.exports = { one: require("./one.js") };');
  home.write("node_modules/@a/old/one.js", "module.exports = 1;");
  home.write("cases/dial.ts", `import { level as given } from "modern";\n${source.replace("1.02", "given")}`);
  const { out } = await home.run(0, ["validate", "cases/dial.ts/a", "--json"]);
  assert.equal(JSON.parse(out).runs[0].quantities.level, 1.03);
});

Deno.test("in a sub-folder the baseline above is found, and no stray results are left", POSIX, async () => {
  using home = scratch();
  await home.run(0, ["validate", `${DIAL}/a`, "--no-report"]);
  await home.run(0, ["baseline", "reports/latest"]);
  mkdirSync(home.path("a/b"), { recursive: true });
  const call = `cd a/b; wavegauge validate '${DIAL}/a' --no-report`;
  assert.match((await home.shell(0, call)).out, /nothing moved in 1 run/);
  assert.ok(!existsSync(home.path("a/b/reports")));
  mkdirSync(home.path("a/.git"));
  assert.match((await home.shell(0, call)).err, /no baseline/);
});

Deno.test("a Deno that is too old is named before anything else", async () => {
  using home = scratch();
  assert.match((await home.run(2, ["list"], { FAIL_BY: "age" })).err, /Deno 2.9 or later is needed, and this is 2.5.6/);
});
