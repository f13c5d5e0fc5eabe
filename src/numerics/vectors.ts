/** Level-one operations on vectors of equal length. All keep a NaN. */

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

export function maxAbs(a: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i]));
  return largest;
}

/** y ← y + a x. */
export function addScaled(y: Float64Array, a: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += a * x[i];
}

/** a − b, as a new vector. */
export function difference(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, i) => value - b[i]);
}

/** Removes from `a` its components along orthonormal vectors, and returns them. */
export function projectOut(a: Float64Array, basis: readonly Float64Array[]): number[] {
  return basis.map((unit) => {
    const along = dot(a, unit);
    addScaled(a, -along, unit);
    return along;
  });
}

/** An orthonormal basis of the span of independent vectors, by modified Gram-Schmidt. */
export function orthonormalise(vectors: readonly Float64Array[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const vector of vectors) {
    const rest = vector.slice();
    projectOut(rest, basis);
    const length = norm(rest);
    basis.push(rest.map((value) => value / length));
  }
  return basis;
}

/** The arithmetic mean: NaN if any value is NaN, or if there are none. */
export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}
