import { cnoidalWave, kdvStepper } from "../../../src/solvers/kdv/mod.ts";
import { assertClose } from "../../assert.ts";

Deno.test("kdvStepper() carries a cnoidal wave unchanged at its exact speed, with an error of fourth order", () => {
  const depth = 0.1, height = 0.02, mode = cnoidalWave(depth, height), time = 20;
  // A soliton on a trough that lies 1/(πκ) of its height below the mean level.
  const kappa = Math.sqrt(3 * height / (4 * depth ** 3));
  const speed = Math.sqrt(depth) * (1 + height / (2 * depth) * (1 - 3 / (Math.PI * kappa)));
  const [coarse, fine] = [400, 800].map((steps) => {
    const modes = Float64Array.from({ length: 258 }, (_, i) => i > 0 && i % 2 === 0 ? mode(i / 2) : 0);
    const step = kdvStepper(depth, 256, time / steps, 0.3);
    for (let n = 0; n < steps; n++) step(modes);
    const turn = (speed - 0.3) * time;
    return Math.hypot(modes[2] / mode(1) - Math.cos(turn), modes[3] / mode(1) + Math.sin(turn));
  });
  assertClose(fine, 0, 1e-7);
  assertClose(Math.log2(coarse / fine), 4.5, 0.7);
});
