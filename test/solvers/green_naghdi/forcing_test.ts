/** A moving bed and a body force, against the linear solutions of the same equations. */
import { Simulation, uniformFaces } from "../../../src/solvers/green_naghdi/mod.ts";
import { assertClose } from "../../assert.ts";

const [LENGTH, DEPTH, GRAVITY, OMEGA, END] = [2.3, 0.8, 9.81, 2.1, 3];
const K = Math.PI / LENGTH;
const Q = (K * DEPTH) ** 2;

Deno.test("waves over a rippling bed converge at second order, and keep the volume", () => {
  const lift = 1e-7;
  for (const dispersion of [true, false]) {
    // For b = B(t) cos kx and α = 1: (1 + q/3) η″ + ghk²η = (1 − q/6) B″, with q = 0 in shallow water.
    const q = dispersion ? Q : 0;
    const own = K * Math.sqrt(GRAVITY * DEPTH / (1 + q / 3));
    const exact = lift * (1 - q / 6) / (1 + q / 3) * OMEGA ** 2 * (Math.cos(OMEGA * END) - Math.cos(own * END)) /
      (own ** 2 - OMEGA ** 2);
    const errors = [40, 80, 160].map((cells) => {
      const tank = new Simulation({
        x: uniformFaces(0, LENGTH, LENGTH / cells),
        bed: () => -DEPTH,
        movingBed: (x, _, t) => -DEPTH + lift * (1 - Math.cos(OMEGA * t)) * Math.cos(K * x),
        dispersion,
      });
      tank.advanceTo(END);
      assertClose(tank.volume(), LENGTH * DEPTH, 1e-13);
      return Math.abs(tank.surface(LENGTH / 4) / Math.cos(K * LENGTH / 4) - exact);
    });
    assertClose(errors[2] / lift, 0, 1e-3, `dispersion ${dispersion}`);
    for (const i of [1, 2]) {
      assertClose(Math.log2(errors[i - 1] / errors[i]), 2, 0.35, `order, dispersion ${dispersion}`);
    }
  }
});

Deno.test("a body force tilts the surface by f/g, and is the same as a tilted bed under tilted gravity", () => {
  const force = 1e-4;
  for (const physics of [{ dispersion: false }, { alpha: 1 }, { alpha: 1.159 }]) {
    // The two differ in the cell at each wall, which costs an error of first order.
    const x = uniformFaces(0, LENGTH, LENGTH / 400);
    const tilt = (x) => force / GRAVITY * (x - LENGTH / 2);
    const forced = new Simulation({ x, bed: () => -DEPTH, bodyForce: () => force, ...physics });
    const tilted = new Simulation({ x, bed: (x) => -DEPTH - tilt(x), initial: (x) => ({ eta: -tilt(x) }), ...physics });
    for (const end of [0.5, 1, 2]) {
      [forced, tilted].forEach((tank) => tank.advanceTo(end));
      assertClose(forced.surface(0.3), tilted.surface(0.3) + tilt(0.3), 0.005 * tilt(LENGTH), JSON.stringify(physics));
    }
  }
});
