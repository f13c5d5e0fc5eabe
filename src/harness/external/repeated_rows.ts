/** Finds a second pass in a table that is not a time series, so that two runs are never mixed. */
import { InputError } from "../../errors.ts";
import { keyOf, type TableSpec } from "../../experiment/tables.ts";
import { maximum, minimum } from "../../measure/statistics.ts";
import type { Sheet } from "../../records/sheet.ts";

const ADVICE = "Keep one pass, and remove the other.";

/** Refuses an axis that sweeps most of its range twice, even if no value of the second sweep is one of the first. */
function refuseSecondSweep({ file, lines }: Sheet, name: string, axis: Float64Array, rows: readonly number[]): void {
  const values = rows.map((row) => axis[row]);
  const direction = Math.sign(values[1] - values[0]);
  const starts = values.flatMap((value, i) => i === 0 || Math.sign(value - values[i - 1]) !== direction ? i : []);
  // Rows in no order at all, as from an unstructured mesh, are one pass.
  if (starts.length > values.length / 8) return;
  const range = maximum(values) - minimum(values);
  const sweeps = starts.filter((start, i) =>
    Math.abs(values[(starts[i + 1] ?? values.length) - 1] - values[start]) > 0.6 * range
  );
  if (sweeps.length < 2) return;
  const [first, second] = sweeps.map((start) => lines[rows[start]]);
  throw new InputError(
    `${file}: ${name} runs through its range twice, from line ${first} and from line ${second}. ${ADVICE}`,
  );
}

/**
 * The rows of a table, without those that repeat an earlier one exactly.
 *
 * @throws {InputError} Naming both lines, if a row repeats another's key with other values.
 */
export function distinctRows(
  sheet: Sheet,
  table: Record<string, Float64Array>,
  spec: TableSpec,
  notes: Set<string>,
): number[] {
  const { file, lines } = sheet;
  const all = Array.from(lines, (_, row) => row);
  const key = keyOf(spec);
  if (key.length === 0 || !key.every((name) => name in table)) return all;
  const seen = new Map<string | number, number>();
  const rows = all.filter((row) => {
    const values = key.map((name) => table[name][row]);
    if (values.some(Number.isNaN)) return true;
    const id = values.length === 1 ? values[0] : values.join();
    const earlier = seen.get(id);
    if (earlier === undefined) return seen.set(id, row);
    if (Object.values(table).every((column) => Object.is(column[row] + 0, column[earlier] + 0))) return false;
    const place = key.map((name, i) => `${name} = ${values[i]}`).join(", ");
    throw new InputError(
      `${file}: ${place} is given twice with different values, on lines ${lines[earlier]} and ${lines[row]}. ${ADVICE}`,
    );
  });
  if (rows.length < all.length) notes.add(`${file}: rows that repeat an earlier row were dropped.`);
  if (spec.kind === "profile") refuseSecondSweep(sheet, key[0], table[key[0]], rows);
  return rows;
}
