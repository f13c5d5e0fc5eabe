/** The ends of the parameters' ranges. `deno task ranges` tries them in every case. */
import { validate } from "../../mod.ts";
import { runBuiltIn } from "../../src/harness/run/pool.ts";
import { runId } from "../../src/harness/result_types.ts";
import { Records } from "../../src/records/store.ts";
import { endRuns, readEnd } from "../../tools/ranges.ts";
import { assert, assertClose } from "../assert.ts";
import { scratch } from "../support.ts";

Deno.test("no end of a range is an error in the quick cases", async () => {
  using home = scratch();
  const queue = await endRuns({ targets: [], profile: "quick" });
  assert.ok(queue.length > 100);
  const errors = [];
  const work = async () => {
    for (let run = queue.pop(); run; run = queue.pop()) {
      const folder = Deno.makeTempDirSync({ dir: home.path() });
      const { result, cause } = readEnd(
        run,
        await runBuiltIn(run, folder, { records: new Records(), timeout: 300, jobs: 1 }),
      );
      if (result === "error" || result === "unfinished") errors.push(`${runId(run)}: ${result} ${cause}`);
    }
  };
  await Promise.all([work(), work()]);
  assert.deepEqual(errors, []);
});

Deno.test("a value beyond a model's limits is refused at once, with the range that works", async () => {
  const refused = (target, set, message) => assert.rejects(validate(target, { set, records: "none" }), message);
  await refused("ks-breathers/gamma-0.054", { gamma: 0.03 }, /turns back.*gamma can be from 0.05271 to 0.05985/);
  await refused("ks-breathers/gamma-0.054", { gamma: 5 }, /gamma can be from 0.05271 to 0.05985/);
  await refused("lorenz-orbits/LR", { word: "RLL", r: 120 }, /r can be from 14.5 to 100.5/);
  await refused("sloshing/forced-0.9", { length: 0.05 }, /default numerics.*length can be from 0.166\d to 100/);
});

Deno.test("a wave of the same length against its beach runs up as many times its height, on any slope", async () => {
  for (const run of [30, 60]) {
    const height = 0.019 * (19.85 / run) ** 2;
    const set = { "slope": 1 / run, height, "wet-depth": height / 20 };
    const { runs } = await validate("synolakis-runup/analytic", { set, records: "none" });
    // The analytical run-up on the laboratory's beach, to the case's own 5 %.
    assertClose(runs[0].quantities.runup / height, 0.0909 / 0.019, 0.05 * 0.0909 / 0.019, `1 in ${run}`);
  }
});
