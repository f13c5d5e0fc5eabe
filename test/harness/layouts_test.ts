/** Tables that are not one column for each gauge, and folders that hold other things as well. */
import { formatCsv } from "../../src/records/csv.ts";
import { joinOutput } from "../../src/harness/external/score.ts";
import { assert, assertClose } from "../assert.ts";
import {
  assertAllSame,
  assertSame,
  BEACH,
  CLEAN,
  GAUGES,
  input,
  lines,
  PROFILES,
  RING,
  score,
  scoreFolder,
  scoreText,
  STATIONS,
  text,
} from "../fixtures/scoring.ts";
import { RECORDS } from "../support.ts";

const IDS = [6, 9, 16, 22];
const LONG = GAUGES.flatMap(([t, ...levels]) => IDS.map((id, i) => ({ t, id, y: levels[i] })));
const long = (header, row, rows = LONG, separator = ",") => lines([header, ...rows.map(row)], separator);
const shuffled = (rows) => rows.map((_, i) => rows[i * 389 % rows.length]);
const files = (name, header, row) =>
  Object.fromEntries(IDS.map((id, i) => [name(id, i), long(header, row, LONG.filter((own) => own.id === id))]));

Deno.test("the inputs in other layouts give the clean figures", async () => {
  for (const name of ["anuga", "long.csv", "transposed.csv"]) {
    assertSame(await score(input(`7-layouts/${name}`)), undefined, name);
  }
  assertSame(await score(input("7-layouts/anuga"), STATIONS));
  assertSame(await score(input("7-layouts/measuretool.csv"), { ...STATIONS, datum: "0.32" }));
});

Deno.test("a long table is read in any order of rows and columns, with gauges by name or number", async () => {
  const named = ({ t, id, y }) => [t, `g${id}`, y];
  await assertAllSame({
    "by gauge": long("t,gauge,eta", named, LONG.toSorted((a, b) => b.id - a.id)),
    "shuffled": long("t,gauge,eta", named, shuffled(LONG)),
    "backwards": long("t,gauge,eta", named, LONG.toReversed()),
    "the later half first": long("t,gauge,eta", named, [...LONG.slice(400), ...LONG.slice(0, 400)]),
    "the name first": long("station,time,value", ({ t, id, y }) => [`WG ${id}`, t, y]),
    "time last": long("eta [cm];id;time", ({ t, id, y }) => [100 * y, id, t], shuffled(LONG), ";"),
    "a first time that is lost": long("t,gauge,eta", named).replace("21.6", "NaN"),
    "pandas' melt": long(",t,variable,value", ({ t, id, y }, i) => [i, t, `g${id}`, y]),
    "more fields": long("run,probe,x,t,u,eta", ({ t, id, y }) => ["first", id, id / 2, t, 7 * y, y]),
    "no header": long("", named, LONG, " "),
    "no header, and time last": long("", ({ t, id, y }) => [y, `g${id}`, t]),
    "an unusual heading": long("t,which,eta", ({ t, id, y }) => [t, id, y], LONG.toSorted((a, b) => a.id - b.id)),
    "a column of units": long("t,gauge,value,unit", ({ t, id, y }) => [t, id, 100 * y, "cm"]),
    "a column each, one after another": long(
      "t,g6,g9,g16,g22",
      ({ t, id, y }) => [t, ...IDS.map((own) => own === id ? y : "")],
      LONG.toSorted((a, b) => a.id - b.id),
    ),
    "no header or names": long("", ({ t, id, y }) => [id, t, y], LONG, " "),
    "another gauge": long("t,gauge,eta", named, [...LONG, { t: 1, id: 3, y: 1 }, { t: 2, id: 3, y: 1 }]),
    "a program's own numbers": [
      long("t,station,eta", ({ t, id, y }) => [t, IDS.indexOf(id) + 1, y], shuffled(LONG)),
      STATIONS,
    ],
    "a restart": long("t,gauge,eta", named, [
      ...LONG.slice(0, 500).map((row, i) => i < 400 ? row : { ...row, y: 1 }),
      ...LONG.slice(400),
    ]),
    "blocks": IDS.toReversed().map((id) =>
      long(`# gauge ${id}`, ({ t, y }) => [t, y], LONG.filter((row) => row.id === id))
    ).join("\n"),
    "Tecplot's zones": 'VARIABLES = "t" "eta"\n' +
      IDS.map((id) => long(`ZONE T="g${id}"`, ({ t, y }) => [t, y], LONG.filter((row) => row.id === id), " ")).join(""),
  });
  await assert.rejects(scoreText(long("t,station,eta", ({ t, id, y }) => [t, `s${IDS.indexOf(id)}`, y])), /--gauges/);
  const twice = shuffled([...LONG, ...LONG.map((row) => ({ ...row, y: 3 * row.y }))]);
  await assert.rejects(scoreText(long("t,gauge,eta", named, twice)), /repeats with other values/);
});

Deno.test("profiles are read from a long table, and from a file for each time", async () => {
  const times = [0, 30, 40, 50, 60, 70];
  const rows = times.flatMap((t, i) => PROFILES.map((row) => [t, row[0], row[i + 1]]));
  const snapshot = (t) => lines(["x,eta", ...rows.filter((row) => row[0] === t).map((row) => row.slice(1))]);
  await assertAllSame(
    {
      "long": lines(["t,x,eta", ...shuffled(rows), [85, 1, 0], [85, 2, 0]]),
      "files": Object.fromEntries(times.map((t) => [`t${t}.csv`, snapshot(t)])),
    },
    CLEAN.profiles,
    BEACH,
  );
});

Deno.test("in a file of one gauge and several fields, the header picks the elevation", async () => {
  const station = (_, i) => `out${"abcd"[i]}.csv`;
  const fields = ({ t, y }) => [t, 5 * y, y];
  await assertAllSame({
    "eta": files((id) => `g${id}.csv`, "t,u,eta", fields),
    "a position first": [files(station, "TSEC,XP,WATL", ({ t, y }) => [t, 9, y]), STATIONS],
    "a level of refinement": files((id) => `g${id}.csv`, "t,refinement,eta", ({ t, y }) => [t, t < 30 ? 6 : 9, y]),
    "the bed too": files((id) => `wg${id}.csv`, "t,elevation,stage", fields),
    "what is left": files((id) => `g${id}.csv`, "t,u [m/s],h [m]", fields),
    "--variable": [files(station, "t,a,b", fields), { ...STATIONS, variable: "b" }],
    "--variable by number": [files(station, "", fields), { ...STATIONS, variable: "3" }],
    "no header": [files(station, "", ({ t, y }) => [t, y, 5 * y]), STATIONS],
  });
  const unclear = [["t,a,b", fields], ["t,eta,zeta", fields], ["", ({ t, y }) => [t, 9, y]], [
    "",
    ({ t, y }) => [t, t / 3600, y],
  ]];
  for (const [header, row] of unclear) {
    await assert.rejects(scoreFolder(files(station, header, row), STATIONS), /which column is the elevation/, header);
  }
  await assert.rejects(scoreFolder(files(station, "t,u,eta", fields), { ...STATIONS, variable: "z" }), /no column "z"/);
  await assert.rejects(
    scoreFolder(files((id) => `gauge_${id}.csv`, "time,hours,elevation", fields)),
    /no column stage/,
  );
});

Deno.test("gauges on clocks of their own may share a table, as score stores them", async () => {
  const run = await score(input("7-layouts/own-table.csv"));
  assert.deepEqual(run.failed, []);
  assert.equal(run.quantities["peak/g9"] > 0.0235, true);
  if (RECORDS) assertClose(run.quantities["nrmsd/mean"], CLEAN.gauges.quantities["nrmsd/mean"], 0.001);
  assertSame(await scoreText(formatCsv(joinOutput(run.output).gauges)), run);
  const rows = text("7-layouts/own-table.csv").split("\n");
  assertSame(await scoreText(rows.toSpliced(1, 0, "s,m,,,").join("\n")), run);
  assert.deepEqual((await scoreText(rows.map((row) => row.replace(/,[^,]*$/, "")).join("\n"))).failed, []);
  assert.match((await scoreText(rows.toSpliced(380, 12).join("\n"))).said, /g6 jumps/);
  assert.equal((await scoreText(rows.with(381, rows[381].replace(/,[-\d.e]+/, ",*****")).join("\n"))).verdict, "fail");
});

Deno.test("a transposed table is read, with or without names", async () => {
  const turned = (rows, names) =>
    lines(rows[0].map((_, i) => [...names ? [names[i]] : [], ...rows.map((row) => row[i])]));
  const backwards = GAUGES.map(([t, ...levels]) => [t, ...levels.reverse()]);
  await assertAllSame({
    "names": turned(backwards, ["time", "g22", "g16", "g9", "g6"]),
    "a first time that is lost": turned(GAUGES).replace("21.6", "NaN"),
    "an empty corner": turned(backwards, ["", "g22", "g16", "g9", "g6"]),
    "numbers": turned(backwards, ["", 22, 16, 9, 6]),
    "numbers under a word": turned(backwards, ["gauge", 22, 16, 9, 6]),
  });
  await assertAllSame({ ring: turned(RING, ["angle", "runup"]), bare: { "runup.csv": turned(RING) } }, CLEAN.runup);
});

Deno.test("a file in a folder that is no table is left out with a note", async () => {
  const run = await score(input("7-layouts/with-strays"));
  assertSame(run);
  assertSame(run, CLEAN.runup);
  assert.match(run.said, /Left out .*slurm-1234.out/);
  const strays = {
    "done": "",
    "status.txt": "finished\n",
    "job.out": lines(GAUGES.map(([t], i) => `step ${i} time ${t} dt 0.1`)),
    "screen.txt": "Reading the grid\n400 300\nStarting\n12 steps, 3 rejected\nAll done\n",
    "Makefile": "all:\n\tmodel input.txt\n",
    "config.yaml": "dx: 0.05\ngauges: [6, 9, 16, 22]\n",
    "model.exe": Uint8Array.from({ length: 999 }, (_, i) => i * i % 251),
    "energy.csv": lines(["t,mass,energy", ...GAUGES.map(([t]) => [t, 1, 2])]),
    "depth.txt": "0.32 0.32 0.32\n0.32 0.1 0.32\n0.32 0.2 0.32\n0.32 0.32 0.32\n",
  };
  for (const [name, data] of Object.entries(strays)) {
    for (const reading of [{}, STATIONS, { unattended: true }]) {
      const own = await scoreFolder({ "gauges.csv": text("clean/gauges.csv"), [name]: data }, reading);
      assertSame(own, undefined, name);
      assert.match(own.said, new RegExp(`Left out.*${name}`));
    }
  }
});

Deno.test("a damaged table in a folder is never taken for a stray", async () => {
  const gauges = text("clean/gauges.csv");
  const damaged = [
    ["gauges.csv", "", /gauges.csv is empty/],
    ["gauge_6.txt", "Segmentation fault\nin step\n", /no rows of numbers/],
    ["out.csv", gauges.replace("30.1,", "30.1,oops"), /"oops.*" is not a number/],
    ["out.csv", text("3-damage/numpy-repr.csv"), /np.float64/],
    ["out.txt", gauges.replace("30.1,", "\0\0\0"), /turns binary at line 87/],
    ["out.txt", lines(GAUGES.toReversed()), /time runs backwards/],
    ["out.txt", gauges.replace("21.6", "\0"), /turns binary at line 2/],
    ["out.parquet", "PAR1\0\0\0", /Parquet/],
  ];
  for (const [name, data, cause] of damaged) {
    await assert.rejects(scoreFolder({ "runup.csv": text("clean/runup.csv"), [name]: data }), cause);
  }
});
