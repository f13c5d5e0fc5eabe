/**
 * The Dirichlet-Neumann operator on a 2π-periodic square by quartic finite elements and multigrid. Laplace's equation is
 * solved on a grid stretched from the bed to the surface, and Green's identity, ∬ψ Gφ dx dy = ∭∇ψ·∇Φ dV, gives the flux.
 * Source: Rycroft and Wilkening (2013), J. Comput. Phys. 255, 612-638, section 2. Here the surface's mass matrix is
 * inverted by conjugate gradients. Dimensionless.
 */
import { conjugateGradient } from "../../numerics/krylov.ts";
import { norm } from "../../numerics/vectors.ts";
import { Multigrid } from "./multigrid.ts";
import { elementStiffness, MASS } from "./quartic.ts";
import { Sparse } from "./sparse.ts";

/** The elements along one direction that hold a node, as the first node of each and the node's place in it. */
function elementsAt(node: number, count: number, periodic: boolean): [number, number][] {
  const place = node % 4, own: [number, number][] = node < count ? [[node - place, place]] : [];
  return place === 0 && (periodic || node > 0) ? [...own, [(node - 4 + count) % count, 4]] : own;
}

function stiffness(depths: Float64Array, m: number, n: number): Sparse {
  const elements = new Map<number, Float64Array>();
  const node = (x: number, y: number, z: number, a: number): number =>
    ((z + Math.floor(a / 25)) * m + (y + Math.floor(a / 5) % 5) % m) * m + (x + a % 5) % m;
  const element = (x: number, y: number, z: number): Float64Array => {
    const key = node(x, y, z, 0);
    if (!elements.has(key)) {
      const columns = Array.from({ length: 25 }, (_, a) => depths[node(x, y, 0, a)]);
      elements.set(key, elementStiffness(columns, 2 * Math.PI / m, z, n));
    }
    return elements.get(key)!;
  };
  return new Sparse(m * m * (n + 1), m * m * (n + 1), (row, add) => {
    for (const [z, k] of elementsAt(Math.floor(row / (m * m)), n, false)) {
      for (const [y, j] of elementsAt(Math.floor(row / m) % m, m, true)) {
        for (const [x, i] of elementsAt(row % m, m, true)) {
          const matrix = element(x, y, z), first = 125 * (25 * k + 5 * j + i);
          for (let b = 0; b < 125; b++) add(node(x, y, z, b), matrix[first + b]);
        }
      }
    }
  });
}

function surfaceMass(m: number): Sparse {
  const area = (2 * Math.PI / m) ** 2;
  return new Sparse(m * m, m * m, (row, add) => {
    for (const [y, j] of elementsAt(Math.floor(row / m), m, true)) {
      for (const [x, i] of elementsAt(row % m, m, true)) {
        MASS[j].forEach((along, b) =>
          MASS[i].forEach((across, a) => add((y + b) % m * m + (x + a) % m, area * along * across))
        );
      }
    }
  });
}

/**
 * Gφ at the m × m surface nodes, with x varying fastest, and the V-cycles that cut the residual by twelve digits.
 *
 * @param depths The local depth of water at those nodes.
 * @param layers Cells from the bed to the surface.
 * @throws {RangeError} Unless both counts of cells are multiples of 4.
 * @throws {Error} If multigrid does not converge, as on very flat cells.
 */
export function finiteElementFlux(
  depths: Float64Array,
  phi: Float64Array,
  layers: number,
): { flux: Float64Array; cycles: number } {
  const m = Math.sqrt(depths.length), top = m * m * layers;
  if (m % 4 !== 0 || layers % 4 !== 0) {
    throw new RangeError(`Cells must come in fours: got ${m} across and ${layers} deep`);
  }
  const grid = new Multigrid(stiffness(depths, m, layers), m, layers);
  const potential = new Float64Array(top + m * m), none = potential.slice();
  potential.set(phi, top);
  const goal = 1e-12 * norm(grid.residual(potential, none));
  let cycles = 0;
  for (; !(norm(grid.residual(potential, none)) <= goal); cycles++) {
    if (cycles === 500) throw new Error("Multigrid did not converge in 500 cycles");
    grid.cycle(potential, none);
  }
  const mass = surfaceMass(m), load = phi.map((_, row) => grid.matrix.rowTimes(top + row, potential));
  const apply = (out: Float64Array, x: Float64Array): void => out.set(x.map((_, row) => mass.rowTimes(row, x)));
  return { flux: conjugateGradient(apply, load, { tolerance: 1e-14, maxIterations: 500 }).solution, cycles };
}
