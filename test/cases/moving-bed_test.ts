import definition from "../../cases/moving-bed/case.ts";
import { channel, flankRatio } from "../../cases/moving-bed/setup.ts";
import { assert, assertClose } from "../assert.ts";
import { measured, solved } from "./trials.ts";

const problem = { uplift: 0.1, width: 3, thickness: 0.05, submergence: 0.2 };

Deno.test("a tiny, narrow uplift gives the linear solution, and a wrong datum or a short table does not", async () => {
  const run = await solved(definition, "uplift", { uplift: 1e-6, width: 1.3, order: 1 });
  assertClose(measured(run).quantities["difference/t50"], 0, 1e-3);
  const { x, t50 } = run.tables.profiles;
  const raised = measured(run, { profiles: { x, t50: t50.map((eta) => eta + 1e-8) } });
  assert.ok(raised.quantities["volume/t50"] > 0.1);
  const short = measured(run, { profiles: { x: x.slice(0, 900), t50: t50.slice(0, 900) } });
  assert.equal(short.unmeasured["difference/t50"].cause, "faulty");
});

Deno.test("each bed's rate is the derivative of its depth", () => {
  for (const [condition, x, t] of [["uplift", 1, 0.1], ["slide", 2.5, 2], ["slide", 5.5, 4]]) {
    const { depth, rate } = channel(problem, condition);
    assertClose(rate(x, t), (depth(x, t + 1e-6) - depth(x, t - 1e-6)) / 2e-6, 1e-8, condition);
  }
});

Deno.test("the slide's motion gives the printed flank ratios within 6 %", () => {
  Object.values(channel(problem, "slide").times).forEach((t, i) =>
    assertClose(flankRatio(problem, t) / [6.1, 4.5, 3.1, 2.5][i], 1, 0.06)
  );
});
