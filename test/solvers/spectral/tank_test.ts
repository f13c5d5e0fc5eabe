import { fitHarmonics } from "../../../src/measure/harmonics.ts";
import { tail } from "../../../src/measure/series.ts";
import * as spectral from "../../../src/solvers/spectral/mod.ts";
import { assertClose } from "../../assert.ts";

const amplitude = (table, name, period) =>
  fitHarmonics(tail({ x: table.t, y: table[name] }, 3 * period), [1 / period]).amplitudes[0];

for (const hinge of [undefined, 0.6]) {
  Deno.test(`waveTank() makes and absorbs the wave of linear ${hinge ? "flap" : "piston"} theory`, () => {
    const period = 1.2, omega = 2 * Math.PI / period, k = spectral.linearWavenumber(omega, 1), stroke = 1e-4;
    const position = Array.from(
      { length: 3000 },
      (_, i) => stroke * Math.tanh((i / 200) ** 2) * Math.tanh(((3000 - i) / 200) ** 2) * Math.sin(omega * i * 0.02),
    );
    const tank = spectral.waveTank({
      length: 18,
      depth: 1,
      order: 2,
      modes: 128,
      step: period / 24,
      wavemaker: { hinge, stroke: spectral.sampledStroke(position, 0.02, 3) },
      beach: { start: 7, strength: 1 },
    });
    // A reflection would show as a difference between gauges a quarter of a wavelength apart.
    const table = tank.record({ a: 4, b: 4 + Math.PI / (2 * k), c: 4 + Math.PI / (4 * k) }, 24 * 40);
    for (const name of ["a", "b", "c"]) {
      assertClose(amplitude(table, name, period) / stroke / spectral.paddleTransfer(k, 1, hinge), 1, 0.005, name);
    }
  });
}

Deno.test("runFlume() delivers the incident wave over a flat bed, with no reflection", () => {
  const gauges = { a: 1, b: 1.4, c: 1.8, d: 2.2 };
  const options = { length: 4, depth: () => 0.5, height: 0.002, period: 1.6, gauges, duration: 30 };
  const table = spectral.runFlume({ ...options, order: 2, modes: 64, stepsPerPeriod: 32 });
  for (const name of Object.keys(gauges)) assertClose(amplitude(table, name, 1.6) / 0.001, 1, 0.003, name);
});
