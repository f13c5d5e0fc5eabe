/** Minimisation under one equality constraint, by sequential quadratic programming with damped BFGS updates. */
import { Matrix, solve } from "ml-matrix";
import { addScaled, difference, dot, norm } from "./vectors.ts";

export interface Evaluation {
  value: number;
  gradient: Float64Array;
  /** Zero when it is met. */
  constraint: number;
  normal: Float64Array;
}

export interface SqpOptions {
  /** The longest step. There is no line search, so it must keep the quadratic model roughly true. */
  radius: number;
  /** Ends at a step shorter than this. */
  tolerance: number;
  maxSteps: number;
}

/** The part of a gradient that is left after removing its component along the constraint's normal. It is 0 at an optimum. */
export function reducedGradient({ gradient, normal }: Pick<Evaluation, "gradient" | "normal">): Float64Array {
  const rest = gradient.slice();
  addScaled(rest, -dot(gradient, normal) / dot(normal, normal), normal);
  return rest;
}

/** Every iterate, from the start to the optimum. @throws {Error} If the steps do not shrink to the tolerance. */
export function sqp(
  evaluate: (x: Float64Array) => Evaluation,
  start: Float64Array,
  { radius, tolerance, maxSteps }: SqpOptions,
): (Evaluation & { x: Float64Array })[] {
  const path = [{ x: start, ...evaluate(start) }], first = norm(path[0].gradient) / radius;
  let hessian = Array.from(start, (_, i) => start.map((_, j) => i === j ? first : 0));
  while (path.length <= maxSteps) {
    const here = path.at(-1)!;
    const system = new Matrix([...hessian.map((row, i) => [...row, here.normal[i]]), [...here.normal, 0]]);
    const answer = solve(system, Matrix.columnVector([...here.gradient, here.constraint])).to1DArray();
    const multiplier = answer.pop()!, length = Math.hypot(...answer);
    if (length < tolerance) return path;
    const step = Float64Array.from(answer, (value) => -value * Math.min(1, radius / length));
    const x = here.x.map((value, i) => value + step[i]), next = evaluate(x);
    path.push({ x, ...next });
    // The change in the Lagrangian's gradient, blended with the old model's where that keeps the Hessian positive.
    const change = difference(next.gradient, here.gradient),
      image = Float64Array.from(hessian, (row) => dot(row, step));
    addScaled(change, -multiplier, difference(next.normal, here.normal));
    const curvature = dot(step, image), found = dot(step, change);
    const blend = found >= 0.2 * curvature ? 1 : 0.8 * curvature / (curvature - found);
    const y = change.map((value, i) => blend * value + (1 - blend) * image[i]), sy = dot(step, y);
    hessian = hessian.map((row, i) => row.map((h, j) => h + y[i] * y[j] / sy - image[i] * image[j] / curvature));
  }
  throw new Error(`The optimisation did not converge in ${maxSteps} steps`);
}
