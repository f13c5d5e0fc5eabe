import { maximum } from "../../../src/measure/statistics.ts";
import {
  gradedFaces,
  GRAVITY,
  recordGauges,
  Simulation,
  solitaryWave,
  uniformFaces,
} from "../../../src/solvers/green_naghdi/mod.ts";
import { assert, assertClose } from "../../assert.ts";

const DEPTH = 0.7;

function worstError(simulation, exact) {
  let worst = 0;
  simulation.grid.forEach((k, x, y) =>
    worst = Math.max(worst, Math.abs(simulation.flow.h[k] + simulation.bed[k] - exact(x, y)))
  );
  return worst;
}

function assertOrder(errors, order, tolerance) {
  for (let i = 1; i < errors.length; i++) {
    assertClose(Math.log2(errors[i - 1] / errors[i]), order, tolerance, `order in ${errors}`);
  }
}

Deno.test("Simulation carries the exact solitary wave across periodic ends at second order", () => {
  const wave = solitaryWave(0.21, DEPTH);
  const errors = [0.1, 0.05, 0.025].map((spacing) => {
    const flume = new Simulation({
      x: uniformFaces(-20, 20, spacing),
      bed: () => -DEPTH,
      initial: (x) => wave.at(x),
      boundaries: { left: "periodic", right: "periodic" },
    });
    const volume = flume.volume();
    flume.advanceTo(40 / wave.speed);
    assertClose(flume.volume(), volume, 1e-11, "volume");
    return worstError(flume, (x) => wave.at(x).eta);
  });
  assertOrder(errors, 2, 0.35);
  assert.ok(errors[2] < 0.005 * 0.21, `error ${errors[2]}`);
});

Deno.test("Simulation gives an oblique standing wave the linear frequency at second order, on a graded grid", () => {
  for (const alpha of [1, 1.159]) {
    const [kx, ky, amplitude] = [Math.PI / 2, Math.PI / 3, 1e-6];
    const kh2 = (kx ** 2 + ky ** 2) * DEPTH ** 2;
    const omega = Math.sqrt(GRAVITY / DEPTH * kh2 * (1 + (alpha - 1) * kh2 / 3) / (1 + alpha * kh2 / 3));
    const errors = [0.125, 0.0625, 0.03125].map((spacing) => {
      const basin = new Simulation({
        x: gradedFaces(0, 2, (x) => spacing * (1 + 0.2 * x)),
        y: uniformFaces(0, 3, spacing),
        bed: () => -DEPTH,
        initial: (x, y) => ({ eta: amplitude * Math.cos(kx * x) * Math.cos(ky * y) }),
        alpha,
      });
      // After an odd number of quarter periods the surface is flat, and an error in phase shows most.
      basin.advanceTo(1.5 * Math.PI / omega);
      return worstError(basin, () => 0) / amplitude;
    });
    assertOrder(errors, 2, 0.4);
    assert.ok(errors[2] < 0.005, `error ${errors[2]}`);
  }
});

Deno.test("Simulation conserves the Green-Naghdi energy of a steep hump over an uneven bed, as the grid is refined", () => {
  const bed = (x, y) => -1 + 0.5 * Math.exp(-((x - 3.4) ** 2 + (y - 2.6) ** 2));
  // E = ∫ g η²/2 + h |u|²/2 + h [(u·∇b − h ∇·u / 2)² + (h ∇·u)² / 12] / 2
  const energy = ({ grid, bed: b, flow: { h, u, v } }, spacing) => {
    let sum = 0;
    grid.forEach((k, x, y) => {
      const difference = (q, stride, at, sign) =>
        ((at > 6 - spacing ? sign * q[k] : q[k + stride]) - (at < spacing ? sign * q[k] : q[k - stride])) /
        (2 * spacing);
      const spread = h[k] * (difference(u, 1, x, -1) + difference(v, grid.row, y, -1));
      const lift = u[k] * difference(b, 1, x, 1) + v[k] * difference(b, grid.row, y, 1);
      sum += GRAVITY * (h[k] + b[k]) ** 2 +
        h[k] * (u[k] ** 2 + v[k] ** 2 + (lift - spread / 2) ** 2 + spread ** 2 / 12);
    });
    return sum;
  };
  const drifts = [0.05, 0.025].map((spacing) => {
    const faces = uniformFaces(0, 6, spacing);
    const initial = (x, y) => ({ eta: 0.4 * Math.exp(-((x - 2.6) ** 2 + (y - 3) ** 2)) });
    const basin = new Simulation({ x: faces, y: faces, bed, initial });
    const before = energy(basin, spacing);
    basin.advanceTo(0.6);
    return Math.abs(energy(basin, spacing) / before - 1);
  });
  assert.ok(drifts[1] < drifts[0] / 3 && drifts[1] < 3e-4, `drifts ${drifts}`);
});

Deno.test("Simulation lets no short wave grow on cells far finer than the depth", () => {
  for (const y of [undefined, uniformFaces(0, 1, 0.1)]) {
    const initial = (x, y) => ({ eta: 1e-6 * Math.sin(4321 * x * (x + y)) });
    const basin = new Simulation({ x: uniformFaces(0, 1, 0.01), y, bed: () => -DEPTH, initial, courant: 0.95 });
    basin.advanceTo(2);
    assertClose(worstError(basin, () => 0), 0, 1e-6, "surface");
  }
});

Deno.test("Simulation makes a solitary wave by paddle, incident side or zone, and lets it out", () => {
  const height = 0.07;
  const wave = solitaryWave(height, DEPTH);
  const at = (x, t) => wave.at(x - wave.speed * (t - 5));
  const makers = {
    paddle: { boundaries: { left: { paddle: (t) => at(0, t).u }, right: "open" } },
    incident: { boundaries: { left: { incident: (t) => at(0, t).eta }, right: "open" } },
    zone: {
      zones: [
        { rate: (x) => 40 * Math.max(0, 1 - x / 5) ** 2, target: (x, _, t) => at(x, t) },
        { rate: (x) => 8 * Math.max(0, x / 8 - 22 / 8) ** 2 },
      ],
    },
  };
  for (const [name, maker] of Object.entries(makers)) {
    const flume = new Simulation({ x: uniformFaces(0, 30, 0.1), bed: () => -DEPTH, ...maker });
    const gauges = recordGauges(flume, 0.02, [{ name: "g", x: 12 }]);
    flume.advanceTo(22, () => gauges.observe());
    // A hydrostatic incident side errs by about (kh)²/3, and this wave has kh of about 1/3.
    assertClose(maximum(gauges.table.g), height, (name === "incident" ? 0.04 : 0.01) * height, `${name}: crest`);
    assertClose(worstError(flume, () => 0), 0, 0.03 * height, `${name}: what is left`);
  }
});
