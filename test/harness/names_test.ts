/** A file's own names decide which gauge or column each is. */
import { assert } from "../assert.ts";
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

const BACKWARDS = GAUGES.map(([t, ...levels]) => [t, ...levels.reverse()]);
const backwards = (above, separator = ",") => `${above}\n${lines(BACKWARDS, separator)}`;
const each = (file) =>
  Object.fromEntries([6, 9, 16, 22].map((id, i) => file(id, GAUGES.map((row) => [row[0], row[i + 1]]))));

Deno.test("the inputs whose names were ignored give the clean figures", async () => {
  const files = [
    "header-with-blanks.csv",
    "header-of-numbers.csv",
    "tecplot.dat",
    "units-in-words.csv",
    "index-column.csv",
  ];
  for (const name of [...files, "t-eta"]) assertSame(await score(input(`4-names/${name}`)), undefined, name);
  assertSame(await score(input("4-names/t-eta"), STATIONS));
  const ring = await score(input("4-names/synonyms/runup.csv"));
  assertSame(ring, CLEAN.runup);
  assert.match(ring.said, /angle is .*column 1 \(theta\)/);
  assertSame(await score(input("4-names/snapshots/profiles.csv"), {}, BEACH), CLEAN.profiles);
});

Deno.test("a line that names the gauges decides, however it is written and whatever follows it", async () => {
  await assertAllSame({
    "commas over blanks": backwards("t,g22,g16,g9,g6", " "),
    "semicolons over commas": backwards("t;g22;g16;g9;g6"),
    "tabs over semicolons": backwards("time\tWG 22\tWG 16\tWG 9\tWG 6", ";"),
    "names with blanks": backwards("Time WG 22 WG 16 WG 9 WG 6", " "),
    "a label": backwards("# columns: t g22 g16 g9 g6", " "),
    "numbered columns": backwards("# 1:t 2:g22 3:g16 4:g9 5:g6", " "),
    "a line for each": backwards(["t", "g22", "g16", "g9", "g6"].map((n, i) => `# column ${i + 1}: ${n}`).join("\n")),
    "a list of Python's": backwards("# ['t', 'g22', 'g16', 'g9', 'g6']"),
    "no name for time": backwards("# g22 g16 g9 g6"),
    "prose": backwards("# Surface at gauges 22, 16, 9 and 6"),
    "a list of places": backwards("# g22 at 15.56\n# g16 at 12.96\n# g9 at 10.36\n# g6 at 9.36"),
    "a remark as wide": backwards("# t g22 g16 g9 g6\n# written using model version three", " "),
    "many remarks": backwards(`t,g22,g16,g9,g6${"\n# more".repeat(40)}`),
    "a rule": backwards("t g22 g16 g9 g6\n--- --- --- --- ---", " "),
    "positions": backwards("t,g22,g16,g9,g6\nx,15.56,12.96,10.36,9.36\ny,13.8,11.22,13.8,13.8"),
    "the columns' numbers": backwards("# t g22 g16 g9 g6\n# 1 2 3 4 5", " "),
    "numbers after time": backwards("time,22,16,9,6"),
    "numbers alone": backwards("0 22 16 9 6", " "),
    "numbers under a quantity": backwards("t,eta,eta,eta,eta\n,22,16,9,6"),
    "brackets": backwards("t,eta(22),eta(16),eta(9),eta(6)"),
    "remarks in brackets": backwards("t,g22 (x=15.56),g16 (x=12.96),g9 (x=10.36),g6 (x=9.36)"),
    "Tecplot on several lines": backwards('VARIABLES = "t"\n"g22"\n"g16"\n"g9"\n"g6"\nZONE T="a"', " "),
    "R's row names": lines(['"t" "g22" "g16" "g9" "g6"', ...BACKWARDS.map((row, i) => [`"${i + 1}"`, ...row])], " "),
    "Markdown": lines([
      "| t | g22 | g16 | g9 | g6 |",
      "|---|---|---|---|---|",
      ...BACKWARDS.map((row) => ["", ...row, ""]),
    ], "|"),
  });
});

Deno.test("columns are taken in order only where nothing names them", async () => {
  await assertAllSame({
    "a title": lines(["# run 6 of the island", ...GAUGES], " "),
    "pandas' own numbers": lines(["0,1,2,3,4", ...GAUGES]),
    "those with an index": lines([",0,1,2,3,4", ...GAUGES.map((row, i) => [i, ...row])]),
  });
  await assert.rejects(scoreText(backwards("# g22 and g16 come first")), /lists g22, g16, which does not fit/);
  await assert.rejects(scoreText(backwards("t,p1,p2,p3,p4")), /--gauges/);
  const nine = lines([["t", 1, 2, 3, 4, 5, 6, 7, 8, 9].join(",p"), ...GAUGES.map((row) => [...row, ...row])]);
  await assert.rejects(scoreText(nine), /none is named as a gauge/);
});

Deno.test("the number of a gauge is not taken for a position", async () => {
  const files = Object.fromEntries(
    [4, 5, 7].map((id) => [`WG${id}`, lines(GAUGES.map((row) => row.slice(0, 2)), " ")]),
  );
  await assert.rejects(scoreFolder(files, {}, "dingemans-shoal/A"), /do not say which gauges/);
});

Deno.test("--gauges may not exchange the files' own names", async () => {
  await assert.rejects(
    score(input("4-names/flag-contradicts-header.csv"), STATIONS),
    /--gauges makes g16 of column 4, but .* calls it g22/,
  );
  for (const header of ["t,WG22,WG16,WG9,WG6", "# t g22 g16 g9 g6", ",22,16,9,6", "# gauges 22 16 9 6"]) {
    await assert.rejects(scoreText(backwards(header), STATIONS), /makes g6 of column 2/, header);
  }
  const globbed = [16, 22, 6, 9].map((id) => input(`4-names/t-eta/g${id}.csv`));
  await assert.rejects(score(globbed, STATIONS), /g16.csv is named after g16/);
  await assert.rejects(
    score(input("7-layouts/anuga"), { gauges: ["9", "6", "16", "22"] }),
    /gauge_6.csv is named after/,
  );
  await assert.rejects(
    scoreFolder({ "g9.csv": lines(["t,g6", ...GAUGES.map((row) => row.slice(0, 2))]) }),
    /named after g9/,
  );
  assertSame(await scoreText(backwards("t,g22,g16,g9,g6"), { gauges: ["22", "16", "9", "6"] }));
  // A program's own count is no name, though it holds "g6".
  assertSame(await scoreText(backwards("t,g3,g4,g5,g6"), { gauges: ["22", "16", "9", "6"] }));
});

Deno.test("a spare column or gauge spoils nothing", async () => {
  const wide = (header, row) => lines([header, ...GAUGES.map(row)]);
  await assertAllSame({
    "a diagnostic": wide("time,WG6,WG9,WG16,WG22,volume", (row) => [...row, 7]),
    "another gauge": wide("time,WG3,WG6,WG9,WG16,WG22", ([t, ...y]) => [t, y[3], ...y]),
    "a numbered diagnostic": wide("time,L2,WG6,WG9,WG16,WG22", ([t, ...y]) => [t, 7, ...y]),
    "velocities": wide(
      "t,u6,eta6,u9,eta9,u16,eta16,u22,eta22",
      ([t, ...y]) => [t, ...y.flatMap((level) => [t, level])],
    ),
    "the computer's time": wide("t,cpu_time,g6,g9,g16,g22", ([t, ...y]) => [t, 3 * t, ...y]),
    "an index, and --gauges": [text("4-names/index-column.csv"), STATIONS],
    "an index that is passed over": [text("4-names/index-column.csv"), { gauges: ["-", ...STATIONS.gauges] }],
    "a diagnostic, and --gauges": [wide("t,p1,p2,p3,p4,dt", (row) => [...row, 0.1]), STATIONS],
    "Basilisk's five": { ...each((id, rows) => [`WG${id}`, lines(rows, " ")]), WG3: "0 1\n1 2\n" },
    "names like GeoClaw's": each((id, rows) => [`gauge${id}.txt`, lines(rows)]),
    "an index with no heading": wide("time WG6 WG9 WG16 WG22", (row, i) => [i, ...row]),
    "longer names": each((id, rows) => [`run2_g${id}.csv`, lines(["time,eta", ...rows])]),
    "a remark in each file": each((id, rows) => [`${"x".repeat(id)}.txt`, lines([`# gauge ${id}`, ...rows])]),
  });
});

Deno.test("a column's usual other names do in every table, whatever the file is called", async () => {
  const headers = ['"theta","max_runup"', "Azimuth (deg),Run-up (m)", "θ,Rmax", "# direction R", ",runup"];
  const rings = Object.fromEntries(headers.slice(0, -1).map((header) => [header, lines([header, ...RING])]));
  await assertAllSame({
    ...rings,
    "an index": lines([",theta,R", ...RING.map((row, i) => [i, ...row])]),
    "the angle as the index": { "runup.csv": lines([headers.at(-1), ...RING]) },
    "a remark": lines(["angle runup", "# runup values", ...RING], " "),
    "a longer name": { "runup_A.txt": lines(RING) },
  }, CLEAN.runup);
  const times = [0, 30, 40, 50, 60, 70];
  const forms = [(t) => `eta(t=${t})`, (t) => t, (t) => `t = ${t}.0`, (t) => `eta_${t}`];
  const profiles = forms.map((form) => [form(30), lines([["x", ...times.map(form)], ...PROFILES])]);
  const spare = lines([["distance", ...times, 85], ...PROFILES.map((row) => [...row, 0])]);
  await assertAllSame({ ...Object.fromEntries(profiles), spare }, CLEAN.profiles, BEACH);
  const curve = await scoreText("H/d,R/d\n0.02,0.08\n0.3,0.5\n", {}, "synolakis-runup/curve");
  assert.equal(curve.quantities["runup/0.3"], 0.5);
  await assert.rejects(scoreFolder({ "runup.csv": "theta,phi,R\n1,2,3\n" }), /angle twice: as theta and as phi/);
  await assert.rejects(scoreFolder({ "runup.csv": lines(["angle,u", ...RING]) }), /should have the columns/);
});
