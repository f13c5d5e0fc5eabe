/** The error for a name that does not exist. */
import { distance } from "fastest-levenshtein";
import { InputError } from "./errors.ts";

/** Names the nearest valid choice, and lists the choices if they are few. */
export function unknownName(what: string, name: string, valid: readonly string[]): InputError {
  if (valid.length === 0) return new InputError(`Unknown ${what} "${name}": there are none.`);
  const lower = valid.map((choice) => choice.toLowerCase());
  const typed = name.toLowerCase().slice(0, 200);
  const containing = typed.length > 1 ? lower.filter((choice) => choice.includes(typed)) : [];
  const unlike = (choice: string): number => distance(typed, choice) / Math.max(typed.length, choice.length);
  const [best] = (containing.length > 0 ? containing : lower).toSorted((a, b) => unlike(a) - unlike(b));
  const nearest = valid[lower.indexOf(best)];
  const list = valid.length > 1 && valid.length <= 12 ? ` Choices: ${valid.join(", ")}.` : "";
  return new InputError(`Unknown ${what} "${name}". Did you mean "${nearest}"?${list}`);
}
