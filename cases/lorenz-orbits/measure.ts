/** Audits orbits with a time stepper: closure, word and Floquet multipliers. */
import { determinant, inverse, Matrix } from "ml-matrix";
import { Unmeasurable } from "../../src/errors.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { duration } from "../../src/measure/grid_table.ts";
import { maximum, minimum } from "../../src/measure/statistics.ts";
import { difference, norm } from "../../src/numerics/vectors.ts";
import { lorenzFlow } from "./flow.ts";
import type { Problem } from "./model.ts";
import { canonical, root } from "./words.ts";

const LONGEST_PERIOD = 100;
/** A census counts a point as periodic if it returns this close. Distinct orbits of ten letters lie farther apart. */
const CLOSED = 1e-6;

/**
 * The multiplier nearest 1, and the modulus of the larger of the other two. The monodromy matrix itself loses its small
 * eigenvalues to round-off, so the coefficients of its characteristic polynomial are each accumulated on their own.
 */
function multipliers(segments: Matrix[]): { unit: number; leading: number; logProduct: number } {
  let forward = Matrix.eye(3), compound = Matrix.eye(3), logProduct = 0;
  for (const segment of segments) {
    const volume = determinant(segment);
    if (!(volume > 0 && volume < 1)) throw new Unmeasurable("the time stepper diverges from the orbit's rows");
    forward = segment.mmul(forward);
    compound = compound.mmul(inverse(segment).mul(volume));
    logProduct += Math.log(volume);
  }
  // λ³ − aλ² + bλ − c = 0. Newton's method from 0 finds the smallest root, which leaves a quadratic.
  const a = forward.trace(), b = compound.trace(), c = Math.exp(logProduct);
  let small = 0;
  for (let i = 0; i < 50; i++) small -= (((small - a) * small + b) * small - c) / ((3 * small - 2 * a) * small + b);
  const sum = a - small, product = b - small * sum;
  const large = (sum + Math.sign(sum) * Math.sqrt(Math.max(0, sum * sum - 4 * product))) / 2;
  const [unit, other] = [large, product / large].sort((p, q) => Math.abs(p - 1) - Math.abs(q - 1));
  return { unit, leading: Math.abs(other), logProduct: Math.log(Math.abs(other * small)) };
}

export function measureOrbit(m: Measurement<Problem>): void {
  const flow = lorenzFlow(m.problem.r);
  m.put("period", () => duration(m.column("orbit", "t"), LONGEST_PERIOD));
  m.put("extent", () => maximum(m.column("orbit", "z")) - minimum(m.column("orbit", "z")));
  const ids = ["multiplier", "multiplier/unit", "multiplier/product", "closure", "defect", "word/matches"];
  m.putAll(ids, () => {
    const period = m.get("period"), [t, ...axes] = ["t", "x", "y", "z"].map((name) => m.column("orbit", name));
    if (axes.some((axis) => axis.length !== t.length)) throw new Unmeasurable("the columns differ in length");
    const point = (row: number): Float64Array => Float64Array.from(axes, (axis) => axis[row]);
    const segments: Matrix[] = [], stride = Math.ceil((t.length - 1) / 2048);
    let defect = norm(difference(point(t.length - 1), point(0)));
    for (let row = 0; row < t.length - 1; row += stride) {
      const next = Math.min(row + stride, t.length - 1), passage = flow(point(row), t[next] - t[row]);
      defect = Math.max(defect, norm(difference(passage.end, point(next))));
      segments.push(new Matrix(passage.jacobian));
    }
    const { unit, leading, logProduct } = multipliers(segments);
    // Starting at the top keeps the first and last crossings of z = r − 1 away from the ends.
    const top = point(Math.max(0, axes[2].indexOf(maximum(axes[2])))), lap = flow(top, period);
    const closure = norm(difference(lap.end, top)) / Math.max(1, leading);
    const matches = canonical(lap.word) === canonical(m.problem.word);
    return [leading, unit, Math.exp(logProduct + 41 * period / 3), closure, defect, Number(matches)];
  });
}

/** Counts, by length, the different prime words of those rows that close. */
export function measureCensus(m: Measurement<Problem>): void {
  const flow = lorenzFlow(m.problem.r), lengths = Array.from({ length: m.problem.longest }, (_, i) => i + 1);
  m.putAll([...lengths.map((length) => `count/${length}`), "count/spurious"], () => {
    const [periods, ...axes] = ["period", "x", "y", "z"].map((name) => m.column("orbits", name));
    if (periods.length > 5000) throw new Unmeasurable("a census holds at most 5000 orbits");
    const words = new Set<string>();
    periods.forEach((period, row) => {
      if (!(period > 0 && period <= LONGEST_PERIOD)) return;
      const start = Float64Array.from(axes, (axis) => axis[row]), { end } = flow(start, period);
      if (!(norm(difference(end, start)) <= CLOSED)) return;
      // A start that lies on the section itself could be counted twice, or not at all.
      const { word } = flow(Math.abs(start[2] - m.problem.r + 1) > 1e-3 ? start : flow(start, 0.05).end, period);
      if (word !== "" && word === root(word)) words.add(canonical(word));
    });
    return [...lengths.map((n) => [...words].filter((word) => word.length === n).length), periods.length - words.size];
  });
}
