/** Matrix-free linear solvers and eigenvalues. Every iteration starts from zero. */
import { EigenvalueDecomposition } from "ml-matrix";
import { addScaled, dot, norm, projectOut } from "./vectors.ts";

/** Writes A x into `out`, which is never `x` itself. */
export type Operator = (out: Float64Array, x: Float64Array) => void;

export interface KrylovOptions {
  /** The factor by which the residual must shrink. */
  tolerance: number;
  maxIterations: number;
  /** An approximate inverse of the operator. */
  precondition?: Operator;
}

export interface KrylovResult {
  solution: Float64Array;
  iterations: number;
  converged: boolean;
}

const identity: Operator = (out, x) => out.set(x);

/** Solves A x = b for symmetric, positive semi-definite A. The residual is measured in the preconditioner's norm. */
export function conjugateGradient(apply: Operator, b: Float64Array, options: KrylovOptions): KrylovResult {
  const { tolerance, maxIterations, precondition = identity } = options;
  const n = b.length, solution = new Float64Array(n), residual = b.slice();
  const direction = new Float64Array(n), work = new Float64Array(n);
  precondition(direction, residual);
  let size = dot(residual, direction), iterations = 0;
  const goal = size * tolerance ** 2;
  for (; size > goal && iterations < maxIterations; iterations++) {
    apply(work, direction);
    const step = size / dot(direction, work);
    for (let i = 0; i < n; i++) {
      solution[i] += step * direction[i];
      residual[i] -= step * work[i];
    }
    precondition(work, residual);
    const next = dot(residual, work), carry = next / size;
    for (let i = 0; i < n; i++) direction[i] = work[i] + carry * direction[i];
    size = next;
  }
  return { solution, iterations, converged: size <= goal };
}

/** Appends to an orthonormal basis the part of `image` outside it, and returns that column of the Hessenberg matrix. */
function extendBasis(basis: Float64Array[], image: Float64Array): number[] {
  const first = projectOut(image, basis);
  const column = projectOut(image, basis).map((value, i) => value + first[i]); // once is not orthogonal enough
  const length = norm(image);
  basis.push(image.map((value) => length > 0 ? value / length : 0));
  return [...column, length];
}

/** Solves A x = b by GMRES without restarts, preconditioned on the right. */
export function gmres(apply: Operator, b: Float64Array, options: KrylovOptions): KrylovResult {
  const { tolerance, maxIterations, precondition = identity } = options;
  const size = norm(b), work = new Float64Array(b.length), image = new Float64Array(b.length);
  const basis = [b.map((value) => value / size)];
  const triangle: number[][] = [], rotations: [number, number][] = [], right = [size];
  let k = 0;
  for (; Math.abs(right[k]) > tolerance * size && k < maxIterations; k++) {
    precondition(work, basis[k]);
    apply(image, work);
    const h = extendBasis(basis, image);
    const radius = (): number => Math.hypot(h[k], h[k + 1]);
    rotations.forEach(([c, s], i) => [h[i], h[i + 1]] = [c * h[i] + s * h[i + 1], c * h[i + 1] - s * h[i]]);
    const c = h[k] / radius(), s = h[k + 1] / radius();
    h[k] = radius();
    rotations.push([c, s]);
    triangle.push(h);
    right.push(-s * right[k]);
    right[k] *= c;
  }
  work.fill(0);
  for (let i = k - 1; i >= 0; i--) {
    const weight = right[i] / triangle[i][i];
    for (let j = 0; j < i; j++) right[j] -= weight * triangle[i][j];
    addScaled(work, weight, basis[i]);
  }
  precondition(image, work);
  return { solution: image, iterations: k, converged: Math.abs(right[k]) <= tolerance * size };
}

/** A complex eigenvalue. */
export interface Eigenvalue {
  /** Its real part. */
  re: number;
  /** Its imaginary part. */
  im: number;
  /** Its distance from 0. */
  modulus: number;
}

/** The eigenvalues of a square matrix, largest modulus first. */
export function eigenvalues(matrix: number[][]): Eigenvalue[] {
  const { realEigenvalues: re, imaginaryEigenvalues: im } = new EigenvalueDecomposition(matrix);
  return re.map((_, i) => ({ re: re[i], im: im[i], modulus: Math.hypot(re[i], im[i]) }))
    .sort((a, b) => b.modulus - a.modulus || b.im - a.im);
}

/**
 * Arnoldi's estimates of the outer eigenvalues of an operator, from `dimension` products. With `settled`, only those are
 * returned that the last three products moved by less than that.
 */
export function ritzValues(apply: Operator, start: Float64Array, dimension: number, settled?: number): Eigenvalue[] {
  const length = norm(start), basis = [start.map((value) => value / length)], image = new Float64Array(start.length);
  const columns = Array.from({ length: dimension }, (_, k) => {
    apply(image, basis[k]);
    return extendBasis(basis, image);
  });
  const after = (products: number): Eigenvalue[] =>
    eigenvalues(columns.slice(0, products).map((_, i, first) => first.map((column) => column[i] ?? 0)));
  if (settled === undefined) return after(dimension);
  const earlier = after(dimension - 3);
  return after(dimension).filter((a) => earlier.some((b) => Math.hypot(a.re - b.re, a.im - b.im) < settled));
}
