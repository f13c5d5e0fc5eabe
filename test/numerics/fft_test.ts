import { ComplexFft, RealFft, RealFft2 } from "../../src/numerics/fft.ts";
import { assert, assertClose } from "../assert.ts";

const signal = (n) => Float64Array.from({ length: n }, (_, i) => Math.sin(1 + i * i) + 0.3);

function directSum(values, nx, ny, kx, ky) {
  let re = 0, im = 0;
  values.forEach((value, at) => {
    const angle = -2 * Math.PI * (kx * (at % nx) / nx + ky * Math.floor(at / nx) / ny);
    re += value * Math.cos(angle);
    im += value * Math.sin(angle);
  });
  return [re, im];
}

Deno.test("RealFft and RealFft2 agree with the direct sum and invert", () => {
  for (const [nx, ny] of [[4, 1], [8, 1], [64, 1], [4, 2], [16, 8]]) {
    const fft = ny === 1 ? new RealFft(nx) : new RealFft2(nx, ny);
    const values = signal(nx * ny), spectrum = new Float64Array((nx + 2) * ny), back = new Float64Array(nx * ny);
    fft.forward(spectrum, values);
    for (let ky = 0; ky < ny; ky++) {
      for (let kx = 0; kx <= nx / 2; kx++) {
        directSum(values, nx, ny, kx, ky).forEach((part, i) =>
          assertClose(spectrum[ky * (nx + 2) + 2 * kx + i], part, 1e-11)
        );
      }
    }
    fft.inverse(back, spectrum);
    back.forEach((value, i) => assertClose(value, values[i], 1e-14));
  }
});

Deno.test("ComplexFft refuses a size that is not a power of two", () => {
  assert.throws(() => new ComplexFft(12), /power of two/);
});
