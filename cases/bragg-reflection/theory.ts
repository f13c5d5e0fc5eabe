/** The rippled bed, and Mei's theory of its reflection. The water is 1 m deep. */
export type Problem = { ripples: number; rippleHeight: number; steepness: number };

export const DEPTH = 1;
/** Wavenumber of the ripples [1/m]: the paper's k_b d = 0.31 with d = 0.16 h. */
export const RIPPLE_WAVENUMBER = 0.31 / 0.16;

/** The values of 2k/k_b that are compared with Mei's theory, and those that are run. */
export const NEAR = [0.94, 0.96, 0.97, 0.98, 0.99, 1, 1.01, 1.02, 1.04, 1.06];
export const RATIOS = [0.8, 0.83, 0.86, 0.88, 0.9, 0.92, ...NEAR, 1.08, 1.1, 1.12, 1.14, 1.17, 1.2];

export function patchLength({ ripples }: Problem): number {
  return ripples * 2 * Math.PI / RIPPLE_WAVENUMBER;
}

/**
 * The reflection coefficient at 2k/k_b = `ratio`, from the coupled envelopes of the two waves. With the coupling
 * μ = k²d / (sinh 2kh + 2kh) at resonance, the detuning δ = k − k_b/2 and Q² = μ² − δ²,
 *
 *     R² = S² / (1 + S²),      S = μ sinh(QL) / Q.
 */
export function meiReflection(problem: Problem, ratio: number): number {
  const k = RIPPLE_WAVENUMBER / 2;
  const length = patchLength(problem);
  const coupling = k * k * problem.rippleHeight / (Math.sinh(2 * k * DEPTH) + 2 * k * DEPTH);
  const square = coupling ** 2 - (k * (ratio - 1)) ** 2;
  const q = Math.sqrt(Math.abs(square));
  const s = coupling * (q === 0 ? length : (square > 0 ? Math.sinh(q * length) : Math.sin(q * length)) / q);
  return Math.abs(s) / Math.hypot(1, s);
}

/** Flat bed on each side of the ripples [m]. */
export const APPROACH = 8;

export function depthAt(p: Problem, x: number): number {
  const along = x - APPROACH;
  return DEPTH - (along > 0 && along < patchLength(p) ? p.rippleHeight * Math.sin(RIPPLE_WAVENUMBER * along) : 0);
}
