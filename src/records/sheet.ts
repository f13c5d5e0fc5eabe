/** Reads delimited text into columns of numbers, remembering the line of every row. */
import { InputError } from "../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../limits.ts";
import { detectDialect, type Dialect, parseFields, splitFields } from "./dialect.ts";
import { parseNumber } from "./numbers.ts";

export interface Sheet {
  file: string;
  dialect: Dialect;
  /** The lines above the first row that are not blank. */
  preamble: string[];
  /** A missing value is NaN. */
  columns: Float64Array[];
  lines: Uint32Array;
  /** If it has no rows: the first field that seems meant as a number, with its line. */
  unreadable?: string;
}

/** A spreadsheet's #N/A or #VALUE! starts no comment. */
const COMMENT = /^\s*"?(?:#(?![A-Z/0]+[!?]|N\/A|#{2,}[,;\t])|[%!$]|\/\/)/;
const PLAIN = /^[\d.eE+\-,;\t ]+$/;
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
  // No whole line is in so short a stretch of a very wide file.
  if (rows.length === 0) {
    for (const line of linesOf(text)) if (NUMERIC.test(line)) return [line.slice(0, size)];
  }
  const stride = Math.ceil(rows.length / 150);
  return rows.filter((_, i) => i % stride === 0);
}

/** An upper bound on the rows, found without reading them. @throws {InputError} If lines are too many or too long. */
function countLines(text: string, file: string): number {
  const end = /\r\n?|\n/g;
  let count = 1;
  for (let start = 0;; start = end.lastIndex, count++) {
    const stop = end.exec(text)?.index;
    const length = (stop ?? text.length) - start;
    if (length > DATA_LIMITS.lineLength) {
      requireAtMost(length, DATA_LIMITS.lineLength, `${file}, line ${count}`, "characters");
    }
    if (start < text.length) requireAtMost(count, DATA_LIMITS.lines, file, "lines");
    if (stop === undefined) return count;
  }
}

const brief = (text: string): string => text.length > 40 ? `${text.slice(0, 40)}…` : text;

/** A sheet while it is being read. */
class Reader {
  readonly preamble: string[] = [];
  readonly lines: Uint32Array;
  columns: Float64Array[] = [];
  rows = 0;
  /** A line of words after the rows, which is a footer if no row follows. */
  stray?: string;
  unreadable?: string;
  /** A row that stops short. It was cut off if it is the last, or if a restart follows it. */
  short?: { line: number; problem: string };
  /** Columns that the header names and the first row fills with words, such as remarks, each with its first word. */
  private readonly wordy = new Map<number, string>();

  constructor(readonly file: string, readonly dialect: Dialect, capacity: number, readonly notes: Set<string>) {
    this.lines = new Uint32Array(capacity);
  }

  /** The quick way, for a later row of plain decimal numbers between single separators. @returns Whether it was one. */
  takePlain(line: string, number: number): boolean {
    const { columns, rows, dialect: { separator, decimalComma } } = this;
    if (rows === 0 || decimalComma || this.stray || this.short || !PLAIN.test(line)) return false;
    let start = 0;
    for (let i = 0; i < columns.length; i++) {
      while (line[start] === " ") start++;
      const end = i === columns.length - 1 ? line.length : line.indexOf(separator, start);
      const field = line.slice(start, end);
      const value = end > start && field[0] !== "\t" ? Number(field) : NaN;
      if (!Number.isFinite(value)) return false;
      columns[i][rows] = value;
      start = end + 1;
    }
    this.lines[this.rows++] = number;
    return true;
  }

  /** @param open Whether the file ends in this line, with no line break. */
  take(line: string, number: number, open: boolean): void {
    const { dialect, rows } = this;
    const fields = splitFields(line, dialect.separator);
    const numbers = fields.filter((field) => NUMERIC.test(field)).length;
    const mostlyNumbers = numbers > Math.max(1, fields.filter(Boolean).length / 2);
    const named = rows > 0 ? 0 : splitFields(this.preamble.at(-1) ?? "", dialect.separator).findLastIndex(Boolean) + 1;
    // A number with the other decimal mark is a mistake, and no word.
    const isWord = (field: string): boolean =>
      parseNumber(field.replace(",", ".")) === undefined && typeof parseFields([field], dialect) === "string";
    if (mostlyNumbers && named === fields.length) {
      fields.forEach((field, i) =>
        isWord(field) && this.wordy.set(i, `line ${number}: "${brief(field)}" is not a number`)
      );
    }
    const values = parseFields(fields.map((f, i) => this.wordy.has(i) && isWord(f) ? "NaN" : f), dialect);

    if (typeof values !== "string" && (rows > 0 || numbers > 0)) return this.append(values, fields, named, number);
    const problem = `line ${number}: "${brief(String(values))}" is not a number`;
    if (NUMERIC.test(line) && (rows > 0 || mostlyNumbers)) {
      if (rows > 0 && !this.short && (open || fields.length < this.columns.length) && values === fields.at(-1)) {
        this.short = { line: number, problem };
        return;
      }
      const marks = /\d[.,]\d/.test(String(values));
      throw new InputError(
        `${this.file}, ${problem}${marks ? "; use one decimal mark, and no thousands separator" : ""}.`,
      );
    }
    if (rows === 0) {
      this.preamble.push(line);
      if (fields.every((field) => /\d/.test(field))) this.unreadable ??= problem;
    } else if (!this.preamble.includes(line)) this.stray ??= `${this.file}, ${problem}`;
  }

  /** Says what was not read as numbers. @throws {InputError} If a column that starts with a word holds numbers. */
  finish(): void {
    const { file, notes, lines, rows } = this;
    this.dropShortRow();
    if (this.stray) notes.add(`${file}: the text after line ${lines[rows - 1]} was left out.`);
    if (this.dialect.decimalComma) notes.add(`${file}: commas are read as decimal marks.`);
    for (const [i, problem] of this.wordy) {
      const numbers = this.columns[i]?.subarray(0, rows).filter(Number.isFinite).length;
      if (numbers > rows / 2) throw new InputError(`${file}, ${problem}.`);
      notes.add(`${file}, ${problem}, so the words of column ${i + 1} are read as no value.`);
    }
  }

  /** Whether the first column has been rising, and goes back with this value. */
  private restartsAt(value: number): boolean {
    const [before, last] = [2, 1].map((back) => this.columns[0][this.rows - back]);
    return before < last && value <= last;
  }

  private dropShortRow(): void {
    if (this.short) this.notes.add(`${this.file}, line ${this.short.line} is cut short, and was dropped.`);
    this.short = undefined;
  }

  /** @param named The columns that the line above the first row names. */
  private append(values: number[], fields: string[], named: number, number: number): void {
    const { file, lines } = this;
    if (this.stray) throw new InputError(`${this.stray}.`);
    if (this.short && !this.restartsAt(values[0])) {
      throw new InputError(`${file}, ${this.short.problem}.`);
    }
    this.dropShortRow();
    const filled = values.length - (fields.length - 1 - fields.findLastIndex(Boolean));
    if (this.rows === 0) {
      // Empty fields at the end are columns only if the header names them.
      const width = named > filled && named <= values.length ? named : filled;
      requireAtMost(width, DATA_LIMITS.columns, file, "columns");
      requireAtMost(width * (lines.length - 1), DATA_LIMITS.values, file, "values");
      this.columns = Array.from({ length: width }, () => new Float64Array(lines.length));
    }
    const { columns } = this;
    if (values.length < columns.length || filled > columns.length) {
      const problem = `line ${number} has ${filled} columns, but line ${lines[0]} has ${columns.length}`;
      if (filled > columns.length) throw new InputError(`${file}, ${problem}.`);
      this.short = { line: number, problem };
      return;
    }
    columns.forEach((column, i) => column[this.rows] = values[i]);
    lines[this.rows++] = number;
  }
}

/**
 * @param skip Lines at the top that are never rows, however numeric they look.
 * @throws {InputError} Naming the line, if a field is no number or a row has the wrong number of them.
 */
export function readSheet(text: string, file: string, notes: Set<string>, skip: number = 0): Sheet {
  const count = countLines(text, file);
  const reader = new Reader(file, detectDialect(sampleOf(text)), count, notes);
  let number = 0;
  for (const line of linesOf(text)) {
    requireAtMost(reader.preamble.length, DATA_LIMITS.headerLines, file, "lines above its first row");
    if (reader.takePlain(line, ++number) || BLANK.test(line)) continue;
    if (number > skip && !COMMENT.test(line)) reader.take(line, number, number === count);
    else if (reader.rows === 0) reader.preamble.push(line);
  }
  const { dialect, preamble, columns, lines, rows } = reader;
  reader.finish();
  // Copies, since a slice would hold on to the whole text.
  const above = preamble.map((line) => Array.from(line).join(""));
  return {
    file,
    dialect,
    preamble: above,
    unreadable: reader.unreadable,
    columns: columns.map((c) => c.subarray(0, rows)),
    lines: lines.subarray(0, rows),
  };
}
