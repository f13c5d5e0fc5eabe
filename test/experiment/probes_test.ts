/** The probes, on fields whose answers are known. */
import { defineExperiment } from "../../src/experiment/experiment.ts";
import { recordFlow } from "../../src/experiment/flow.ts";
import { evenly, tablesOf } from "../../src/experiment/probes.ts";
import { Reducer } from "../../src/experiment/reducer.ts";
import { assert, assertClose } from "../assert.ts";

const STILL = { domain: { x: [0, 10] }, depth: 1, bed: () => -1, sides: { left: "wall", right: "wall" }, duration: 6 };

/** A flow that follows a formula, by uneven steps. */
function flowOf(surface, start = 0, more = {}) {
  return {
    time: start,
    advanceTo(end, observe) {
      for (let n = 0; this.time < end; n++) {
        this.time = Math.min(end, this.time + 0.003 * (1 + n % 3));
        this.moved?.();
        observe();
      }
    },
    surface(x, y) {
      return surface(x, y, this.time);
    },
    ...more,
  };
}

const wave = (x, y, t) => 0.3 + (0.1 + 0.02 * x + 0.01 * y) * Math.cos(x - Math.PI * t);

Deno.test("gauges, profiles and wave heights are those of the field, in the declared columns", () => {
  const averaging = { from: 52, period: 2, periods: 2, samples: 200 };
  const experiment = defineExperiment({
    ...STILL,
    start: 50,
    probes: {
      gauges: { kind: "series", interval: 0.25, gauges: [{ name: "a", x: 2 }, { name: "b", x: 7, y: 3 }] },
      profiles: { kind: "profiles", x: [1, 4], times: { late: 55.123, first: 50 } },
      lines: {
        kind: "wave-heights",
        averaging,
        axis: "y",
        positions: [0, 5],
        columns: { h: { of: "height", at: 1 }, a: { of: "amplitude", at: 4 }, m: { of: "level" } },
      },
    },
  });
  for (const [sampling, tolerance] of [[undefined, 1e-12], ["between-steps", 5e-5]]) {
    const tables = recordFlow(experiment, flowOf(wave, 50, { sampling }));
    const { gauges, profiles, lines } = tables;
    for (const [name, { columns }] of Object.entries(tablesOf(experiment))) {
      assert.deepEqual(Object.keys(tables[name]).sort(), Object.keys(columns).sort());
    }
    assert.deepEqual(gauges.t, evenly(50, 56, 25));
    gauges.t.forEach((t, i) => assertClose(gauges.b[i], wave(7, 3, t), tolerance));
    assertClose(profiles.late[1], wave(4, 0, 55.123), 1e-12);
    assertClose(profiles.first[0], wave(1, 0, 50), 1e-12);
    assertClose(lines.h[1], 2 * 0.17, 1e-4);
    assertClose(lines.a[0], 0.18, 1e-4);
    assertClose(lines.m[1], 0.3, 1e-12);
  }
  assert.deepEqual(tablesOf(experiment).lines.levels, ["m"]);
});

Deno.test("the shoreline and run-up follow the sea on either side, and pass over a pond", () => {
  for (const seaward of [1, -1]) {
    const x = evenly(-4.95, 4.95, 100);
    const bed = x.map((x) => -0.1 * seaward * x);
    const level = (t) => 0.2 * Math.sin(t);
    const cells = {
      bed,
      depth: [],
      along: () => x.map((_, k) => k),
      interpolate: (at, _, value) => value(Math.round((at + 4.95) / 0.1)),
    };
    const flow = flowOf(() => NaN, 0, {
      cells,
      moved() {
        bed.forEach((z, k) => cells.depth[k] = Math.max(z > 0.45 ? 0.02 : 0, level(this.time) - z));
      },
    });
    flow.moved();
    const { edge, runup } = recordFlow(
      defineExperiment({
        ...STILL,
        features: ["shoreline"],
        wetDepth: 0.004,
        probes: {
          edge: { kind: "series", interval: 0.5, gauges: [], shoreline: "level" },
          runup: {
            kind: "runup",
            axis: { name: "y" },
            column: "highest",
            transects: [{ at: 0, from: [seaward, 0], to: [-4 * seaward, 0] }],
            wetDepth: 0.03,
          },
        },
      }),
      flow,
    );
    edge.t.forEach((t, i) => assertClose(edge.level[i], level(t), 1e-9, `t = ${t}`));
    assertClose(runup.highest[0], 0.2 - 0.03, 1e-5);
  }
});

Deno.test("a reading whose time the field passed over is left out, and not taken late", () => {
  const field = { time: 0, surface: () => field.time };
  const averaging = { from: 0, period: 1, periods: 1, samples: 4 };
  const probes = {
    profiles: { kind: "profiles", x: [0], times: { met: 1, missed: 1.5, never: 9 } },
    heights: { kind: "wave-heights", averaging, axis: "x", positions: [0], columns: { h: { of: "height" } } },
  };
  const reducer = new Reducer({ probes, duration: 9 }, field, { slack: 0.05 });
  for (field.time of [0.5, 1.02, 2]) reducer.observe();
  assert.deepEqual(reducer.tables(), { profiles: { x: [0], met: [1.02] } });
});

Deno.test("only a flow that cannot break stops after the breaking crest", () => {
  const experiment = defineExperiment({
    ...STILL,
    breaksAfter: { gauge: "g", level: 0.5, delay: 0.45 },
    probes: { gauges: { kind: "series", interval: 0.1, gauges: [{ name: "g", x: 1 }] } },
  });
  const pulses = (_x, _y, t) => 0.4 * Math.exp(-20 * (t - 1) ** 2) + Math.exp(-20 * (t - 3) ** 2);
  const end = (endsAtBreaking) => recordFlow(experiment, flowOf(pulses, 0, { endsAtBreaking })).gauges.t.at(-1);
  assert.deepEqual([end(true), end(false)], [3.5, 6]);
});

Deno.test("a flow that keeps another clock, or has no cells for a shoreline, is refused by name", () => {
  const series = { kind: "series", interval: 1, gauges: [] };
  const experiment = defineExperiment({ ...STILL, probes: { series } });
  assert.throws(() => recordFlow(experiment, flowOf(wave, 3)), /time is 3 where it should be 0/);
  assert.throws(() => recordFlow(experiment, flowOf(wave, 0, { advanceTo() {} })), /time is 0 where it should be 1/);
  const beach = { ...STILL, features: ["shoreline"], wetDepth: 1e-3, probes: { edge: { ...series, shoreline: "z" } } };
  assert.throws(() => recordFlow(defineExperiment(beach), flowOf(wave)), /gives none/);
});

Deno.test("an experiment that contradicts itself is refused by name", () => {
  const series = { kind: "series", interval: 1, gauges: [{ name: "far", x: 11 }] };
  for (
    const [change, message] of [
      [{ domain: { x: [1, 0] } }, /domain/],
      [{ duration: NaN }, /duration/],
      [{ probes: { series } }, /gauge "far" lies outside/],
      [{ probes: { edge: { ...series, shoreline: "z" } } }, /"edge" needs the feature "shoreline"/],
    ]
  ) assert.throws(() => defineExperiment({ ...STILL, probes: {}, ...change }), message);
});
