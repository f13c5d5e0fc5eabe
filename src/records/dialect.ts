/** How a text file separates its fields and writes its decimals. */
import { parseNumber, parseRunTogether } from "./numbers.ts";

export interface Dialect {
  /** A blank stands for any run of blanks and tabs. */
  separator: ";" | "," | "\t" | "|" | " ";
  decimalComma: boolean;
}

/** In order of preference, where several read a file equally well. */
const DIALECTS: Dialect[] = ([";", "\t", ",", "|", " "] as const)
  .flatMap((separator) => [false, true].map((decimalComma) => ({ separator, decimalComma })));

/** Trimmed fields, without their quotes. */
export function splitFields(line: string, separator: Dialect["separator"]): string[] {
  if (!line.includes('"')) {
    return separator === " " ? line.trim().split(/\s+/) : line.split(separator).map((f) => f.trim());
  }
  if (separator === " ") return (line.match(/"[^"]*"|\S+/g) ?? []).map((field) => field.replace(/^"|"$/g, ""));
  const fields = [""];
  let quoted = false;
  for (const character of line) {
    if (character === '"') quoted = !quoted;
    else if (character === separator && !quoted) fields.push("");
    else fields[fields.length - 1] += character;
  }
  return fields.map((field) => field.trim());
}

/** The values of a line's fields, or the first field that is not a number. */
export function parseFields(fields: readonly string[], { decimalComma }: Dialect): number[] | string {
  const values: number[] = [];
  for (const field of fields) {
    // Beside decimal commas a point could only group thousands, or come from another program.
    if (decimalComma && field.includes(".")) return field;
    const text = decimalComma ? field.replaceAll(",", ".") : field;
    const value = parseNumber(text);
    const several = value === undefined ? parseRunTogether(text) : undefined;
    if (value !== undefined) values.push(value);
    else if (several) values.push(...several);
    else return field;
  }
  return values;
}

/** The dialect that reads most of the sample's lines as two or more numbers. */
export function detectDialect(sample: readonly string[], separator?: Dialect["separator"]): Dialect {
  const dialects = DIALECTS.filter((dialect) => dialect.separator === (separator ?? dialect.separator));
  const scores = dialects.map((dialect) =>
    sample.reduce((score, line) => {
      const fields = splitFields(line, dialect.separator);
      const values = parseFields(fields, dialect);
      if (typeof values !== "string") return score + (values.filter(Number.isFinite).length > 1 ? 1 : 0);
      // A line with a bad field still shows its separator, which lets the error name that field.
      const numbers = fields.filter((field) => typeof parseFields([field], dialect) !== "string").length;
      return score + (numbers > 1 ? 0.5 * numbers / fields.length : 0);
    }, 0)
  );
  const best = Math.max(...scores);
  return best > 0 ? dialects[scores.indexOf(best)] : { separator: separator ?? ",", decimalComma: false };
}
