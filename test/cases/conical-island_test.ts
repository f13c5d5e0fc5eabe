import island from "../../cases/conical-island/case.ts";
import { measure, solve } from "../../src/harness/execute.ts";
import { toOutput } from "../../src/harness/measurement.ts";
import { resolveParameters } from "../../src/harness/parameters.ts";
import { Records } from "../../src/records/store.ts";
import { assert, assertClose } from "../assert.ts";

const none = new Records();

async function run(condition, height) {
  const settings = { height: String(height), spacing: "0.12" };
  const { parameters } = resolveParameters(island, condition, island.models["green-naghdi"], settings);
  const tables = await solve(island, condition, "green-naghdi", parameters, none);
  return { tables, score: (changed = tables) => measure(island, condition, parameters, toOutput(changed), none) };
}

Deno.test("conical-island makes the height asked for, and runs at both ends of its range", async () => {
  for (const [condition, height] of [["C", 0.01], ["A", 0.3]]) {
    const { quantities } = (await run(condition, height)).score();
    // These coarse cells resolve only the long wave.
    if (height < 0.1) assertClose(quantities.incident / (0.32 * height), 1, 0.03, "incident height");
    assert.ok(quantities["runup/front"] > quantities["runup/side"]);
    assert.ok(quantities["peak/g9"] > quantities["peak/g6"]);
  }
});

Deno.test("conical-island measures on any clock, and refuses a missing crest or an early end", async () => {
  const { tables: { gauges }, score } = await run("B", 0.07);
  const delayed = { ...gauges, t: gauges.t.map((t) => t - 1234.5) };
  assert.deepEqual(score({ gauges: delayed }).quantities, score({ gauges }).quantities);
  const rows = (keep) => ({
    gauges: Object.fromEntries(Object.entries(gauges).map(([k, v]) => [k, v.filter((_, i) => keep(gauges.t[i]))])),
  });
  assert.match(score(rows((t) => t < 29 || t > 31)).unmeasured["peak/g6"].reason, /jumps/);
  assert.match(score(rows((t) => t < 37)).unmeasured["peak/g22"].reason, /ends early/);
});
