import { exponentialStepper } from "../../src/numerics/exponential.ts";
import { DOP853, DOPRI5, RK4, rungeKutta } from "../../src/numerics/runge_kutta.ts";
import { assertClose } from "../assert.ts";

// z′ = λz + z², with z(0) = 1/2, has 1/z = (2 + 1/λ) exp(−λt) − 1/λ. Here λ = 2i.
const END = 2;
const square = (out, [x, y]) => out.set([x * x - y * y, 2 * x * y]);
function error([x, y]) {
  const c = Math.cos(2 * END), s = Math.sin(2 * END);
  const re = 2 * c - 0.5 * s, im = -2 * s - 0.5 * c + 0.5;
  return Math.hypot(x - re / (re * re + im * im), y + im / (re * re + im * im));
}

function observedOrder(makeStep, steps) {
  const [coarse, fine] = [steps, 2 * steps].map((n) => {
    const z = Float64Array.of(0.5, 0), step = makeStep(END / n);
    for (let i = 0; i < n; i++) step(z, END / n);
    return error(z);
  });
  return Math.log2(coarse / fine);
}

Deno.test("rungeKutta() has the order of each tableau", () => {
  const rate = (out, [x, y]) => out.set([x * x - y * y - 2 * y, 2 * x * y + 2 * x]);
  for (const [tableau, order, steps] of [[RK4, 4, 64], [DOPRI5, 5, 128], [DOP853, 8, 16]]) {
    assertClose(observedOrder(() => rungeKutta(tableau, 2, rate), steps), order, 0.3, `order ${order}`);
  }
});

Deno.test("exponentialStepper() is of fourth order, and exact for a constant forcing at any step", () => {
  assertClose(observedOrder((dt) => exponentialStepper(Float64Array.of(0, 2), dt, square), 64), 4, 0.2);
  const y = Float64Array.of(1, 0);
  exponentialStepper(Float64Array.of(-3, 0), 2, (out) => out.set([6, 0]))(y);
  assertClose(y[0], 2 - Math.exp(-6), 1e-14);
});
