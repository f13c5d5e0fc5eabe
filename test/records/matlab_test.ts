import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package.ts";
import { bytesInMemory, bytesOfDescriptor } from "../../src/records/binary.ts";
import { parseCsv } from "../../src/records/csv.ts";
import { listMatlab } from "../../src/records/matlab.ts";
import { assert, assertClose } from "../assert.ts";
import { RECORDS } from "../support.ts";

const input = (path) => packagePath("test", "inputs", path);

Deno.test("listMatlab() gives what SciPy wrote, compressed or not", () => {
  const clean = parseCsv(readFileSync(input("clean/gauges.csv"), "utf8"));
  for (const name of ["gauges.mat", "vectors.mat"]) {
    const variables = listMatlab(bytesInMemory(readFileSync(input(`8-containers/${name}`))), name);
    for (const [column, values] of Object.entries(clean)) {
      const variable = variables.find(({ name }) => name === column);
      assert.deepEqual(variable.shape, [1, 207]);
      variable.read().forEach((value, i) => assertClose(value, values[i], 1e-6));
    }
    if (name === "vectors.mat") assert.throws(() => variables[0].read(), /note is no array of real numbers/);
  }
});

Deno.test("listMatlab() reads SWASH's blocks from a descriptor as SciPy does", { ignore: !RECORDS }, () => {
  const descriptor = openSync(join(RECORDS, "model-runs/swash/synolakis-runup-breaking/fields.mat"), "r");
  const variables = listMatlab(bytesOfDescriptor(descriptor), "fields.mat");
  const sum = variables.flatMap(({ read }) => [...read()]).reduce((total, value) => total + (value || 0), 0);
  closeSync(descriptor);
  assert.deepEqual([variables.length, variables[1].name], [229, "Watlev_000000_044"]);
  assertClose(sum, 1630.3536427782687, 1e-8);
});
