import { Buffer } from "node:buffer";
import { join } from "node:path";
import * as fc from "fast-check";
import { InputError } from "../../src/errors.ts";
import { readOutput } from "../../src/harness/external/read_tables.ts";
import { formatCsv, parseCsv } from "../../src/records/csv.ts";
import { readGauges } from "../../src/records/gauges.ts";
import { parseNumber, parseRunTogether } from "../../src/records/numbers.ts";
import { readSheet } from "../../src/records/sheet.ts";
import { openSources } from "../../src/records/source.ts";
import { assert } from "../assert.ts";
import { netcdfPoints } from "../fixtures/netcdf.ts";
import { RECORDS, scratch } from "../support.ts";

const SPECS = { gauges: { kind: "series", columns: { t: "s", g6: "m", g9: "m" } } };
const ROWS = [[0.5, 0.25, -0.125], [1, 0.5, -0.25], [1.5, -0.75, 0.375], [2, 0.125, 0.0625]];
const table = (line, rows = ROWS) => rows.map((row) => line(...row)).join("\n") + "\n";
const each = (name, text) =>
  Object.fromEntries([6, 9].map((id, i) => [name(id, i + 1), text(id, (line) => table((t, ...y) => line(t, y[i])))]));
const gauges = ["6", "9"];
const doubles = (values) => new Uint8Array(Float64Array.from(values).buffer);

/** Every program's layout of the same two gauges, and what the user must say about it. */
const LAYOUTS = {
  "FUNWAVE-TVD": [
    each(
      (_, n) => `sta_000${n}`,
      (_, rows) => rows((t, y) => `  ${t}E+0000  ${y}E+0000  7.0  8.0`) + "0.0 0.0 0.0 0.0\n".repeat(3),
    ),
    { gauges },
  ],
  "GeoClaw": [
    each(
      (id) => `gauge0000${id}.txt`,
      (id, rows) =>
        `# gauge_id= ${id} location=( 1.0 2.0 ) num_var= 4\n # level, time, q[  1  3], eta, aux[ 1]\n${
          rows((t, y) => `   01 ${t} 7.0 8.0 ${y} 9.0`)
        }`,
    ),
    {},
  ],
  "SWASH": [{
    "points.tbl": `%\n%\n% Run:1 Table:P SWASH\n%\n%  Xp  Tsec  Watlev\n%  [m]  [sec]  [m]\n%\n${
      table((t, a, b) => ` 7.0 ${t} ${a}\n 8.0 ${t} ${b}`)
    }`,
  }, {}],
  "Basilisk": [each((id) => `WG${id}`, (id, rows) => `${id}th gauge of 22\n${rows((t, y) => `${t} ${y + 0.25} 7`)}`), {
    datum: "0.25",
  }],
  "COULWAVE": [
    each((_, n) => `tmsr000${n}.dat`, (_, rows) => ` 9.36 13.8 0.32 0\n${rows((t, y) => ` ${t} ${y} 7.0 8.0`)}`),
    { gauges },
  ],
  "Celeris": [{
    "time_series_data.txt": `%Time1\tEta1\tP1\tQ1\tTime2\tEta2\tP2\tQ2\t\n${
      table((t, a, b) => `${t}\t${a}\t7\t8\t${t}\t${b}\t7\t8\t`).trimEnd()
    }`,
    "time_series_locations.txt": "1 2\n3 4\n",
  }, {}],
  "OpenFOAM interfaceHeight": [
    Object.fromEntries(
      [["0", [ROWS[0], [1, 9, 9], [1.5, 9, 9]]], ["0.75", ROWS.slice(1)], ["10", []]].map(([time, rows]) => [
        `${time}/height.dat`,
        `# Location 0 : (1 0 0)\n# Location 1 : (2 0 0)\n# Time   \thB  \thL \thB \thL\n${
          table((t, a, b) => `${t}   \t7 \t${a}  \t8 \t${b}`, rows)
        }`,
      ]),
    ),
    {},
  ],
  "waves2Foam": [{
    "surfaceElevation.dat": `Time\tgauge_0\tgauge_1\n-1\t4\t5\n-2\t0\t0\n-3\t1\t1\n${
      table((...row) => row.join("\t"))
    }`,
  }, {}],
  "REEF3D": [{
    "REEF3D-FNPF-WSF-HG.dat":
      `number of gauges:  2\n\nx_coord     y_coord\n1\t 4.5\t 0\n2\t 5.5\t 0\n\n\ntime\tP1\tP2\n\n${
        table((...row) => `${row.join(" \t ")} \t `)
      }`,
    "REEF3D-FNPF-WSF-HG-THEORY.dat": "0 0 0\n",
  }, {}],
  "HOS-NWT": [{
    "probes.dat":
      `# Depth(m) of the wavetank:: h:: 9.81E+00\nTITLE="Probes"\nVARIABLES = "time*sqrt(g/h)" "p1/h" "p2/h"\n${
        table((t, a, b) => ` ${t}D+00 ${a / 9.81}D+00 ${b / 9.81}D+00`)
      }`,
  }, {}],
  "DualSPHysics": [
    each(
      (id) => `GaugesSWL_wg${id}.csv`,
      (_, rows) =>
        `time [s];swlx [m];swly [m];swlz [m];pos0x [m];pos0y [m];pos0z [m];pos2x [m];pos2y [m];pos2z [m]\n${
          rows((t, y) => `${t};7;8;${y};1;1;1;1;1;1`)
        }`,
    ),
    {},
  ],
  "XBeach netCDF": [{ "xboutput.nc": netcdfPoints(ROWS.map(([t, a, b]) => [t, b, a]), ["g9", "g6"]) }, {}],
  "GeoClaw, in one dimension": [
    each(
      (id) => `gauge0000${id}.txt`,
      (id, rows) =>
        `# gauge_id= ${id} location=( 1.0 )\n# Columns: level time h hu eta\n${
          rows((t, y) => ` 01 ${t} 7.0 8.0 ${y}`)
        }`,
    ),
    {},
  ],
  "GeoClaw's fort.gauge": [{
    "fort.gauge": table((t, a, b) => ` 9 1 ${t} 7 7 7 ${b}\n 6 1 ${t} 8 8 8 ${a}`),
    "fort.q0001": "1 grid_number\n",
  }, {}],
  "SWASH, with INDEXED": [{
    "points.tbl": `%\n%   Tsec  Watlev\n%   [s]  [m]\n%\n${table((t, a, b) => ` 1 ${t} ${a}\n 2 ${t} ${b}`)}`,
  }, {}],
  "OpenFOAM interfaceHeight, with no header": [{ "0/height.dat": table((t, a, b) => `${t}\t7\t${a}\t8\t${b}`) }, {}],
  "OpenFOAM interfaceHeight, moved out of its folder": [{
    "height.dat": table((t, a, b) => `${t} ${a + 1} ${a} ${b + 1} ${b}`),
  }, { gauges }],
  "delimited text, called height.dat": [{ "height.dat": table((...row) => row.join(" ")) }, {}],
  "OpenFOAM interfaceHeight, run again": [{
    "0/height.dat": table((t) => `${t} 7 7 7 7`),
    "0/position.dat": "0.5 (1 0 0) (2 0 0)\n",
    "0/height_0.dat": table((t, a, b) => `${t} 7 ${a} 8 ${b}`, ROWS.slice(0, 2)),
    "0/position_0.dat": "0.5 (1 0 0) (2 0 0)\n",
    "1/height.dat": table((t, a, b) => `${t} 7 ${a} 8 ${b}`, ROWS.slice(2)),
  }, {}],
  "DualSPHysics, beside its logs": [{
    ...each(
      (id) => `GaugesSWL_wg${id}.csv`,
      (_, rows) => `time [s];swlx [m];swly [m];swlz [m]\n${rows((t, y) => `${t};7;8;${y}`)}`,
    ),
    "Run.csv": "#RunName;Rcode;DateTime;Np\nCase;8f3a;01-03-2024 12:00:00;1,200\n",
    "RunPARTs.csv": "Part;TimeStep [s];Steps\n0;0;0\n1;0.5;120\n",
  }, { gauges }],
  "DualSPHysics MeasureTool": [{
    "_Elevation.csv":
      ` ;PosX [m]:;1;2\n ;PosY [m]:;0;0\n ;PosZ [m]:;0;0\nPart;Time [s];Elevation_0 [m];Elevation_1 [m]\n${
        table((t, a, b) => `${2 * t};${t};${a};${b}`)
      }`,
  }, {}],
  "XBeach netCDF, beside its logs": [{
    "xboutput.nc": netcdfPoints(ROWS, ["point001", "point002"]),
    "XBlog.txt": "Simulation 10 percent complete\n",
    "XBerror.txt": "",
    "XBwarning.txt": "",
    "bed.dep": "1 2 3\n1 2 3\n",
  }, {}],
  "XBeach point output, with named points": [{
    "pointvars.idx": "zs\n",
    "g9.dat": doubles(ROWS.flatMap(([t, , b]) => [t, b])),
    "g6.dat": doubles(ROWS.flatMap(([t, a]) => [t, a])),
    "dims.dat": doubles([4, 200, 0, 1]),
  }, {}],
  "ANUGA": [
    each(
      (id) => `gauge_g${id}.csv`,
      (_, rows) => `time,hours,elevation,stage,xmomentum\n${rows((t, y) => [t, t / 3600, -7, y, 8].join())}`,
    ),
    {},
  ],
  "NHWAVE": [{
    ...each((_, n) => `probe_000${n}`, (_, rows) => rows((t, y) => ` ${t}E+00 ${y}E+00 7.0 8.0 9.0`)),
    "eta_00001": "0 0 0\n0 0 0\n",
  }, { gauges }],
  "COMCOT": [{
    ...each((_, n) => `ts_record000${n}.dat`, (_, rows) => rows((_, y) => `   ${y}`)),
    "time.dat": table((t) => `   ${t}    `),
  }, { gauges }],
  "JAGURS": [
    each(
      (id) => `tgs00000${id}`,
      (id, rows) =>
        `> TGS No.=${id} lat=1.000 lon=2.000 depth=.320 grid_id=1\n${
          rows((t, y) => `step=${2 * t} t=${t}E+000 hz= ${y}E+000 fx=  7.0E+000 fy=  8.0E+000`)
        }`,
    ),
    {},
  ],
  "delimited text, from olaFlow": [
    each((_, n) => `gaugesVOF/GaugeVOF0${n}`, (_, rows) => rows((t, y) => `${t} ${y + 0.25}`)),
    { gauges, datum: "0.25" },
    "out/gaugesVOF",
  ],
  "SCHISM": [{ "staout_1": table((...row) => row.join(" ")), "staout_2": table((t) => `${t} 7 8`) }, {}],
  "XBeach point output": [{
    "pointvars.idx": "zb\nzs\n",
    ...Object.fromEntries(
      [1, 2].map((
        n,
      ) => [`point00${n}.dat`, new Uint8Array(Float64Array.from(ROWS.flatMap((row) => [row[0], -7, row[n]])).buffer)]),
    ),
  }, { gauges }],
};

for (const [title, [files, reading, folder = "out"]] of Object.entries(LAYOUTS)) {
  Deno.test(`a folder of ${title} files is recognised and read`, async () => {
    using home = scratch();
    for (const [name, data] of Object.entries(files)) home.write(`out/${name}`, data);
    const notes = new Set();
    const { g6, g9 } = (await readOutput([home.path(folder)], SPECS, reading, notes)).gauges;
    assert.deepEqual(
      Array.from(g6.x, (t, i) => [t, g6.y[i], g9.y[i]].map((value) => Number(value.toPrecision(12)))),
      ROWS,
    );
    assert.ok([...notes].some((note) => note.includes(` as ${title.split(",")[0]}.`)), [...notes].join("\n"));
  });
}

Deno.test("a declared format overrides detection", async () => {
  using home = scratch();
  const file = home.write("renamed.txt", `9.36 13.8 0.32 0\n${table((t, y) => `${t} ${y} 7 8`)}`);
  const { g9 } = (await readOutput([file], SPECS, { format: "coulwave", gauges: ["9"] }, new Set())).gauges;
  assert.deepEqual([...g9.y], ROWS.map((row) => row[1]));
});

Deno.test("the real samples of each program are read in place", { ignore: !RECORDS }, async () => {
  const read = async (path) =>
    readGauges(
      (await openSources([join(RECORDS, "model-output", path)], { names: [] }, new Set()))[0],
      { axis: "t", gauges: [] },
      new Set(),
    );
  // Gauges, rows, and the last time and first elevation as the files print them.
  const samples = {
    "funwave-tvd/conical-island-a/sta_0001": [1, 501, 25.009, 0.14044e-6],
    "funwave-tvd/hilo/sta_0149": [1, 1674, 41572.65, 0],
    "geoclaw/bowl-slosh/gauge00001.txt": [1, 55, 0.4931615, 0.025],
    "geoclaw/chile2010/gauge32412.txt": [1, 97, 32135.38, 0],
    "geoclaw/isaac/gauge00001.txt": [1, 566, -43255.73, 0],
    "geoclaw/two-layer/gauge00001.txt": [1, 111, 0.9915467, 0.2142098e-10],
    "comcot/ts_record0001.dat": [1, 506, 505, 0],
    "swash/a11stw01.tbl": [1, 1501, 30, 0.070289195],
    "waves2foam/surfaceElevation.dat": [18, 300, 30, 6.3891752e-5],
  };
  for (const [path, expected] of Object.entries(samples)) {
    const channels = await read(path), [{ time, values }] = channels;
    assert.deepEqual([channels.length, time.length, time.at(-1), values[0]], expected, path);
  }
  assert.equal((await read("funwave-tvd/standing-wave-padded/sta_0001"))[0].time.length, 500);
  assert.deepEqual((await read("hos-nwt/sloshing/probes.dat")).map(({ values }) => values[0]), [
    0.2,
    -0.80255e-16,
    -0.2,
  ]);
  assert.equal((await read("hos-nwt/regular-3d/probes.dat")).length, 6);
  for (const name of ["point001.dat", "point008.dat"]) assert.equal((await read(`xbeach/${name}`))[0].time.length, 901);
  const reef = await read("reef3d/REEF3D-FNPF-WSF-HG.dat");
  assert.deepEqual([reef.length, reef[0].time[0], reef[0].values[0]], [3, 0, 4.88803237e-10]);
  const old = await read("geoclaw/old-single-file/fort.gauge");
  assert.deepEqual([old.length, old[0].name, old[0].time.length, old[0].time.at(-1), old[0].values[0]], [
    12,
    "1",
    46,
    2640,
    10.46302,
  ]);
  await assert.rejects(read("swash/no-time-column/wg01.txt"), /the time/);
  await assert.rejects(read("openfoam/probes-new-header/0/p"), /holds no elevation/);
});

async function readFolder(files, reading = {}) {
  using home = scratch();
  for (const [name, data] of Object.entries(files)) home.write(`out/${name}`, data);
  const notes = new Set();
  const { gauges } = await readOutput([home.path("out")], SPECS, reading, notes);
  return { ...gauges, said: [...notes].join("\n") };
}

Deno.test("a rerun of OpenFOAM's is noted, and a start that is printed twice is no restart", async () => {
  const { said } = await readFolder(LAYOUTS["OpenFOAM interfaceHeight, run again"][0]);
  assert.match(said, /height.dat, which is of an earlier run than height_0.dat/);
  const twice = await readFolder({ "g6.txt": "0 0\n0 1e-10\n1 2\n2 3\n" });
  assert.deepEqual([...twice.g6.y], [1e-10, 2, 3]);
  assert.doesNotMatch(twice.said, /restart/);
});

Deno.test("SCHISM's marks for dry and outside are gaps, and COMCOT needs its times", async () => {
  const { g6, g9 } = await readFolder({ "staout_1": "1 0.5 0.1E+08\n2 -0.1E+08 0.25\n" });
  assert.deepEqual([...g6.y, ...g9.y], [0.5, NaN, NaN, 0.25]);
  const levels = { "ts_record0001.dat": "1\n2\n3\n4\n" };
  await assert.rejects(readFolder(levels, { gauges: ["6"] }), /Put time.dat beside it/);
  await assert.rejects(readFolder({ ...levels, "time.dat": "1\n2\n" }, { gauges: ["6"] }), /has 4 rows, but .* has 2/);
});

Deno.test("FUNWAVE-TVD's rows are kept until time first fails to rise", async () => {
  const rows = (times) => times.map((t, i) => `${t} ${i + 1} 0 0\n`).join("");
  const read = (times) => readFolder({ "sta_0001": rows(times) }, { gauges: ["6"] });
  for (const rubbish of [[0, 0, 0, 3e-9], [1e-5, 2e-5, 0], [1e200, 0, 7], ["NaN", 0, 0]]) {
    const { g6, said } = await read([1, 2, 3, 4, 5, ...rubbish]);
    assert.deepEqual([...g6.y], [1, 2, 3, 4, 5], String(rubbish));
    assert.match(said, /line 6: time stops rising/);
  }
  // A restart, and times that are printed too coarsely, are still what they are.
  assert.deepEqual([...(await read([1, 2, 3, 4, 3, 4, 5, 6])).g6.y], [1, 2, 5, 6, 7, 8]);
  await assert.rejects(read([1, 2, 3, 4, 4, 5, 5, 6, 6]), /too coarsely/);
});

Deno.test("FUNWAVE-TVD's island run is read up to its unused memory", { ignore: !RECORDS }, async () => {
  const file = (n) => join(RECORDS, "model-runs", "funwave-tvd", "conical-island-B", "output", `sta_000${n}`);
  const { g6, g9 } = (await readOutput([file(1), file(4)], SPECS, { gauges }, new Set())).gauges;
  assert.deepEqual([g6.x.length, g9.x.length, g9.x.at(-1)], [379, 379, 19.48740454]);
});

Deno.test("parseNumber() reads Fortran's numbers, and nothing that is not one", () => {
  assert.equal(parseNumber("0.62156D-04"), 6.2156e-5);
  assert.equal(parseNumber("0.5771964-104"), 5.771964e-105);
  assert.equal(parseNumber("−0.95481E-0001"), -0.095481);
  assert.deepEqual(parseRunTogether("0.1234567E+00-0.7654321E-01"), [0.1234567, -0.07654321]);
  assert.deepEqual(parseRunTogether("1.5-104.25****0.5-104"), [1.5, -104.25, NaN, 0.5e-104]);
  for (const text of ["0x10", "1.2.3", "12abc", "2021-03-04", "1e", "0.1E+000.2E+00"]) {
    assert.deepEqual([parseNumber(text), parseRunTogether(text)], [undefined, undefined], text);
  }
});

Deno.test("times 0, 1, 2, 3, 2, 3, 4 keep the later pass", async () => {
  using home = scratch();
  const file = home.write("g.csv", `t,g6\n${[0, 1, 2, 3, 2, 3, 4].map((t, i) => `${t},${i + 1}`).join("\n")}`);
  assert.deepEqual([...(await readOutput([file], SPECS, {}, new Set())).gauges.g6.y], [1, 2, 5, 6, 7]);
});

Deno.test("readSheet() returns the very numbers that were written, in any dialect", () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const rows = fc.integer({ min: 3, max: 5 }).chain((n) =>
    fc.array(fc.array(number, { minLength: n, maxLength: n }), { minLength: 1 })
  );
  const dialect = fc.constantFrom([",", "."], [", ", "."], [";", "."], [";", ","], ["\t", "."], ["\t", ","], [
    "  ",
    ".",
  ], [" ", ","]);
  fc.assert(
    fc.property(
      rows,
      dialect,
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom("e", "E", "D"),
      (data, [separator, mark], end, letter) => {
        const field = (value) => value.toExponential(17).replace(".", mark).replace("e", letter);
        const { columns } = readSheet(data.map((row) => row.map(field).join(separator)).join(end), "f", new Set());
        assert.deepEqual(data.map((_, i) => columns.map((column) => column[i])), data.map((row) => [...row]));
        assert.deepEqual(parseCsv(formatCsv({ "=a,b": columns[0] })), { "=a,b": columns[0] });
      },
    ),
    { seed: 2, numRuns: 300 },
  );
});

Deno.test("a damaged file of any format gives an increasing clock or a clear refusal", async () => {
  using home = scratch();
  const files = Object.values(LAYOUTS).flatMap(([files]) => Object.entries(files));
  const piece = fc.oneof(fc.constantFrom(...'\n\r\t ,;.-*"#%e09'), fc.string({ unit: "binary", maxLength: 3 }));
  const edits = fc.array(fc.tuple(fc.nat(2000), fc.nat(12), piece), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), edits, async ([name, data], changes) => {
      let bytes = Buffer.from(data);
      for (const [place, length, text] of changes) {
        const at = place % (bytes.length + 1);
        bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + length)]);
      }
      let output;
      try {
        output = await readOutput(
          [home.write(name, bytes)],
          SPECS,
          /0\d|WG/.test(name) ? { gauges: ["6"] } : {},
          new Set(),
        );
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      for (const { x, y } of Object.values(output.gauges)) {
        assert.ok(x.length === y.length && x.every((t, i) => i === 0 || t > x[i - 1]));
      }
    }),
    { seed: 3, numRuns: 3000 },
  );
});
