import { difference, maxAbs } from "../../../src/numerics/vectors.ts";
import {
  ConformalEuler,
  conformalLabels,
  fromGraph,
  SpectralGrid,
  stokesWave,
  toGraph,
} from "../../../src/solvers/conformal/mod.ts";
import { assertClose } from "../../assert.ts";

const sample = (n, f) => Float64Array.from({ length: n }, (_, j) => f(2 * Math.PI * j / n));
const graph = {
  eta: sample(32, (x) => 0.08 * Math.cos(x) + 0.02 * Math.sin(2 * x)),
  phi: sample(32, (x) => 0.1 * Math.sin(x + 1)),
};

Deno.test("toGraph() undoes fromGraph()", () => {
  const euler = new ConformalEuler(new SpectralGrid(128), { depth: 0.8, tension: 0 });
  const back = toGraph(euler, fromGraph(euler, graph), 32);
  assertClose(maxAbs(difference(back.eta, graph.eta)) + maxAbs(difference(back.phi, graph.phi)), 0, 1e-13);
});

Deno.test("ConformalEuler conserves energy, mass and momentum over a bed, with surface tension", () => {
  const euler = new ConformalEuler(new SpectralGrid(128), { depth: 0.8, tension: 0.05 });
  const state = fromGraph(euler, graph), before = euler.invariants(state);
  euler.advance(state, 2, 100);
  for (const name of ["energy", "mass", "momentum"]) {
    assertClose(euler.invariants(state)[name], before[name], 1e-12, name);
  }
});

Deno.test("stokesWave() has Stokes's speed in deep water, and travels unchanged over a bed", () => {
  const sinusoid = (height) => (k) => k === 1 ? height / 4 : 0;
  assertClose(stokesWave(30, 0.04, 64, sinusoid).speed, Math.sqrt(1 + 0.02 ** 2 + 0.02 ** 4 / 2), 1e-9);
  const { euler, state, speed } = stokesWave(0.6, 0.15, 128, sinusoid), before = toGraph(euler, state, 16).eta;
  euler.advance(state, Math.PI / 2 / speed, 60);
  assertClose(maxAbs(toGraph(euler, state, 16).eta.map((eta, j) => eta - before[(j + 12) % 16])), 0, 1e-10);
});

Deno.test("conformalLabels() recovers a known map from a relabelled trochoid", () => {
  // The trochoid (α + a sin α, a cos α) is conformal in α. Here it is traced by α = σ + 0.3 sin σ.
  const label = (sigma) => sigma + 0.3 * Math.sin(sigma), a = 0.4;
  const curve = (sigma) => {
    const alpha = label(sigma), rate = 1 + 0.3 * Math.cos(sigma);
    const shiftSlope = rate * (1 + a * Math.cos(alpha)) - 1, etaSlope = -rate * a * Math.sin(alpha);
    return { shift: alpha + a * Math.sin(alpha) - sigma, eta: a * Math.cos(alpha), shiftSlope, etaSlope };
  };
  const alpha = sample(64, (x) => x), b = conformalLabels(new SpectralGrid(64), curve);
  assertClose(maxAbs(b.map((value, j) => label(alpha[j] + value) - alpha[j])), 0, 1e-13);
});
