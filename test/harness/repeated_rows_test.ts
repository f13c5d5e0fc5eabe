import { distinctRows } from "../../src/harness/external/repeated_rows.ts";
import { assert } from "../assert.ts";

const spec = { description: "", kind: "profile", columns: { x: "", a: "", b: "", c: "" } };
const sheet = { file: "p.csv", lines: Uint32Array.of(2, 3, 4) };
const twice = () => ({
  x: Float64Array.of(0, 1, 1),
  ...Object.fromEntries([..."abc"].map((name) => [name, Float64Array.of(5, 6, 6)])),
});

Deno.test("a place that is given twice is refused if any one column differs, and dropped if none does", () => {
  assert.deepEqual(distinctRows(sheet, twice(), spec, new Set()), [0, 1]);
  for (const name of "abc") {
    const table = twice();
    table[name][2] = 7;
    assert.throws(() => distinctRows(sheet, table, spec, new Set()), /x = 1 is given twice .* lines 3 and 4/);
  }
});
