import { CASES } from "../../cases/mod.ts";
import { matrixOf } from "../../src/report/matrix.ts";
import { assert } from "../assert.ts";

const { default: definition } = await CASES["synolakis-runup"]();

function run(model, condition, error, rest = {}) {
  const check = {
    quantity: "q",
    reference: 0,
    tolerance: 2,
    evidence: "measured",
    status: error > 2 ? "fail" : "pass",
  };
  return { model, condition, role: "main", quantities: { q: error }, checks: [check], tables: {}, ...rest };
}

Deno.test("a cell has a model's worst verdict and error, or the reason that it has none", () => {
  const runs = [
    run("green-naghdi", "analytic", 1),
    run("green-naghdi", "breaking", 3),
    run("green-naghdi", "breaking", 99, { overrides: { spacing: 1 } }),
    run("frictionless", "breaking", 9),
    run("mine", "breaking", 0.5, { outside: true }),
  ];
  const { columns, rows } = matrixOf([{ id: "beach", definition, runs }, { id: "other", runs }]);
  const cells = Object.fromEntries(columns.map(({ id }, i) => [id, rows[0].cells[i]]));
  assert.equal(rows.length, 1);
  assert.deepEqual(cells["green-naghdi"], { kind: "judged", verdict: "fail", used: 1.5, conditions: undefined });
  assert.deepEqual(cells.mine, { kind: "judged", verdict: "pass", used: 0.25, conditions: ["breaking"] });
  assert.deepEqual(cells["shallow-water"], { kind: "not-run" });
  assert.match(cells["dirichlet-neumann"].reason, /shoreline/);
  assert.ok(!cells.frictionless);
});
