/** Each limit of docs/limits.md, just past its value. A small heap and a time limit show that the refusal comes first. */
import { Buffer } from "node:buffer";
import { readFileSync, truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import * as h5wasm from "h5wasm";
import { packagePath } from "../../src/package.ts";
import { assert } from "../assert.ts";
import { DIAL, scratch } from "../support.ts";

const CAPPED = { DENO_V8_FLAGS: "--max-old-space-size=128" };

async function refused(home, call, cause) {
  const child = home.start(call, CAPPED);
  const timer = setTimeout(() => child.kill("SIGKILL"), 60_000);
  const { code, err } = await home.finished(child);
  clearTimeout(timer);
  assert.equal(code, 2, err);
  assert.match(err, cause);
}

/** A file of that size which takes no room. */
function grown(home, name, bytes) {
  truncateSync(home.write(name, "{}"), bytes);
  return name;
}

Deno.test("a file past its size is refused by name, unread", async () => {
  using home = scratch();
  const validate = ["validate", `${DIAL}/a`, "--no-report"];
  await refused(home, ["report", grown(home, "results.json", 200e6 + 1)], /results.json is larger than 200 MB/);
  await refused(home, [...validate, "--baseline", "results.json"], /results.json is larger than 200 MB/);
  await refused(home, [...validate, "--config", grown(home, "c.json", 1e6 + 1)], /c.json is larger than 1 MB/);
  grown(home, "mine/README.md", 1e6 + 1);
  await refused(
    home,
    ["validate", home.write("mine/dial.ts", readFileSync(DIAL, "utf8"))],
    /README.md is larger than 1 MB/,
  );
  await home.run(0, [...validate, "--out", "o", "--shard", "1/1"]);
  grown(home, "o/dial/a/dial/gauges.csv", 500e6 + 1);
  for (const command of ["report", "merge"]) {
    await refused(home, [command, "o", "--out", "p"], /gauges.csv is larger than 500 MB/);
  }
});

Deno.test("JSON that is too deep or too busy is refused before it is parsed", async () => {
  using home = scratch();
  const nested = (depth) => home.write("deep.json", "[".repeat(depth) + '"[[["' + "]".repeat(depth));
  await refused(home, ["report", nested(64)], /not valid results/);
  await refused(home, ["report", nested(65)], /deep.json is nested more than 64 deep/);
  const busy = home.write("busy.json", `[${"{},".repeat(2e6 - 1)}{}]`);
  await refused(home, ["report", busy], /busy.json has more than 2000000 lists and objects/);
});

Deno.test("a name, a sweep and a grid past their limits are refused", async () => {
  using home = scratch();
  await refused(home, ["score", `${DIAL}/a`, "x", "--name", "n".repeat(201)], /1 to 200 characters/);
  const values = (count) => Array.from({ length: count }, (_, i) => 1 + i / 1000);
  const sweep = ["--sweep", `gain=${values(137)}`, "--sweep", `cells=${values(73)}`];
  await refused(home, ["validate", DIAL, ...sweep], /limited to 10000 combinations/);
  await refused(home, ["export", "dingemans-shoal/A", "--out", "e", "--spacing", "2.3e-6"], /limit is 10000000/);
});

Deno.test("a model's output that is too large, long or wide is refused by name", async () => {
  using home = scratch();
  const score = (text) => ["score", `${DIAL}/a`, home.write("g.csv", text), "--no-report"];
  await refused(home, ["score", `${DIAL}/a`, grown(home, "big.csv", 500e6 + 1)], /big.csv is larger than 500 MB/);
  await refused(home, score("0,1\n".repeat(1e7 + 1)), /g.csv has more than 10000000 lines/);
  await refused(home, score("# a\n".repeat(1e5 + 1) + "0,1\n"), /more than 100000 lines above its first row/);
  await refused(home, score("t,g\n" + "1".repeat(3e6 + 1)), /g.csv, line 2 has more than 3000000 characters/);
  for (const separator of [",", " ", ";", "\t"]) {
    await refused(home, score(`1.0${separator}`.repeat(1e5 + 1)), /g.csv has more than 100000 columns/);
  }
  await refused(home, score("1.0,".repeat(250_000)), /g.csv has more than 100000 columns/);
  await refused(home, score("1.0,".repeat(1e5) + "\n0,1".repeat(2001)), /g.csv has more than 200000000 values/);
  // Just inside the limits, a file is refused for what it holds.
  await refused(home, score("1.0,".repeat(1e5)), /^wavegauge: (?!.*(limit|stack)).{0,600}$/s);
  await refused(
    home,
    score("0,1.0,".repeat(5e4) + "\n" + "1,1.0,".repeat(5e4)),
    /^wavegauge: (?!.*(limit|stack)).{0,600}$/s,
  );
});

Deno.test("a container that expands past its limit is refused by name", async () => {
  using home = scratch();
  const score = (name, data) => ["score", "conical-island/A", home.write(name, data), "--no-report"];
  const sample = (name) => readFileSync(packagePath("test", "inputs", "8-containers", name));
  const members = Array(500).fill(gzipSync("0,1\n".repeat(250_000)));
  await refused(
    home,
    score("g.csv.gz", Buffer.concat([...members, gzipSync("1")])),
    /g.csv.gz expands to more than 500 MB/,
  );

  /** An archive whose first member declares this size. */
  const declaring = (name, size) => {
    const archive = Buffer.from(zipSync({ [name]: new Uint8Array(9) }, { level: 0 }));
    archive.writeUInt32LE(size, archive.indexOf("PK\x01\x02") + 24);
    return archive;
  };
  await refused(home, score("g.npz", declaring("eta.npy", 500e6 + 1)), /g.npz expands to more than 500 MB/);
  await refused(home, score("g.xlsx", declaring("xl/workbook.xml", 100e6 + 1)), /g.xlsx expands to more than 100 MB/);
  const workbook = (cell) => {
    const parts = unzipSync(sample("stamps.xlsx"));
    const row = `<row r="${cell.replace(/\D/g, "")}"><c r="${cell}"><v>1</v></c></row></sheetData>`;
    const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]).replace("</sheetData>", row);
    return zipSync({ ...parts, "xl/worksheets/sheet1.xml": strToU8(sheet) });
  };
  for (const cell of ["E1000001", "XFD1048576"]) {
    await refused(home, score("g.xlsx", workbook(cell)), /g.xlsx has more than 5000000 cells/);
  }
});

Deno.test("a container with too many values, stations or variables is refused by name", async () => {
  using home = scratch();
  const score = (name, data) => ["score", "conical-island/A", home.write(name, data), "--no-report"];
  const { FS } = await h5wasm.ready;
  const hdf5 = (fill) => {
    const file = new h5wasm.File("made", "w");
    fill(file);
    file.close();
    return FS.readFile("made");
  };
  /** A dataset that is never written takes no room. */
  const unwritten = (file, name, shape) => {
    const ones = shape.map(() => 1);
    const options = { shape: ones, chunks: ones, maxshape: shape.map(() => null) };
    file.create_dataset({ name, data: Float32Array.of(0), ...options }).resize(shape);
  };
  const stations = (times, count) =>
    hdf5((file) => (unwritten(file, "time", [times]), unwritten(file, "eta", [times, count])));
  await refused(home, score("g.h5", stations(625_001, 100)), /g.h5: eta has more than 62500000 values/);
  await refused(home, score("g.h5", stations(2, 100_001)), /g.h5: eta has more than 100000 columns/);
  const groups = hdf5((file) => Array.from({ length: 10_001 }, (_, i) => file.create_group(`g${i}`)));
  await refused(home, score("g.h5", groups), /g.h5 has more than 10000 variables and groups/);
});
