import { CASES } from "../../cases/mod.ts";
import { problemOf, resolveParameters } from "../../src/harness/case/resolve_parameters.ts";
import { solve } from "../../src/harness/case/solve_and_measure.ts";
import { SOLVERS } from "../../src/models/registry.ts";
import { noInput } from "../../src/models/use.ts";
import { Records } from "../../src/records/store.ts";
import { assert } from "../assert.ts";

const all = await Promise.all(Object.values(CASES).map(async (load) => (await load()).default));
const flumes = all.filter(({ experiment }) => experiment);
const byId = Object.fromEntries(all.map((definition) => [definition.id, definition]));
const runs = (model, condition) => model !== undefined && model.conditions?.includes(condition) !== false;

Deno.test("on every flume and basin each solver runs or gives a reason, and never both", () => {
  assert.ok(flumes.length >= 15);
  for (const { id, conditions, models, unsuited } of flumes) {
    for (const solver of SOLVERS) {
      for (const condition of Object.keys(conditions)) {
        // A control must fail, so it stays off the conditions that it would pass.
        if (models[solver.id]?.role === "control" && !runs(models[solver.id], condition)) continue;
        const reason = unsuited[solver.id]?.[condition];
        assert.equal(runs(models[solver.id], condition), !reason, `${id}/${condition}/${solver.id}`);
        assert.doesNotMatch(reason ?? "", /implement|support/i);
      }
    }
  }
});

Deno.test("every experiment is described without records, and has one main model whose defaults are within their limits", () => {
  for (const definition of flumes) {
    for (const condition of Object.keys(definition.conditions)) {
      assert.ok(definition.experiment(problemOf(definition, condition), condition, noInput));
      const models = Object.entries(definition.models).filter(([, model]) => runs(model, condition));
      assert.equal(models.filter(([, { role }]) => role === "main").length, 1, `${definition.id}/${condition}`);
      for (const [name, model] of models) {
        const { parameters } = resolveParameters(definition, condition, model);
        for (const [key, { min = -Infinity, max = Infinity }] of Object.entries(model.parameters)) {
          const where = `${definition.id}/${condition}/${name}: ${key}`;
          assert.ok(!(parameters[key] < min || parameters[key] > max), where);
          assert.ok(!(key in definition.parameters), where);
        }
      }
    }
  }
});

Deno.test("α and the velocity level are recorded on every case, and reach the equations", async () => {
  for (const { id, models } of flumes) {
    assert.ok(!models["green-naghdi"] || "alpha" in models["green-naghdi"].parameters, id);
    assert.ok(!models.funwave || "velocity-level" in models.funwave.parameters, id);
  }
  const period = async (model, settings) => {
    const { parameters } = resolveParameters(byId.sloshing, "free-small", byId.sloshing.models[model], settings);
    const { t, wall } = (await solve(byId.sloshing, "free-small", model, parameters, new Records())).gauges;
    const falls = t.flatMap((time, i) =>
      wall[i] > 0 && wall[i + 1] <= 0 ? [time + (t[i + 1] - time) * wall[i] / (wall[i] - wall[i + 1])] : []
    );
    return (falls.at(-1) - falls[0]) / (falls.length - 1) * Math.sqrt(9.8 * 0.05) / 0.2;
  };
  // Periods over a long wave's, from each dispersion relation at kh = π/2.
  const q = (Math.PI / 2) ** 2;
  const oneLayer = (level) =>
    Math.sqrt((1 - (level ** 2 / 2 + level) * q) / (1 - (level ** 2 / 2 + level + 1 / 3) * q));
  for (
    const [model, settings, exact] of [
      ["green-naghdi", { alpha: "1" }, Math.sqrt(1 + q / 3)],
      ["green-naghdi", {}, Math.sqrt((1 + 1.159 * q / 3) / (1 + 0.159 * q / 3))],
      ["funwave", {}, oneLayer(-0.531)],
      ["funwave", { "velocity-level": "moving" }, oneLayer(Math.sqrt(0.2) - 1)],
    ]
  ) {
    const found = await period(model, settings);
    assert.ok(Math.abs(found / exact - 1) < 1e-3, `${model} ${JSON.stringify(settings)}: ${found} for ${exact}`);
  }
});

Deno.test("a solver is skipped, with its reason, once a setting takes the experiment beyond its equations", async () => {
  const beach = byId["composite-beach"];
  const { parameters } = resolveParameters(beach, "A", beach.models["two-layer"], { height: "0.5" });
  await assert.rejects(solve(beach, "A", "two-layer", parameters, new Records()), {
    name: "Unavailable",
    message: /overturn/,
  });
});
