/** The real programs, from deck to verdict. Each test is skipped where its program is not on PATH. */
import process from "node:process";
import { PROGRAMS } from "../../src/programs/registry.ts";
import { assert } from "../assert.ts";
import { RECORDS, scratch } from "../support.ts";

/** Those that must be there, so that CI cannot pass by skipping. */
const REQUIRED = process.env.WAVEGAUGE_TEST_PROGRAMS?.split(",") ?? [];
const ENVIRONMENT = { WAVEGAUGE_RECORDS: RECORDS ?? "none", OMPI_MCA_oob_tcp_if_include: "lo", OMPI_MCA_btl: "self" };

async function runOf(home, status, args) {
  const { out } = await home.run(status, ["validate", ...args, "--json", "--no-report"], ENVIRONMENT);
  return JSON.parse(out).runs[0];
}

for (const { id, title, dispersive, find } of PROGRAMS) {
  // TELEMAC's Open MPI refuses to run as root.
  const ignore = !REQUIRED.includes(id) && (!find() || (id === "telemac" && process.getuid?.() === 0));

  Deno.test(`${title} passes the plane beach on its default deck`, { ignore }, async () => {
    using home = scratch();
    const { verdict, program } = await runOf(home, 0, [
      `synolakis-runup/${dispersive ? "non-breaking" : "analytic"}`,
      "--model",
      id,
    ]);
    assert.equal(verdict, RECORDS ? "pass" : "partial");
    assert.ok(program.cpuSeconds > 0 && (program.version || id === "funwave-tvd"));
  });

  Deno.test(`${title} carries the paddle's wave round the island on a coarse grid`, { ignore }, async () => {
    using home = scratch();
    const { verdict, quantities } = await runOf(home, 1, ["conical-island/B", "--model", id, "--spacing", "0.3"]);
    assert.equal(verdict, "fail");
    // The laboratory has 0.030 m at the first gauge, and a coarse grid loses up to two fifths of that.
    assert.ok(quantities["peak/g6"] > 0.018 && quantities["peak/g6"] < 0.035, `${quantities["peak/g6"]}`);
    assert.ok(quantities["runup/lee"] > 0.01);
  });
}
