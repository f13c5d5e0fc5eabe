/** Quartic Lagrange elements on five evenly spaced nodes, one unit apart, and their stiffness under a wavy surface. */

const NODES = [0, 1, 2, 3, 4];
const [INNER, OUTER] = [-1, 1].map((sign) => Math.sqrt(5 + sign * 2 * Math.sqrt(10 / 7)) / 3);
const [NEAR, FAR] = [1, -1].map((sign) => (322 + sign * 13 * Math.sqrt(70)) / 900);
/** The five-point Gauss rule on [0, 4]. */
const POINTS = [-OUTER, -INNER, 0, INNER, OUTER].map((x) => 2 + 2 * x);
const WEIGHTS = [FAR, NEAR, 128 / 225, NEAR, FAR].map((weight) => 2 * weight);

/** Node a's polynomial at x, without the factor of node `skipped`. */
function lagrange(a: number, x: number, skipped: number = a): number {
  return NODES.reduce((product, b) => b === a || b === skipped ? product : product * (x - b) / (a - b), 1);
}

/** By Gauss point, then node. */
const VALUE = POINTS.map((x) => NODES.map((a) => lagrange(a, x)));
const SLOPE = POINTS.map((x) =>
  NODES.map((a) => NODES.reduce((sum, b) => b === a ? sum : sum + lagrange(a, x, b) / (a - b), 0))
);

/** The mass matrix of one element in one dimension. */
export const MASS: readonly number[][] = NODES.map((a) =>
  NODES.map((b) => WEIGHTS.reduce((sum, weight, q) => sum + weight * VALUE[q][a] * VALUE[q][b], 0))
);

/**
 * ∫∇ψ_a·∇ψ_b over one element, with local nodes in the order 25 k + 5 j + i. Layer k of n lies at the height k/n of the
 * local depth.
 *
 * @param depths The depth of water at the element's 25 columns of nodes.
 * @param first The element's lowest layer.
 */
export function elementStiffness(depths: readonly number[], dx: number, first: number, n: number): Float64Array {
  const matrix = new Float64Array(125 * 125), [gx, gy, gz] = [0, 1, 2].map(() => new Float64Array(125));
  for (let q = 0; q < 125; q++) {
    const p = q % 5, r = Math.floor(q / 5) % 5, s = Math.floor(q / 25);
    const across = (x: number[], y: number[]): number =>
      depths.reduce((sum, d, c) => sum + d * x[c % 5] * y[Math.floor(c / 5)], 0);
    const dz = across(VALUE[p], VALUE[r]) / n, lift = (first + POINTS[s]) / n;
    const tiltX = lift * across(SLOPE[p], VALUE[r]), tiltY = lift * across(VALUE[p], SLOPE[r]);
    const root = Math.sqrt(WEIGHTS[p] * WEIGHTS[r] * WEIGHTS[s] * dx * dx * dz);
    for (let a = 0; a < 125; a++) {
      const i = a % 5, j = Math.floor(a / 5) % 5, k = Math.floor(a / 25);
      gz[a] = root * VALUE[p][i] * VALUE[r][j] * SLOPE[s][k] / dz;
      gx[a] = (root * SLOPE[p][i] * VALUE[r][j] * VALUE[s][k] - tiltX * gz[a]) / dx;
      gy[a] = (root * VALUE[p][i] * SLOPE[r][j] * VALUE[s][k] - tiltY * gz[a]) / dx;
    }
    for (let a = 0; a < 125; a++) {
      const x = gx[a], y = gy[a], z = gz[a];
      for (let b = 0; b <= a; b++) matrix[125 * a + b] += x * gx[b] + y * gy[b] + z * gz[b];
    }
  }
  for (let a = 0; a < 125; a++) for (let b = 0; b < a; b++) matrix[125 * b + a] = matrix[125 * a + b];
  return matrix;
}
