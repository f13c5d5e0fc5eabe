/** Audits a standing wave by stepping its start in conformal variables, which share nothing with boundary integrals. */
import { messageOf, Unmeasurable } from "../../src/errors.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { atMaximum, throughPoints } from "../../src/measure/extremum.ts";
import { duration, requirePeriodicGrid } from "../../src/measure/grid_table.ts";
import { mean } from "../../src/measure/statistics.ts";
import { maxAbs, norm } from "../../src/numerics/vectors.ts";
import { ConformalEuler, fromGraph, type Graph, SpectralGrid } from "../../src/solvers/conformal/mod.ts";
import { linearPeriod, LISTED, type Problem } from "./model.ts";

/** The state after a time, on a grid that is doubled until the top of its spectrum is empty. */
function evolve(p: Problem, start: Graph, time: number): { euler: ConformalEuler; state: Float64Array } {
  const finest = p.tension > 0 ? 512 : 4096;
  for (let points = 128;; points *= 2) {
    const euler = new ConformalEuler(new SpectralGrid(points), p);
    const fastest = 0.8 * points + 2 * Math.sqrt(p.tension * (points / 2) ** 3);
    try {
      const state = fromGraph(euler, start), eta = euler.eta(state);
      euler.advance(state, time, 40 + Math.ceil(time * fastest / 5));
      if (points === finest || maxAbs(eta.subarray(points * 0.625)) < 1e-11 * norm(eta)) return { euler, state };
    } catch (error) {
      throw new Unmeasurable(`the start cannot be stepped: ${messageOf(error)}`);
    }
  }
}

function measureWave(m: Measurement<Problem>): void {
  const p = m.problem;
  m.put("period/quarter", () => duration(m.column("crest", "t"), 10));
  m.put("period", () => 4 * m.get("period/quarter"));
  m.put("c1", () => {
    const x = m.column("start", "x");
    return mean(m.column("start", "phi").map((phi, j) => phi * Math.cos(x[j])));
  });
  m.put("level", () => mean(m.column("start", "eta")));
  m.putAll(["rest", "height"], () => {
    requirePeriodicGrid(m.column("start", "x"));
    const start = { eta: m.column("start", "eta"), phi: m.column("start", "phi") };
    const { euler, state } = evolve(p, start, m.get("period/quarter")), { eta } = euler.surface(state);
    return [norm(euler.phi(state).subarray(2)) / Math.abs(m.get("c1")), Math.abs(eta[eta.length / 2] - eta[0]) / 2];
  });
  if (m.condition === "highest") return;
  m.put("c1/error", () => Math.abs(m.get("c1") / p.c1 - 1));
  if (m.condition === "capillary") {
    m.put("period/coefficient", () => (m.get("period") / linearPeriod(p) - 1) / p.c1 ** 2);
  }
}

/** c₇/c₁ and the other c_k/c₁³, extrapolated to c₁ = 0. Of the two mirror branches, that with c₇/c₁ > 0 is reported. */
function measureMixed(m: Measurement<Problem>): void {
  for (const k of LISTED.slice(1)) {
    m.put(`ratio/c${k}`, () => {
      const c1 = m.column("branch", "c1"),
        side = [5, 7, 9].includes(k) ? Math.sign(m.column("branch", "c7")[0] / c1[0]) : 1;
      if (c1.length > 8) throw new Unmeasurable("the extrapolation takes at most eight waves");
      const ratios = m.column("branch", `c${k}`).map((c, i) => side * c / c1[i] ** (k === 7 ? 1 : 3));
      return throughPoints(c1.map((c) => c * c), ratios, 0);
    });
  }
}

function measureHighest(m: Measurement<Problem>): void {
  m.putAll(["highest/height", "highest/acceleration", "highest/quarter"], () => {
    const [c5, height, acceleration, period] = ["c5", "height", "acceleration", "period"].map((c) =>
      m.column("branch", c)
    );
    const read = atMaximum(c5, height);
    return [read(height), read(acceleration), read(period) / 4];
  });
  for (const c5 of [0.001856, 0.002117, 0.002515, 0.002981]) {
    m.put(`quarter/c5-${c5}`, () => {
      const row = m.column("branch", "c5").findIndex((value) => Math.abs(value - c5) < 1e-9);
      if (row < 0) throw new Unmeasurable(`the branch has no wave with c5 = ${c5}`);
      return m.column("branch", "period")[row] / 4;
    });
  }
}

export function measure(m: Measurement<Problem>): void {
  measureWave(m);
  if (m.condition === "mixed") measureMixed(m);
  if (m.condition === "highest") measureHighest(m);
}
