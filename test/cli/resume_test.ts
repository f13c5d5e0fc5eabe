import { CASES } from "../../cases/mod.ts";
import { fingerprintOf } from "../../src/harness/run/fingerprint.ts";
import { planRuns } from "../../src/harness/run/plan.ts";
import { assert } from "../assert.ts";
import { DIAL, scratch } from "../support.ts";

Deno.test("--resume makes a broken run again", async () => {
  using home = scratch();
  const call = ["validate", DIAL, "--no-report", "--resume"];
  await home.run(1, call, { DIAL: "throw" });
  const { err } = await home.run(0, call);
  assert.deepEqual(err.match(/dial\/\w(?=\/dial \(kept)/g), ["dial/a", "dial/c"]);
});

Deno.test("--resume does not take a run without the records for one with them", async () => {
  const [planned] = await planRuns(CASES, { targets: ["conical-island/A"] });
  const fingerprint = (has) => fingerprintOf(planned, { has });
  const some = (path) => path.includes("run2");
  assert.equal(new Set([() => true, () => false, some].map(fingerprint)).size, 3);
  assert.equal(fingerprint((path) => path.startsWith("conical-island/")), fingerprint(() => true));
});

Deno.test("--resume makes a run again when a file that its case or model declares has changed", async () => {
  using home = scratch();
  const source = Deno.readTextFileSync(DIAL).replace('id: "dial",', 'id: "dial", files: ["g.txt"],')
    .replace("  solve,\n", '  solve, files: ["data"],\n');
  const call = ["validate", `${home.write("mine/case.ts", source)}/a`, "--no-report", "--resume"];
  const kept = async () => /kept/.test((await home.run(0, call)).err);
  home.write("mine/data/a.txt", "1");
  assert.match((await home.run(2, call)).err, /says that it reads .*g.txt, which does not exist/);
  home.write("mine/g.txt", "9.81");
  assert.deepEqual([await kept(), await kept()], [false, true]);
  for (const name of ["g.txt", "data/b.txt"]) {
    home.write(`mine/${name}`, "5");
    assert.equal(await kept(), false, name);
  }
});
