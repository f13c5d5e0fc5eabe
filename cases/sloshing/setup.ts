/** A closed rectangular tank, and its linear solution. Metres and seconds. */

/** With a `frequency` of 0 the surface is let go from a half cosine. Otherwise the tank is shaken. */
export type Problem = { length: number; depth: number; gravity: number; amplitude: number; frequency: number };

/** The angular frequency of mode n. */
export function natural({ length, depth, gravity }: Problem, n: number = 1): number {
  const k = n * Math.PI / length;
  return Math.sqrt(gravity * k * Math.tanh(k * depth));
}

export function naturalPeriod(problem: Problem): number {
  return 2 * Math.PI / natural(problem);
}

export function isForced(problem: Problem): boolean {
  return problem.frequency > 0;
}

/** How long a run lasts, in natural periods. */
export function periods(problem: Problem): number {
  return isForced(problem) ? 10 : 5;
}

/**
 * The linear elevation at the left wall. A tank that moves by a sin ωt, with the water at first at rest in it, has
 *
 *     η = Σ_{n odd} (4a tanh kh / Lk) ω² ((ω/ωₙ) sin ωₙt − sin ωt) / (ωₙ² − ω²),      k = nπ/L.
 */
export function linearElevation(problem: Problem, t: number): number {
  const { length, depth, amplitude, frequency } = problem;
  if (!isForced(problem)) return amplitude * Math.cos(natural(problem) * t);
  const omega = frequency * natural(problem);
  let sum = 0;
  for (let n = 1; n < 400; n += 2) {
    const k = n * Math.PI / length;
    const own = natural(problem, n);
    const response = Math.abs(own - omega) > 1e-8 * own
      ? (omega / own * Math.sin(own * t) - Math.sin(omega * t)) / (own * own - omega * omega)
      : (own * t * Math.cos(own * t) - Math.sin(own * t)) / (2 * own * own);
    sum += 4 * amplitude * Math.tanh(k * depth) / (length * k) * omega * omega * response;
  }
  return sum;
}
