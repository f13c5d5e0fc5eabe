/** Reads delimited text into columns of numbers, remembering the line of every row. */
import { InputError } from "../errors.ts";
import { detectDialect, type Dialect, parseFields, splitFields } from "./dialect.ts";

/** Twenty times the half-million rows that the benchmark reads. */
export const MOST_ROWS = 10_000_000;

export interface Sheet {
  file: string;
  dialect: Dialect;
  /** The lines above the first row that are not blank. */
  preamble: string[];
  /** A missing value is NaN. */
  columns: Float64Array[];
  lines: Uint32Array;
}

const COMMENT = /^\s*"?(?:[#%!$]|\/\/)/;
const BLANK = /^[\s,;|"]*$/;
const NUMERIC = /^[\s",;|]*[+−-]?[.,]?\d/;

function* linesOf(text: string): Generator<string> {
  const end = /\r\n?|\n/g;
  let start = 0;
  for (let match = end.exec(text); match; match = end.exec(text)) {
    yield text.slice(start, match.index);
    start = end.lastIndex;
  }
  if (start < text.length) yield text.slice(start);
}

/** Whole lines from the start, middle and end that look like rows. Early rows may be all zeros, which show no decimals. */
function sampleOf(text: string): string[] {
  const size = 20_000;
  const parts = text.length <= 3 * size ? [[...linesOf(text)]] : [0, (text.length - size) >> 1, text.length - size]
    .map((start) => [...linesOf(text.slice(start, start + size))].slice(1, -1));
  const rows = parts.flat().filter((line) => NUMERIC.test(line));
  const stride = Math.ceil(rows.length / 150);
  return rows.filter((_, i) => i % stride === 0);
}

/** An upper bound on the rows, found without reading them. */
function countLines(text: string, file: string): number {
  const end = /\r\n?|\n/g;
  let count = 1;
  while (end.test(text)) {
    if (++count > MOST_ROWS + 1) throw new InputError(`${file} has more than ${MOST_ROWS} lines, which is the limit.`);
  }
  return count;
}

const brief = (text: string): string => text.length > 40 ? `${text.slice(0, 40)}…` : text;

/**
 * @param skip Lines at the top that are never rows, however numeric they look.
 * @throws {InputError} Naming the line, if a field is no number or a row has the wrong number of them.
 */
export function readSheet(text: string, file: string, notes: Set<string>, skip: number = 0): Sheet {
  const capacity = countLines(text, file);
  const dialect = detectDialect(sampleOf(text));
  const preamble: string[] = [];
  const lines = new Uint32Array(capacity);
  let columns: Float64Array[] = [];
  let rows = 0, number = 0;
  /** A line of words after the rows: a footer if no row follows. */
  let stray: string | undefined;

  for (const line of linesOf(text)) {
    number++;
    if (BLANK.test(line)) continue;
    const comment = number <= skip || COMMENT.test(line);
    const fields = comment ? [] : splitFields(line, dialect.separator);
    const values = comment ? "" : parseFields(fields, dialect);
    if (
      typeof values === "string" ||
      (rows === 0 && values.filter(Number.isFinite).length < Math.min(2, values.length) && !NUMERIC.test(line))
    ) {
      const numbers = fields.filter((field) => NUMERIC.test(field)).length;
      const row = !comment && NUMERIC.test(line) &&
        (rows > 0 || numbers > Math.max(1, fields.filter(Boolean).length / 2));
      const problem = `${file}, line ${number}: "${brief(String(values))}" is not a number`;
      if (row) {
        throw new InputError(
          `${problem}${/\d[.,]\d/.test(String(values)) ? "; use one decimal mark, and no thousands separator" : ""}.`,
        );
      }
      if (rows === 0) preamble.push(line);
      else if (!comment && !preamble.includes(line)) stray ??= problem;
      continue;
    }
    if (stray) throw new InputError(`${stray}.`);
    let filled = values.length;
    for (let i = fields.length - 1; i >= 0 && fields[i] === ""; i--) filled--;
    if (rows === 0) {
      // Empty fields at the end are columns only if the header names them.
      const named = splitFields(preamble.at(-1) ?? "", dialect.separator).findLastIndex(Boolean) + 1;
      const width = named > filled && named <= values.length ? named : filled;
      if (width * capacity > 20 * MOST_ROWS) {
        throw new InputError(`${file} has more than ${20 * MOST_ROWS} values, which is the limit.`);
      }
      columns = Array.from({ length: width }, () => new Float64Array(capacity));
    }
    if (values.length < columns.length || filled > columns.length) {
      throw new InputError(
        `${file}, line ${number} has ${filled} columns, but line ${lines[0]} has ${columns.length}.`,
      );
    }
    for (let i = 0; i < columns.length; i++) columns[i][rows] = values[i];
    lines[rows++] = number;
  }
  if (stray) notes.add(`${file}: the text after line ${lines[rows - 1]} was left out.`);
  if (dialect.decimalComma) notes.add(`${file}: commas are read as decimal marks.`);
  return { file, dialect, preamble, columns: columns.map((c) => c.subarray(0, rows)), lines: lines.subarray(0, rows) };
}
