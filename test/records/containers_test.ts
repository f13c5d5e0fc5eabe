/** Compressed files, netCDF, HDF5, MATLAB, NumPy and workbooks. The files were written by those formats' own libraries. */
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { InputError } from "../../src/errors.ts";
import { readOutput } from "../../src/harness/external/read_tables.ts";
import { assert, assertClose } from "../assert.ts";
import {
  assertAllSame,
  assertSame,
  CLEAN,
  GAUGES,
  input,
  lines,
  score,
  scoreFolder,
  scoreText,
  STATIONS,
  text,
} from "../fixtures/scoring.ts";
import { scratch } from "../support.ts";

const path = (name) => input(`8-containers/${name}`);
const bytes = (name) => readFileSync(path(name));
const NAMED = ["gauges.csv.gz", "gauges.npy", "gauges.mat", "vectors.mat", "version-7.3.mat", "records.npy"];
const MORE = ["flow_his.nc", "by-station.nc", "island.npz", "island.xlsx", "stations.nc"];

Deno.test("every container gives the clean figures", async () => {
  for (const name of [...NAMED, ...MORE]) assertSame(await score(path(name)), undefined, name);
  assertSame(await score(path("stations.nc"), STATIONS));
  for (const name of ["runup.nc", "island.npz", "island.xlsx"]) assertSame(await score(path(name)), CLEAN.runup, name);
});

Deno.test("a workbook's dates are a clock, to the millisecond", async () => {
  const { x } = (await score(path("stamps.xlsx"))).output.gauges.g6;
  GAUGES.forEach(([t], i) => assertClose(x[i], 86370 + t, 0.0011));
});

Deno.test("what is inside gzip counts as if it lay there", async () => {
  const zipped = (files) => Object.fromEntries(files.map(([name, data]) => [`${name}.gz`, gzipSync(data)]));
  const column = (i) => lines(GAUGES.map((row) => [row[0], row[i + 1]]), " ");
  const stations = zipped([0, 1, 2, 3].map((i) => [`sta_000${i + 1}`, column(i)]));
  const halves = [lines(GAUGES.slice(0, 90)), lines(GAUGES.slice(90))].map((half) => gzipSync(half));
  await assertAllSame({
    "a program's names": [{ ...stations, ...zipped([["eta_00001", "1 2\n3 4\n"], ["run.log", "done"]]) }, STATIONS],
    "the gauges' names": zipped(["g6", "g9", "g16", "g22"].map((name, i) => [`${name}.txt`, column(i)])),
    "netCDF": gzipSync(bytes("flow_his.nc")),
    "appended members": Buffer.concat(halves),
  });
  for (const beside of [zipped([["ring.txt", text("clean/runup.csv")]]), { "ring.nc": bytes("runup.nc") }]) {
    assertSame(await scoreFolder({ ...stations, ...beside }, STATIONS), CLEAN.runup);
  }
});

Deno.test("where a container is unclear, the refusal says which flag settles it", async () => {
  await assert.rejects(
    score(path("two-fields.nc")),
    /which variable is the elevation. Give --variable one of first, second/,
  );
  await assert.rejects(score(path("two-fields.nc"), { variable: "third" }), /no single "third"/);
  const run = await score(path("two-fields.nc"), { variable: "second" });
  assertSame(run);
  assert.match(run.said, /Left out .*\(g3\)/);
  assert.equal((await score(path("flow_his.nc"), { variable: "waterdepth" })).verdict, "fail");
  await assert.rejects(score(path("flow_his.nc"), STATIONS), /calls it WG22/);
  await assert.rejects(score(path("matrix.mat")), /variable names may name them.*--gauges/);
  assertSame(await score(path("matrix.mat"), { gauges: ["22", "16", "9", "6"] }));
});

Deno.test("a fill value is a gap", async () => {
  const run = await score(path("two-fields.nc"), { variable: "second", gauges: ["22", "6", "16", "9", "-"] });
  assert.ok(run.output.gauges.g6.y.every(Number.isNaN));
});

Deno.test("any other usual container is refused by its name, with a way to convert it", async () => {
  const starting = (hex) => Buffer.concat([Buffer.from(hex, "hex"), Buffer.alloc(600)]);
  const others = [
    [starting("50415231"), /Parquet.*read_parquet/],
    [starting("d0cf11e0a1b11ae1"), /Excel's old format.*CSV/],
    [starting("800495"), /pickle.*read_pickle/],
    [starting("425a6839314159"), /bzip2.*bunzip2/],
    [starting("fd377a585a00"), /xz.*unxz/],
    [starting("28b52ffd"), /Zstandard/],
    [starting("43444605"), /CDF-5.*nccopy/],
    [gzipSync(starting("580a00000003")), /R's.*write.csv/],
    [gzipSync(starting(`${"00".repeat(257)}7573746172`)), /tar archive.*tar -xf/],
    [gzipSync(bytes("gauges.csv.gz")), /compressed twice/],
    [zipSync({ "gauges.csv": bytes("gauges.npy") }), /zip archive.*unzip/],
    [zipSync({ "content.xml": new Uint8Array(9) }), /OpenDocument.*CSV/],
    [bytes("structure.mat"), /MATLAB.*writetable/],
    [Buffer.from(bytes("gauges.npy").toString("latin1").replace("'<f8'", "'|O' "), "latin1"), /NumPy.*savetxt/],
    ['{"t": [1, 2], "g6": [3, 4]}', /JSON/],
  ];
  for (const [data, cause] of others) await assert.rejects(scoreText(data), cause);
});

Deno.test("a container that is cut short or empty is refused by name", async () => {
  for (const name of [...NAMED, ...MORE]) {
    const whole = bytes(name);
    for (const length of [0, 9, 200, whole.length >> 1, whole.length - 9]) {
      await assert.rejects(scoreText(whole.subarray(0, length), {}, undefined, name), (error) => {
        assert.ok(error instanceof InputError && error.message.includes(name), `${name} at ${length}: ${error.stack}`);
        assert.doesNotMatch(error.message, /\n/);
        return true;
      });
    }
  }
});

Deno.test("a zip member that is larger than it declares is refused", async () => {
  const members = unzipSync(bytes("island.npz"));
  const lying = Buffer.from(zipSync(members));
  lying.writeUInt32LE(200, lying.indexOf("PK\x01\x02") + 24);
  await assert.rejects(scoreText(lying), /larger than it declares/);
});

Deno.test("an HDF5 heap that the library would walk for ever is refused", async () => {
  using home = scratch();
  const damaged = Buffer.from(bytes("by-station.nc"));
  damaged.fill(0, damaged.indexOf("GCOL") + 16, damaged.indexOf("GCOL") + 32);
  const child = home.start(["score", "conical-island/A", home.write("heap.nc", damaged)]);
  const timer = setTimeout(() => child.kill("SIGKILL"), 60_000);
  const { code, err } = await home.finished(child);
  clearTimeout(timer);
  assert.equal(code, 2);
  assert.match(err, /heap.nc is a netCDF-4 or HDF5 file that is cut short or damaged/);
});

Deno.test("a damaged container gives an increasing clock or a clear refusal", async () => {
  using home = scratch();
  const specs = { gauges: { kind: "series", columns: { t: "s", g6: "m", g9: "m", g16: "m", g22: "m" } } };
  // Stored without compression, so that the damage reaches what reads the members.
  const stored = ["island.npz", "island.xlsx"].map((name) => zipSync(unzipSync(bytes(name)), { level: 0 }));
  const files = [...[...NAMED, ...MORE, "two-fields.nc"].map(bytes), ...stored];
  const place = fc.oneof(fc.nat(600), fc.nat(100_000));
  const edits = fc.array(fc.tuple(place, fc.oneof(fc.nat(255), fc.constantFrom(0, 57, 127, 255))), {
    minLength: 1,
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(fc.nat(files.length - 1), edits, async (file, changes) => {
      const damaged = Uint8Array.from(files[file]);
      for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
      try {
        const { gauges = {} } = await readOutput([home.write("f", damaged)], specs, {}, new Set());
        for (const { x, y } of Object.values(gauges)) {
          assert.ok(x.length === y.length && x.every((t, i) => i === 0 || t > x[i - 1]));
        }
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { seed: 5, numRuns: 600 },
  );
});
