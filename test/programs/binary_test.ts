/** The readers of SELAFIN and of `.sww`, on files that are cut, foreign or damaged at random. */
import * as fc from "fast-check";
import { InputError } from "../../src/errors.ts";
import { openRecordFile } from "../../src/programs/anuga/netcdf.ts";
import { readSww } from "../../src/programs/anuga/output.ts";
import { cornerMesh } from "../../src/programs/fields/triangles.ts";
import { openSelafin } from "../../src/programs/telemac/selafin.ts";
import { bytesInMemory } from "../../src/records/binary.ts";
import { assert } from "../assert.ts";
import { RUN_FOLDERS, selafinBytes, swwBytes, writeRun } from "../fixtures/run_folders.ts";
import { scratch } from "../support.ts";

const FLOW = { x: [0, 1, 2], y: [0, 1], times: [0, 0.5], bed: () => -1, level: (x, _, t) => x * t };

const READERS = {
  "a.slf": [selafinBytes(FLOW), (source) => {
    const { x, y, corners, times, variables, read } = openSelafin(source, "a.slf");
    cornerMesh(x, y, corners, "a.slf").around(0.5, 0.5);
    return times.flatMap((_, step) => variables.map((_, variable) => read(step, variable))).at(-2);
  }],
  "a.sww": [swwBytes(FLOW), (source) => {
    const { fields } = readSww(openRecordFile(source, "a.sww"), "a.sww");
    fields.mesh.around(0.5, 0.5);
    return fields.times.map((_, step) => fields.depthAt(step)).at(-1);
  }],
};

for (const [file, [whole, read]] of Object.entries(READERS)) {
  const attempt = (bytes) => {
    try {
      return read(bytesInMemory(bytes));
    } catch (error) {
      assert.ok(error instanceof InputError && error.message.includes(file), error.stack);
      return "refused";
    }
  };

  Deno.test(`${file} is refused by name wherever it is cut inside a step or its header`, () => {
    assert.ok(Math.max(...attempt(whole)) > 1.8);
    const kept = Array.from(whole, (_, length) => length).filter((length) =>
      attempt(whole.subarray(0, length)) !== "refused"
    );
    // SELAFIN does not count its steps, so a file that ends between two is whole.
    assert.equal(kept.length, file === "a.slf" ? 2 : 0);
  });

  Deno.test(`${file} with random damage is read or refused by name`, () => {
    const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), byte), { minLength: 1, maxLength: 6 });
    const property = fc.property(damage, (changes) => {
      const bytes = Uint8Array.from(whole);
      for (const [at, value] of changes) bytes[at] = value;
      attempt(bytes);
    });
    fc.assert(property, { seed: 20, numRuns: 3000 });
  });
}

Deno.test("SELAFIN is read in double precision and in little-endian order, with its origin and date", () => {
  const record = (values) => [Int32Array.of(values.byteLength), values, Int32Array.of(values.byteLength)];
  const text = (words, length) => new TextEncoder().encode(words.padEnd(length));
  const parts = [
    text("title", 80),
    Int32Array.of(1, 0),
    text("FOND", 32),
    Int32Array.of(1, 0, 100, 200, 0, 0, 0, 0, 0, 1),
    new Int32Array(6),
    Int32Array.of(1, 3, 3, 1),
    Int32Array.of(1, 2, 3),
    Int32Array.of(1, 2, 3),
    ...[[0, 1, 0], [0, 0, 1], [0.1], [7, 8, 9]].map((values) => Float64Array.from(values)),
  ].flatMap(record);
  const bytes = Uint8Array.from(parts.flatMap(({ buffer }) => [...new Uint8Array(buffer)]));
  const { x, y, times, variables, read } = openSelafin(bytesInMemory(bytes), "a.slf");
  assert.deepEqual([[...x], [...y], times, variables, [...read(0, 0)]], [[100, 101, 100], [200, 200, 201], [0.1], [
    "FOND",
  ], [7, 8, 9]]);
});

Deno.test("score refuses an empty, cut or foreign field file by name, with status 2", async () => {
  using home = scratch();
  for (const [program, file] of [["telemac", "my results.slf"], ["anuga", "run.sww"], ["swash", "f.mat"]]) {
    writeRun(home, program, program, FLOW);
    const whole = RUN_FOLDERS[program](FLOW)[file];
    for (const bytes of [new Uint8Array(), whole.subarray(0, -7), new Uint8Array(999).fill(0x89)]) {
      home.write(`${program}/${file}`, bytes);
      const { err } = await home.run(2, ["score", "conical-island/A", program]);
      assert.ok(err.includes(file), err);
    }
  }
});
