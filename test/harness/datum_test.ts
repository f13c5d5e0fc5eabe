import { CASES } from "../../cases/mod.ts";
import { isLevel, keyOf } from "../../src/experiment/tables.ts";
import { problemOf } from "../../src/harness/case/resolve_parameters.ts";
import { readOutput } from "../../src/harness/external/read_tables.ts";
import { assert } from "../assert.ts";
import { scratch } from "../support.ts";

/** Every table that a user may hand in. */
const tables = [];
for (const [id, load] of Object.entries(CASES)) {
  const definition = (await load()).default;
  for (const condition of Object.keys(definition.conditions)) {
    const specs = definition.tables(problemOf(definition, condition), condition);
    for (const [name, spec] of Object.entries(specs)) if (spec.kind !== "diagnostic") tables.push({ id, name, spec });
  }
}

/** The first row of a table of ones, read with still water at 0.25. */
async function read(id, name) {
  const { spec } = tables.find((table) => table.id === id && table.name === name);
  const names = Object.keys(spec.columns);
  using home = scratch();
  const file = home.write(`${name}.csv`, [names, names.map(() => 1), names.map(() => 2)].join("\n"));
  const columns = (await readOutput([file], { [name]: spec }, { datum: "0.25" }, new Set()))[name];
  return Object.fromEntries(names.map((column) => [column, columns[column].y[0]]));
}

Deno.test("--datum is subtracted from levels alone", async () => {
  assert.deepEqual(await read("hansen-svendsen", "profile"), { x: 1, height: 1, level: 0.75 });
  assert.deepEqual(await read("conical-island", "gauges"), { t: 1, g6: 0.75, g9: 0.75, g16: 0.75, g22: 0.75 });
  assert.equal((await read("synolakis-runup", "profiles")).t0, 0.75);
  const others = [
    ["conical-island", "runup"],
    ["monai-valley", "runup"],
    ["synolakis-runup", "runup"],
    ["elliptic-shoal", "across"],
    ["elliptic-shoal", "along"],
    ["bragg-reflection", "curve"],
    ["benjamin-feir", "history"],
  ];
  for (const [id, name] of others) assert.deepEqual(new Set(Object.values(await read(id, name))), new Set([1]), id);
});

Deno.test("where a case declares no levels, its series and profiles hold them, apart from run-up", () => {
  const spec = { kind: "profile", columns: { x: "m", eta: "m", runup: "m" } };
  assert.deepEqual(Object.keys(spec.columns).filter((column) => isLevel(spec, column)), ["eta"]);
  assert.ok(!isLevel({ ...spec, kind: "data" }, "eta"));
});

Deno.test("every table that is not a series says what tells its rows apart", () => {
  const lacking = tables.filter(({ spec }) => spec.kind !== "series" && !spec.key && keyOf(spec).length === 0);
  assert.deepEqual([...new Set(lacking.map(({ id, name }) => `${id} ${name}`))], []);
});
