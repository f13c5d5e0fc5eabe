/** Explicit Runge-Kutta steps of fixed size for an autonomous system y′ = f(y). */

/** Writes f(y) into `out`, which is never `y` itself. */
export type Rate = (out: Float64Array, y: Float64Array) => void;

/** The Butcher tableau of an explicit Runge-Kutta scheme. */
export interface Tableau {
  /** Row i holds the weights of the stages before stage i + 1. */
  a: readonly (readonly number[])[];
  /** The weights of the stages in the step. */
  b: readonly number[];
}

/** The classical fourth-order scheme. Stable for imaginary λΔt up to 2.8. */
export const RK4: Tableau = { a: [[1 / 2], [0, 1 / 2], [0, 0, 1]], b: [1 / 6, 1 / 3, 1 / 3, 1 / 6] };

/** The fifth-order formula of Dormand and Prince. */
export const DOPRI5: Tableau = {
  a: [
    [1 / 5],
    [3 / 40, 9 / 40],
    [44 / 45, -56 / 15, 32 / 9],
    [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
    [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  ],
  b: [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
};

/** The eighth-order formula of Dormand and Prince, in twelve stages. Stable for imaginary λΔt up to 5.9. */
// deno-fmt-ignore
export const DOP853: Tableau = {
  a: [
    [5.26001519587677318785e-2],
    [1.97250569845378994544e-2, 5.91751709536136983633e-2],
    [2.95875854768068491816e-2, 0, 8.87627564304205475450e-2],
    [2.41365134159266685502e-1, 0, -8.84549479328286085344e-1, 9.24834003261792003115e-1],
    [1 / 27, 0, 0, 1.70828608729473871279e-1, 1.25467687566822425016e-1],
    [3.7109375e-2, 0, 0, 1.70252211019544039314e-1, 6.02165389804559606850e-2, -1.7578125e-2],
    [3.70920001185047927108e-2, 0, 0, 1.70383925712239993810e-1, 1.07262030446373284651e-1,
      -1.53194377486244017527e-2, 8.27378916381402288758e-3],
    [6.24110958716075717114e-1, 0, 0, -3.36089262944694129406, -8.68219346841726006818e-1, 2.75920996994467083049e1,
      2.01540675504778934086e1, -4.34898841810699588477e1],
    [4.77662536438264365890e-1, 0, 0, -2.48811461997166764192, -5.90290826836842996371e-1, 2.12300514481811942347e1,
      1.52792336328824235832e1, -3.32882109689848629194e1, -2.03312017085086261358e-2],
    [-9.37142430085987325717e-1, 0, 0, 5.18637242884406370830, 1.09143734899672957818, -8.14978701074692612513,
      -1.85200656599969598641e1, 2.27394870993505042818e1, 2.49360555267965238987, -3.04676447189821950038],
    [2.27331014751653820792, 0, 0, -1.05344954667372501984e1, -2.00087205822486249909, -1.79589318631187989172e1,
      2.79488845294199600508e1, -2.85899827713502369474, -8.87285693353062954433, 1.23605671757943030647e1,
      6.43392746015763530355e-1],
  ],
  b: [5.42937341165687622380e-2, 0, 0, 0, 0, 4.45031289275240888144, 1.89151789931450038304, -5.80120396001058478146,
    3.11164366957819894408e-1, -1.52160949662516078556e-1, 2.01365400804030348374e-1, 4.47106157277725905176e-2],
};

/** Returns a function that advances `y`, of `size` entries, in place by `dt`. It allocates nothing per step. */
export function rungeKutta(tableau: Tableau, size: number, rate: Rate): (y: Float64Array, dt: number) => void {
  const slopes = tableau.b.map(() => new Float64Array(size));
  const stage = new Float64Array(size);
  const combine = (y: Float64Array, weights: readonly number[], dt: number): void => {
    // The increment is summed before y is added, so that y is rounded once.
    for (let i = 0; i < size; i++) stage[i] = weights[0] * slopes[0][i];
    for (let s = 1; s < weights.length; s++) {
      const weight = weights[s], slope = slopes[s];
      if (weight !== 0) { for (let i = 0; i < size; i++) stage[i] += weight * slope[i]; }
    }
    for (let i = 0; i < size; i++) stage[i] = y[i] + dt * stage[i];
  };
  return (y, dt) => {
    rate(slopes[0], y);
    for (let s = 0; s < tableau.a.length; s++) {
      combine(y, tableau.a[s], dt);
      rate(slopes[s + 1], stage);
    }
    combine(y, tableau.b, dt);
    y.set(stage);
  };
}
