import island from "../../cases/conical-island/case.ts";
import { assert, assertClose } from "../assert.ts";
import { solved } from "./trials.ts";

const run = (condition, height) => solved(island, condition, { height, spacing: 0.12 });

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
  const later = score({ gauges: delayed }).quantities;
  for (const [id, value] of Object.entries(score({ gauges }).quantities)) assertClose(later[id], value, 1e-9, id);
  const rows = (keep) => ({
    gauges: Object.fromEntries(Object.entries(gauges).map(([k, v]) => [k, v.filter((_, i) => keep(gauges.t[i]))])),
  });
  assert.match(score(rows((t) => t < 29 || t > 31)).unmeasured["peak/g6"].reason, /jumps/);
  assert.match(score(rows((t) => t < 37)).unmeasured["peak/g22"].reason, /ends early/);
});
