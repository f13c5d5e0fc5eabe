/** Units that stand in every cell of a column, as MATLAB writes durations: "21.6 sec". */
import { parseFields } from "./dialect.ts";
import type { Sheet } from "./sheet.ts";
import { unitOf } from "./unit_names.ts";

const QUANTITY = /^([+−-]?[\d.,]+(?:e[+-]?\d+)?) ?([\p{L}°]+)$/iu;

/** The sheet with such columns as numbers. A column in which any word is something else stays one of words. */
export function withCellUnits(sheet: Sheet): Sheet {
  const [columns, words, cellUnits] = [[...sheet.columns], new Map(sheet.words), new Map<number, string>()];
  for (const [column, { texts }] of words) {
    const unit = texts.find(Boolean)?.match(QUANTITY)?.[2];
    if (!unitOf(unit)) continue;
    const values = Float64Array.from(columns[column]);
    const fits = values.every((bare, row) => {
      if (texts[row] === undefined) return Number.isNaN(bare);
      const [, number, own] = texts[row].match(QUANTITY) ?? [];
      const parsed = own === unit ? parseFields([number], sheet.dialect) : "";
      values[row] = Number(parsed[0]);
      return typeof parsed !== "string";
    });
    if (!fits) continue;
    columns[column] = values;
    words.delete(column);
    cellUnits.set(column, unit!);
  }
  return cellUnits.size > 0 ? { ...sheet, columns, words, cellUnits } : sheet;
}
