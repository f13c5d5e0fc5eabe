import { Unmeasurable } from "../../src/errors.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { requirePeriodicGrid } from "../../src/measure/grid_table.ts";
import { durationError } from "../../src/measure/history.ts";
import { difference, maxAbs, norm } from "../../src/numerics/vectors.ts";
import { ConformalEuler, SpectralGrid } from "../../src/solvers/conformal/mod.ts";
import { DEEP, labelOf, modulated } from "./overturning.ts";
import { type Problem, translated } from "./torus.ts";
import { DURATION } from "./travelling.ts";

type M = Measurement<Problem>;

/** Compares the evolved fields with the start, moved as a travelling wave would be. */
function measureTravelling(m: M): void {
  for (const name of ["speed", "tension"]) m.put(name, () => m.column("branch", name).at(-1)!);
  m.putAll(["error", "error/pinned", "amplitude/error"], () => {
    const alpha1 = m.column("torus", "alpha1"), width = alpha1.indexOf(alpha1[0], 1), rows = alpha1.length / width;
    requirePeriodicGrid(alpha1.subarray(0, width));
    requirePeriodicGrid(m.column("torus", "alpha2").filter((_, i) => i % width === 0));
    if (!Number.isInteger(rows)) throw new Unmeasurable("the last row of the torus is incomplete");
    const grid = new SpectralGrid(width, rows, m.problem.k);
    const [eta, phi] = ["eta", "phi"].map((name) => grid.analyse(m.column("torus", name)));
    const error = (suffix: string, distance: number): number => {
      const misses = [eta, phi].map((modes, f) =>
        norm(
          difference(grid.synthesise(translated(grid, modes, distance)), m.column("torus", ["eta", "phi"][f] + suffix)),
        )
      );
      return Math.hypot(...misses) / Math.sqrt(2 * grid.points);
    };
    // With ξ(0) pinned, the labels move by the a that solves a = ct + (Hη)(−a).
    const free = m.get("speed") * DURATION, hilbert = grid.wavenumbers.map((k) => -Math.sign(k));
    let pinned = free;
    for (let pass = 0; pass < 30; pass++) {
      pinned = free + grid.synthesise(translated(grid, eta, pinned), hilbert, true)[0];
    }
    const given = [eta[grid.offset(1, 0)], eta[grid.offset(0, 1)]];
    return [error("End", free), error("Pinned", pinned), maxAbs(given.map((c) => c - m.problem.amplitude))];
  });
}

function measureSteppers(m: M): void {
  for (const name of ["rk4", "etd4", "dopri5"]) {
    m.put(`order/${name}`, () => {
      const { x, y } = m.series("convergence", name), last = x.length - 1;
      return Math.log(y[last - 1] / y[last]) / Math.log(x[last] / x[last - 1]);
    });
  }
}

function measureOverturning(m: M): void {
  const start = (column: string): Float64Array => {
    requirePeriodicGrid(m.column("start", "alpha"));
    return m.column("start", column);
  };
  m.putAll(["x2", "tangent"], () => {
    const b = new SpectralGrid(start("label").length).analyse(start("label"));
    return [labelOf(b, 0), (labelOf(b, Math.PI) - labelOf(b, 0)) / Math.PI];
  });
  m.putAll(["energy", "mass", "momentum"], () => {
    const rows = m.condition === "periodic" ? 1 : 4;
    const euler = new ConformalEuler(new SpectralGrid(start("eta").length, rows, m.problem.k), DEEP);
    const { energy, mass, momentum } = euler.invariants(modulated(euler, start("eta"), start("phi")));
    return [energy, mass, momentum];
  });
  for (const name of ["energy", "mass", "momentum"]) {
    m.put(`drift/${name}`, () => {
      const exact = m.get(name);
      return maxAbs(m.column("history", name).map((value) => value - exact));
    });
  }
  m.put("duration/error", () => durationError(m.column("history", "t"), m.problem.time));
  m.put("overhang", () => -m.column("history", "leastSlope").at(-1)!);
}

export function measure(m: M): void {
  if (m.condition === "travelling") measureTravelling(m);
  else if (m.condition === "steppers") measureSteppers(m);
  else measureOverturning(m);
}
