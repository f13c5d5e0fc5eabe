/**
 * How a quantity settles under refinement. With an error C/rᵖ at resolution r, three levels give the observed order p,
 * Richardson's extrapolation and Roache's grid convergence index.
 */

export interface Settling {
  /** Whether the differences fall at a steady order, fall spectrally, are round-off already, or do none of these. */
  behaviour: "asymptotic" | "spectral" | "settled" | "not-asymptotic";
  /** The observed order p, if the behaviour is asymptotic. */
  order?: number;
  /** Richardson's estimate at infinite resolution, if the behaviour is asymptotic. */
  extrapolated?: number;
  /** The grid convergence index of the finest level, as a fraction. */
  gci?: number;
  /** The differences between successive levels. */
  decay?: number[];
  /** Half the width of the error band at resolution 1, in the quantity's unit. */
  band: number;
}

/** The usual factors of safety: with an observed order, and without one. */
const SAFETY = { asymptotic: 1.25, otherwise: 3 };

/** The p for which (r₁⁻ᵖ − r₂⁻ᵖ) / (r₂⁻ᵖ − r₃⁻ᵖ) is `ratio`, by bisection, so the levels need not be evenly spaced. */
function observedOrder([r1, r2, r3]: readonly number[], ratio: number): number {
  let low = 1e-3, high = 30;
  for (let i = 0; i < 60; i++) {
    const p = (low + high) / 2;
    if ((r1 ** -p - r2 ** -p) / (r2 ** -p - r3 ** -p) < ratio) low = p;
    else high = p;
  }
  return low;
}

/**
 * The three finest levels count as asymptotic if they approach a limit from one side, at an order between 0.5 and one
 * more than the formal order. A spectral method must at least halve its difference from level to level.
 *
 * @param factors Three or more resolutions, increasing, with 1 among them.
 * @param floor Differences up to this are round-off.
 */
export function settling(
  factors: readonly number[],
  values: readonly number[],
  formal: number | "spectral",
  floor: number,
): Settling {
  const [coarse, middle, fine] = values.slice(-3);
  const own = values[factors.indexOf(1)];
  const decay = values.slice(1).map((value, i) => Math.abs(value - values[i]));
  const [before, last] = decay.slice(-2);
  const spread = Math.max(last, ...values.slice(factors.indexOf(1)).map((value) => Math.abs(value - own)));
  if (last <= floor) return { behaviour: "settled", decay, band: spread };
  const unsettled: Settling = { behaviour: "not-asymptotic", decay, band: SAFETY.otherwise * spread };
  if (formal === "spectral") {
    return last <= before / 2 ? { behaviour: "spectral", decay, band: SAFETY.asymptotic * spread } : unsettled;
  }
  const ratio = (coarse - middle) / (middle - fine);
  const order = observedOrder(factors.slice(-3), ratio);
  if (!(ratio > 0 && order >= 0.5 && order <= formal + 1)) return unsettled;
  const correction = (fine - middle) / ((factors[factors.length - 1] / factors[factors.length - 2]) ** order - 1);
  const extrapolated = fine + correction;
  const gci = fine === 0 ? undefined : SAFETY.asymptotic * Math.abs(correction / fine);
  return { behaviour: "asymptotic", order, extrapolated, gci, band: SAFETY.asymptotic * Math.abs(own - extrapolated) };
}
