/** The ways in which a line above the rows may be a list with one entry for each column. */
import { splitFields } from "./dialect.ts";
import type { Sheet } from "./sheet.ts";
import { unitOf } from "./unit_names.ts";

const MARK = /^\s*(?:[#%!]+|\/\/)\s*/;
/** "columns:", Tecplot's "VARIABLES =" and the like. */
const LEAD = /^[a-z][a-z ]{0,30}[:=]\s*/i;

export function withoutMark(line: string): string {
  return line.replace(MARK, "").slice(0, 100_000).trimEnd();
}

function trimmed(fields: string[]): string[] {
  return fields.slice(0, fields.findLastIndex(Boolean) + 1);
}

/** Between blanks, a unit in brackets belongs to the name before it. */
function betweenBlanks(text: string): string[] {
  if (/^\s*[[(]/.test(text)) return splitFields(text, " ");
  return splitFields(text.replace(/(\S)\s+(?=[[(])/g, "$1"), " ");
}

/** Each unit joined to the name before it, as in "t min g6 cm". */
function withUnits(fields: string[]): string[] {
  const follows = (i: number): boolean => i > 0 && unitOf(fields[i]) !== undefined && !unitOf(fields[i - 1]);
  return fields.flatMap((field, i) => follows(i) ? [] : follows(i + 1) ? `${field} [${fields[i + 1]}]` : field);
}

/** A line's fields, if it is separated as the rows are. */
export function likeRows(line: string, { dialect: { separator } }: Sheet): string[] {
  const text = withoutMark(line);
  if (separator !== " ") return trimmed(splitFields(text, separator));
  return /[,;]/.test(text) ? splitFields(text, text.includes(";") ? ";" : ",") : betweenBlanks(text);
}

/** A line's fields under every separator, the rows' own first, with and without a leading label. */
export function splittings(line: string, sheet: Sheet): string[][] {
  const text = withoutMark(line);
  const listed = text.replace(LEAD, "").replace(/^[[(](.*,.*)[\])]$/, "$1");
  const others = [...new Set([text, listed])].flatMap((list) => [
    ...([",", ";", "\t", "|"] as const).filter((mark) => list.includes(mark)).map((mark) => splitFields(list, mark)),
    list.trim().split(/\s{2,}/),
    betweenBlanks(list),
    betweenBlanks(list.replace(/\b(wg|g|gau?ge|probe|station) (?=\d)|\b([tx]) ?= ?/gi, "$1$2")),
    withUnits(betweenBlanks(list)),
  ]);
  // Gerris and gnuplot's users number their columns, as in "2:g6".
  const bare = (field: string): string => field.replace(/^\d+:\s*/, "").replace(/^'(.*)'$/, "$1");
  return [likeRows(line, sheet), ...others.map(trimmed)].map((fields) => fields.map(bare));
}

/** The names that are spread over several lines, as one line: Tecplot's variables, or "column 2: g6" and its like. */
export function gathered(lines: readonly string[]): string[] {
  const texts = lines.map((line) => withoutMark(line).trim());
  const start = texts.findIndex((text) => /^VARIABLES\s*=/i.test(text));
  const end = texts.findIndex((text, i) => i > start && !text.startsWith('"'));
  const variables = start < 0 ? [] : texts.slice(start, end < 0 ? undefined : end);
  const numbered = texts.map((text) => text.match(/^(?:col(?:umn)?\.?\s*)?(\d+)\s*[:=)-]\s*(\D.*)$/i))
    .filter((match) => match !== null).sort((a, b) => Number(a[1]) - Number(b[1]));
  return [
    ...variables.length > 1 ? [variables.join(" ").replaceAll(",", " ")] : [],
    ...numbered.length > 1 ? [numbered.map((match) => match[2]).join("\t")] : [],
  ];
}
