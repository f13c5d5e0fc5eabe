/** An array of a binary container, whichever container it is. */
import { DATA_LIMITS, requireAtMost } from "../../limits.ts";
import { countOf } from "../binary.ts";

export interface NamedArray {
  name: string;
  /** The path of the group that it lies in, if that is not the root. */
  group?: string;
  shape: number[];
  /** The names of its dimensions, if the container has such. */
  dimensions?: string[];
  attributes: Record<string, string | number[] | undefined>;
  /** Whether the first index runs fastest. */
  columnMajor?: boolean;
  /** Absent unless it holds real numbers. */
  numbers?(): Float64Array;
  /** Absent unless it holds text that can be read. `shape` then counts whole names. */
  texts?(): string[];
}

/** Its values as the CF conventions define them: fill values are NaN, and packed ones are scaled. @throws {InputError} */
export function valuesOf(array: NamedArray, file: string): Float64Array {
  requireAtMost(countOf(array.shape), DATA_LIMITS.arrayValues, `${file}: ${array.name}`, "values");
  const numbers = (key: string): number[] => [array.attributes[key] ?? []].flat().map(Number);
  const fills = [...numbers("_FillValue"), ...numbers("missing_value")];
  const [[scale = 1], [offset = 0]] = ["scale_factor", "add_offset"].map(numbers);
  const values = array.numbers!();
  for (let i = 0; i < values.length; i++) {
    // What was never written holds 9.97e36.
    values[i] = fills.includes(values[i]) || !(Math.abs(values[i]) < 1e36) ? NaN : values[i] * scale + offset;
  }
  return values;
}

/** The names in a block of characters, each `width` long. */
export function namesIn(characters: string, width: number): string[] {
  const count = width > 0 ? Math.floor(characters.length / width) : 0;
  return Array.from({ length: count }, (_, i) => characters.slice(i * width, (i + 1) * width).split("\0")[0].trim());
}
