/** Folders as the five programs leave them, with flows whose tables are known. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { score } from "../../mod.ts";
import { evenly } from "../../src/experiment/probes.ts";
import { assert, assertClose } from "../assert.ts";
import { RUN_FOLDERS, writeRun } from "../fixtures/run_folders.ts";
import { RECORDS, scratch } from "../support.ts";

const DEPTH = 0.3;
const TIME = Math.sqrt(DEPTH / 9.81);
const level = (x, t) => 0.08 * Math.sin(Math.PI * t / 80) + 1e-4 * x;

/** The beach in metres and seconds, mirrored, with its (0, 0) at x = 97. Its surface is a plane that rises and falls. */
const BEACH = {
  x: evenly(0, 103 * DEPTH, 413),
  y: [0, 0.1, 0.2],
  times: evenly(0, 72 * TIME, 145),
  bed: (x) => DEPTH * Math.max(-1, -(97 - x / DEPTH) / 19.85),
  level: (x, _, t) => DEPTH * level(97 - x / DEPTH, t / TIME),
};
const PLACED = { origin: 97, mirror: true, depth: DEPTH, records: "none" };

const island = (x, y) => Math.min(0.305, Math.max(-0.32, -0.32 + (3.6 - Math.hypot(x - 12.96, y - 13.8)) / 4));
const tilt = (x, y, t) => Math.sin(Math.PI * t / 10) * (0.05 + 0.004 * (x - 12.96) + 0.002 * (y - 13.8));

/** The island, with the files' (0, 0) at (8, 9). */
const BASIN = {
  x: evenly(0, 9, 91),
  y: evenly(0, 9, 76),
  times: evenly(0, 10, 41),
  bed: (x, y) => island(x + 8, y + 9),
  level: (x, y, t) => tilt(x + 8, y + 9, t),
};

for (const program of Object.keys(RUN_FOLDERS)) {
  Deno.test(`${program}: a mirrored flume in metres gives the case's profiles and shoreline`, async () => {
    using home = scratch();
    const { tables, quantities } = await score(
      "synolakis-runup/analytic",
      writeRun(home, "run", program, BEACH),
      PLACED,
    );
    const { x, t35, t70 } = tables.profiles;
    for (const at of [2, 30, 96]) assertClose(t35[x.indexOf(at)], level(at, 35), 2e-5, `t35 at ${at}`);
    assertClose(t70[x.indexOf(10)], level(10, 70), 2e-5);
    assertClose(t70[x.indexOf(-4)], 4 / 19.85, 1e-4, "dry land");
    assertClose(quantities.runup, level(-0.08 * 19.85, 40), 2e-4);
  });

  Deno.test(`${program}: a basin gives the gauges at their places, and the run-up on each side`, async () => {
    using home = scratch();
    const { tables } = await score("conical-island/A", writeRun(home, "run", program, BASIN), {
      origin: [8, 9],
      records: "none",
    });
    const { t, g6, g16 } = tables.gauges;
    assertClose(g6[t.indexOf(5)], tilt(9.36, 13.8, 5), 2e-4);
    assertClose(g16[t.indexOf(2.5)], tilt(12.96, 11.22, 2.5), 2e-4);
    // Angle 0 is on the side of lower y, and 90 in the lee. Run-up is the ground under the wet depth of 2.7 mm.
    const { angle, runup } = tables.runup;
    for (const [at, x, y] of [[0, 0, -2.14], [90, 2.09, 0], [180, 0, 2.1], [270, -2.15, 0]]) {
      assertClose(runup[angle.indexOf(at)], tilt(12.96 + x, 13.8 + y, 5) - 0.0027, 7e-4, `run-up at ${at}`);
    }
  });
}

Deno.test("half a basin gives the other half by symmetry, wherever its mesh starts", async () => {
  using home = scratch();
  const half = { ...BASIN, x: evenly(8, 17, 91), y: evenly(9, 13.8, 41), bed: island, level: tilt };
  const { angle, runup } =
    (await score("conical-island/A", writeRun(home, "run", "anuga", half), { records: "none" })).tables.runup;
  for (const at of [0, 180]) {
    assertClose(runup[angle.indexOf(at)], tilt(12.96, 13.8 - 2.14, 5) - 0.0027, 7e-4, `at ${at}`);
  }
});

Deno.test("a run that does not lie on the case's bed is refused, with the flags that place it", async () => {
  using home = scratch();
  const run = writeRun(home, "run", "telemac", BEACH);
  for (const wrong of [{ mirror: false }, { origin: 90 }, { depth: undefined }, { depth: 0.25 }]) {
    await assert.rejects(
      score("synolakis-runup/analytic", run, { ...PLACED, ...wrong }),
      /not the case's.*--origin and --mirror/,
    );
  }
  await assert.rejects(score("conical-island/A", run, { depth: 0.3 }), /--depth is for a dimensionless case/);
  await assert.rejects(
    score("synolakis-runup/analytic", home.write("a.csv", "t,level\n0,0\n1,1\n"), PLACED),
    /a.csv is none/,
  );
});

Deno.test("missing snapshots are a gap, and sparse ones give no series", async () => {
  using home = scratch();
  const holed = { ...BEACH, times: BEACH.times.filter((t) => Math.abs(t / TIME - 42) > 1.4) };
  const run = await score("synolakis-runup/analytic", writeRun(home, "holed", "gerris", holed), PLACED);
  assert.match(run.unmeasured.runup.reason, /level has no value at 4[01]/);
  const sparse = { ...BEACH, times: BEACH.times.filter((_, i) => i % 10 === 0) };
  const { tables, notes } = await score("synolakis-runup/analytic", writeRun(home, "sparse", "anuga", sparse), PLACED);
  assert.deepEqual(Object.keys(tables), ["profiles"]);
  assert.match(notes.join(), /Table shoreline: it needs a snapshot every 0.175/);
  const shifted = { ...sparse, times: sparse.times.map((t) => t && t + TIME) };
  const late = await score("synolakis-runup/analytic", writeRun(home, "late", "anuga", shifted), PLACED);
  assert.deepEqual(Object.keys(late.tables.profiles), ["x", "t0"]);
});

Deno.test("--wet-depth moves the run-up, in the case's unit or in the files'", async () => {
  using home = scratch();
  writeRun(home, "run", "telemac", BASIN);
  const runups = [];
  for (const flags of [[], ["--wet-depth", "0.01"], ["--wet-depth", "10mm"]]) {
    const { out } = await home.run(1, [
      "score",
      "conical-island/A",
      "run",
      "--origin",
      "8,9",
      "--json",
      "--no-report",
      ...flags,
    ]);
    const [{ model, quantities }] = JSON.parse(out).runs;
    assert.equal(model, "telemac");
    runups.push(quantities["runup/front"]);
  }
  assertClose(runups[0] - runups[1], 0.01 - 0.0027, 5e-4);
  assert.equal(runups[1], runups[2]);
});

Deno.test("a run that broke is an error with the program's own reason", async () => {
  using home = scratch();
  const short = { ...BEACH, times: BEACH.times.slice(0, 5) };
  const reasonOf = async (folder) => {
    const { verdict, reason } = await score("synolakis-runup/analytic", home.path(folder), PLACED);
    assert.equal(verdict, "error");
    return reason;
  };
  writeRun(home, "f", "funwave-tvd", short);
  home.write("f/out/eta_99999", "1\n");
  assert.match(await reasonOf("f"), /blew up at t = 0.3497/);
  rmSync(home.path("f/out/eta_99999"));
  home.write("f/LOG.txt", "GRID\n Mglob: NOT DEFINED, STOP\n");
  assert.match(await reasonOf("f"), /Mglob: NOT DEFINED/);
  writeRun(home, "s", "swash", short);
  home.write("s/Errfile", " Terminating error: INSTABLE: water level is too far below the bottom level!\n");
  assert.match(await reasonOf("s"), /INSTABLE: water level/);
  for (const [folder, value] of [["nan", NaN], ["huge", 1e6]]) {
    writeRun(home, folder, "telemac", {
      ...BEACH,
      level: (x, y, t) => t > 1 && x === 0 ? value : BEACH.level(x, y, t),
    });
    assert.match(await reasonOf(folder), /blew up: at t = 1.04/);
  }
});

const BEACH_RUN = { depth: 0.3 };
const ISLAND_RUN = { wetDepth: 0.001 };
const peaks = (values) =>
  Object.fromEntries(["g6", "g9", "g16", "g22"].map((gauge, i) => [`peak/${gauge}`, values[i]]));
const ring = (front, side, lee) => ({ "runup/front": front, "runup/side": side, "runup/lee": lee });

/** The scores that separate scripts gave these folders. A mass error is compared only where it is above a percent. */
const REAL_RUNS = [
  ["funwave-tvd/synolakis-runup-breaking", { ...BEACH_RUN, origin: -21 }, {
    "runup": 0.5214,
    "shift": 1,
    "nrmsd/mean": 0.05291,
    "mass-error": 0.01703,
  }],
  ["funwave-tvd/dingemans-shoal-A", { origin: -10 }, { "nrmsd/mean": 0.12197 }],
  ["funwave-tvd/conical-island-B", { ...ISLAND_RUN, origin: [-6, -2.2] }, {
    "shift": 24.5,
    "nrmsd/mean": 0.05234,
    ...peaks([0.03011, 0.0463, 0.03679, 0.03942]),
    ...ring(0.05934, 0.04168, 0.04851),
  }],
  ["funwave-tvd/conical-island-B", { gauges: ["6", "9", "16", "22"] }, { "nrmsd/mean": 0.05234 }],
  ["swash/synolakis-runup-breaking", { ...BEACH_RUN, mirror: true }, {
    "runup": 0.5062,
    "shift": 1.25,
    "nrmsd/mean": 0.05296,
  }],
  ["swash/dingemans-shoal-A", {}, { "nrmsd/mean": 0.05311 }],
  ["swash/conical-island-B", ISLAND_RUN, {
    "shift": 22.865,
    "nrmsd/mean": 0.06378,
    ...peaks([0.032, 0.0462, 0.0346, 0.0355]),
    ...ring(0.04, 0.0173, 0.0325),
  }],
  ["gerris/synolakis-runup-analytic", {}, { "runup": 0.0861, "nrmsd/mean": 0.01094 }],
];

Deno.test("real run folders give their known scores, to 3 %", { ignore: !RECORDS }, async () => {
  for (const [folder, options, scores] of REAL_RUNS) {
    const target = folder.split("/")[1].replace(/-(\w+)$/, "/$1");
    const { quantities } = await score(target, join(RECORDS, "model-runs", folder), { ...options, records: RECORDS });
    for (const [id, value] of Object.entries(scores)) {
      assertClose(quantities[id], value, 0.03 * value, `${folder} ${id}`);
    }
  }
});
