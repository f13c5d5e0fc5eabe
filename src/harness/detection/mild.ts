/** Alterations that leave a model right, so that they must pass. */
import { type Columns, extent, type Sheet } from "./sheet.ts";

export interface Mild {
  id: string;
  /** What changes, as part of a sentence. */
  title: string;
  /**
   * The altered table, if this suits it.
   *
   * @param laboratory Whether the condition is judged against measurements.
   */
  alter(sheet: Sheet, laboratory: boolean): Columns | undefined;
}

/** Adds noise that is uniform within ± `share` of each column's range, from Park and Miller's generator. */
function noisy(sheet: Sheet, share: number): Columns {
  let state = 20_260_101;
  return sheet.change((column) => {
    const { range } = extent(column);
    return column.map((value) => {
      state = state * 16_807 % 2_147_483_647;
      return value + share * range * (2 * state / 2_147_483_647 - 1);
    });
  });
}

const delayed = (axis: Float64Array): Float64Array => axis.map((t) => t + 7.25);
const sampled = ({ spec }: Sheet): boolean => spec.kind !== "data";

export const MILD: readonly Mild[] = [
  {
    id: "noise",
    title: "noise of ±1 % of the range",
    alter: (sheet, laboratory) => laboratory && sheet.spec.kind === "series" ? noisy(sheet, 0.01) : undefined,
  },
  {
    id: "faint-noise",
    title: "noise of ±0.01 % of the range",
    alter: (sheet, laboratory) =>
      sampled(sheet) && !(laboratory && sheet.spec.kind === "series") ? noisy(sheet, 1e-4) : undefined,
  },
  {
    id: "round-off",
    title: "rounding to 15 digits, with any clock started later",
    alter: (sheet) =>
      sampled(sheet) ? undefined : {
        ...sheet.change((column) => column.map((value) => Number(value.toPrecision(15)))),
        [sheet.axisName]: sheet.isTimed ? delayed(sheet.axis) : sheet.axis,
      },
  },
  {
    id: "coarse",
    title: "every second row left out",
    alter: (sheet) => {
      if (!sampled(sheet) || !sheet.allowsSteps(2)) return undefined;
      const last = sheet.axis.length - 1;
      return sheet.rows([...Array.from({ length: Math.ceil(last / 2) }, (_, i) => 2 * i), last]);
    },
  },
  {
    id: "delayed",
    title: "a clock that starts later",
    alter: (sheet) => sampled(sheet) && sheet.isTimed ? sheet.change(delayed, [sheet.axisName]) : undefined,
  },
];
