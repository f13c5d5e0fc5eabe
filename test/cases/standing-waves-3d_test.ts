import waves from "../../cases/standing-waves-3d/case.ts";
import { assert, assertClose } from "../assert.ts";
import { runCase } from "./trials.ts";

Deno.test("standing-waves-3d has the frequency of Verma and Keller in another depth, and fails a wrong period", async () => {
  const depth = 2, amplitude = 0.005, w = Math.sqrt(Math.SQRT2 * Math.tanh(Math.SQRT2 * depth));
  const run = await runCase(waves, "deep", { depth: `${depth}`, amplitude: `${amplitude}`, points: "16", modes: "4" });
  const correction = -((3 * w ** 4 - 2) ** 2) / (16 * w * (Math.tanh(2 * depth) - 2 * w * w)) +
    (72 / w ** 7 - 48 / w ** 3 + 10 * w - 46 * w ** 5) / 128;
  assert.equal(run.status, "pass");
  assertClose((2 * Math.PI / run.quantities.period - w) / (2 * amplitude ** 2), correction, 1e-4);
  assert.equal(run.spoil("corner", "t", (t) => t * 1.001).status, "fail");
});
