import { maxAbs } from "../../../src/numerics/vectors.ts";
import { finiteElementFlux } from "../../../src/solvers/finite_element/mod.ts";
import { assert, assertClose } from "../../assert.ts";

/** The relative error for the potential cosh z cos y under the surface z = 2.5 + 0.2 sin x + 0.1 cos y. */
function solve(m) {
  const sample = (f) =>
    Float64Array.from({ length: m * m }, (_, i) => {
      const x = 2 * Math.PI * (i % m) / m, y = 2 * Math.PI * Math.floor(i / m) / m;
      return f(y, 2.5 + 0.2 * Math.sin(x) + 0.1 * Math.cos(y));
    });
  const { flux, cycles } = finiteElementFlux(sample((_, z) => z), sample((y, z) => Math.cosh(z) * Math.cos(y)), m / 2);
  const exact = sample((y, z) => Math.sinh(z) * Math.cos(y) - 0.1 * Math.sin(y) ** 2 * Math.cosh(z));
  return { error: maxAbs(flux.map((value, i) => value - exact[i])) / maxAbs(exact), cycles };
}

Deno.test("finiteElementFlux() converges at fourth order or better, in a number of cycles that does not grow", () => {
  const [coarse, fine] = [16, 32].map(solve);
  assertClose(fine.error, 0, 1e-3);
  assert.ok(Math.log2(coarse.error / fine.error) > 3.5);
  assert.ok(fine.cycles < 1.5 * coarse.cycles);
});
