import { DirichletNeumann, flatBed, PeriodicGrid } from "../../../src/solvers/spectral/mod.ts";
import { linearWavenumber, solitaryWave, steadyWave } from "../../../src/solvers/spectral/mod.ts";
import { assert, assertClose } from "../../assert.ts";

Deno.test("steadyWave() has Stokes's speed in deep water", () => {
  const e = 0.05, wave = steadyWave({ height: 2 * e, depth: Infinity, wavelength: 2 * Math.PI, gravity: 1 });
  assertClose(wave.speed, 1 + e ** 2 / 2 + e ** 4 / 8, e ** 6);
});

Deno.test("steadyWave() obeys both surface conditions in finite depth", () => {
  const wave = steadyWave({ height: 0.11, depth: 0.4, period: 1.7 });
  assertClose(wave.wavelength / wave.speed, 1.7, 1e-10, "period");
  assertClose(wave.at(0).eta - wave.at(wave.wavelength / 2).eta, 0.11, 1e-13, "height");
  const grid = new PeriodicGrid({ length: wave.wavelength, points: 64 });
  const eta = grid.sample((x) => wave.at(x).eta), xi = grid.sample((x) => wave.at(x).xi);
  assertClose(eta.reduce((a, b) => a + b) / 64, 0, 1e-13, "mean level");
  const flux = new DirichletNeumann(grid, flatBed(grid, 0.4), 10).flux(eta, xi);
  const head = ({ eta, u, w }) => ((u - wave.speed) ** 2 + w * w) / 2 + 9.81 * eta;
  grid.sample((x) => x).forEach((x, i) => {
    assertClose(head(wave.at(x)), head(wave.at(0)), 1e-11, "Bernoulli's constant");
    assertClose(flux[i], -wave.speed * (wave.at(x + 1e-5).eta - wave.at(x - 1e-5).eta) / 2e-5, 1e-6, "flux");
  });
});

Deno.test("solitaryWave() has the speed of Laitone's series at small height", () => {
  const e = 0.04, wave = solitaryWave({ height: 0.7 * e, depth: 0.7 });
  assertClose(wave.speedOverTrough ** 2 / (9.81 * 0.7), 1 + e - e ** 2 / 20 - 3 * e ** 3 / 70, e ** 4 / 10);
});

Deno.test("steadyWave() refuses waves that do not exist", () => {
  assert.throws(() => steadyWave({ height: 1, depth: Infinity, wavelength: 6 }), /highest wave/);
  assert.throws(() => solitaryWave({ height: 0.9, depth: 1 }), /highest wave/);
  assert.throws(() => steadyWave({ height: 0.1, depth: 1, period: -1 }), /positive/);
  assert.throws(() => steadyWave({ height: 0.1, depth: 1 }), /either/);
});

Deno.test("linearWavenumber() solves the dispersion relation at every depth", () => {
  for (const depth of [1e-3, 0.3, 2, 40, Infinity]) {
    const k = linearWavenumber(2, depth);
    assertClose(9.81 * k * Math.tanh(k * depth), 4, 1e-13);
  }
});
