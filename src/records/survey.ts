/** What a sample of its lines shows of a text file, before it is read. */
import { detectDialect, type Dialect, parseFields, splitFields } from "./dialect.ts";
import { parseNumber } from "./numbers.ts";
import { hasStamp, Stamps } from "./stamps.ts";

export interface Survey {
  dialect: Dialect;
  /** Whether its rows have dates or times of day. */
  stamped: boolean;
  /** The columns that hold words, such as the gauge's name or a remark, and how many fields a row has. */
  wordy: number[];
  width: number;
  /** How many of those fields come before the ones that every row leaves empty. */
  filled: number;
  /** Whether more than one line shows that. */
  repeated: boolean;
}

/** A spreadsheet's #N/A or #VALUE! starts no comment. Tecplot's ZONE lines are remarks too. */
export const COMMENT = /^\s*"?(?:#(?![A-Z/0]+[!?]|N\/A|#{2,}[,;\t])|[%!$]|\/\/|ZONE\s+\w+\s*=)/;
/** Text that starts with a number. */
export const NUMERIC = /^[\s",;|]*[+−-]?[.,]?\d/;
const LATER_NUMBER = /[\s,;|]"?[+−-]?\.?\d/g;
const SIZE = 20_000;

export function* linesOf(text: string): Generator<string> {
  const end = /\r\n?|\n/g;
  let start = 0;
  for (let match = end.exec(text); match; match = end.exec(text)) {
    yield text.slice(start, match.index);
    start = end.lastIndex;
  }
  if (start < text.length) yield text.slice(start);
}

/** A number with the other decimal mark is a mistake, and no word. */
export function isWord(field: string, dialect: Dialect): boolean {
  return parseNumber(field.replace(",", ".")) === undefined && typeof parseFields([field], dialect) === "string";
}

/** Whether a line starts with a number, or has two after a word. */
export function mayBeRow(line: string): boolean {
  return NUMERIC.test(line) || (!COMMENT.test(line) && (line.match(LATER_NUMBER)?.length ?? 0) > 1);
}

/** Whole lines from the start, middle and end that may be rows. Early rows may be all zeros, which show no decimals. */
function candidates(text: string): string[] {
  const parts = text.length <= 3 * SIZE ? [[...linesOf(text)]] : [0, (text.length - SIZE) >> 1, text.length - SIZE]
    .map((start) => [...linesOf(text.slice(start, start + SIZE))].slice(1, -1));
  const rows = parts.flat().filter(mayBeRow);
  if (rows.length > 0) return rows;
  // No whole line is in so short a stretch of a very wide file.
  for (const line of linesOf(text)) {
    if (mayBeRow(line.slice(0, SIZE)) && rows.push(line.slice(0, SIZE).replace(/[^\s,;|]{0,64}$/, "")) === 5) break;
  }
  return rows;
}

export function survey(text: string, separator?: Dialect["separator"]): Survey {
  const lines = candidates(text);
  const numeric = lines.filter((line) => NUMERIC.test(line));
  // Lines that start with a word are a header, unless the file is made of them.
  const headed = 2 * numeric.length >= lines.length || lines.slice(-3).some((line) => NUMERIC.test(line));
  const rows = headed ? numeric : lines;
  const stride = Math.ceil(rows.length / 150);
  // A stride alone could miss some of the gauges that take turns in the rows.
  const some = rows.filter((_, i) => i < 30 || i % stride === 0);
  const stamped = some.filter(hasStamp).length > some.length / 2;
  const sample = stamped ? some.map((line) => new Stamps().replace(line)) : some;
  const dialect = detectDialect(sample, separator);
  const byWidth = Map.groupBy(sample.map((line) => splitFields(line, dialect.separator)), ({ length }) => length);
  const usual = [...byWidth.values()].sort((a, b) => b.length - a.length)[0] ?? [[]];
  const wordy = [...usual[0].keys()].filter((i) => {
    const given = usual.map((fields) => fields[i]).filter(Boolean);
    return given.filter((field) => isWord(field, dialect)).length > 0.9 * given.length;
  });
  const filled = Math.max(...usual.map((fields) => fields.findLastIndex(Boolean) + 1));
  return { dialect, stamped, filled, wordy, width: usual[0].length, repeated: usual.length > 1 };
}
