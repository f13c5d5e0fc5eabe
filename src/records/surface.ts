/** Picks the elevation among the fields of one gauge. */
import { InputError } from "../errors.ts";
import type { Channel } from "./channel.ts";
import { rises } from "./reshape.ts";
import { unitOf } from "./unit_names.ts";
import { plain, surfaceRank } from "./vocabulary.ts";

type Field = Pick<Channel, "column" | "name" | "unit" | "values">;

/** The field that the user names, by its heading or by its column's number. */
export function declaredField<T extends Field>(fields: readonly T[], variable: string | undefined): T | undefined {
  if (variable === undefined) return undefined;
  return fields.find(({ name }) => name !== undefined && plain(name) === plain(variable)) ??
    fields.find(({ column }) => String(column) === variable);
}

/**
 * The field that the user names, or the header does, or the only one that is not plainly something else. Without a
 * header it is the first, unless that is a position or a second clock.
 *
 * @throws {InputError} If it could be several, or none.
 */
export function surfaceAmong<T extends Field>(fields: readonly T[], file: string, variable: string | undefined): T {
  const list = fields.slice(0, 12).map(({ name, column }) => name ?? column).join(", ");
  const declared = declaredField(fields, variable);
  if (declared) return declared;
  if (variable !== undefined) throw new InputError(`${file} has no column "${variable}". It has ${list}.`);
  if (fields.length === 1) return fields[0];
  if (fields.every(({ name }) => name === undefined)) {
    const values = fields[0]?.values;
    if (values?.some((value) => value !== values[0]) && !rises(values)) return fields[0];
  } else {
    const lengths = fields.filter(({ unit }) => unit === undefined || unitOf(unit)?.kind === "length");
    const ranked = [2, 1, 0].map((rank) => lengths.filter(({ name }) => surfaceRank(name ?? "") === rank));
    const best = ranked.find(({ length }) => length > 0);
    if (best?.length === 1) return best[0];
  }
  throw new InputError(`${file} does not say which column is the elevation. Give --variable one of ${list}.`);
}
