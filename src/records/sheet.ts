/** Reads delimited text into columns of numbers, remembering the line of every row. */
import { InputError } from "../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../limits.ts";
import { type Dialect, parseFields, splitFields } from "./dialect.ts";
import type { Heading } from "./heading.ts";
import { Stamps, wasStamp } from "./stamps.ts";
import { COMMENT, isWord, linesOf, mayBeRow, NUMERIC, type Survey, survey } from "./survey.ts";
import { isLabelName } from "./vocabulary.ts";

/** A column that holds words. */
export interface Words {
  /** Names the first of them, with its line. */
  problem: string;
  /** By row. A row with a number has none. */
  texts: (string | undefined)[];
}

/** Columns of numbers, from text or from any container. */
export interface Sheet {
  file: string;
  dialect: Dialect;
  /** The lines above the first row that are not blank. */
  preamble: string[];
  /** A missing value is NaN, and so is a word. */
  columns: Float64Array[];
  lines: Uint32Array;
  /** Whether `lines` only counts the rows, as in a binary file. */
  unlined?: boolean;
  /** A container gives it, and `withHeader` finds it in text. */
  header?: Heading[];
  /** What is wrong, if the line above the rows is plainly a header of another width. */
  misfit?: string;
  /** The units that a remark states for all columns. */
  stated?: { time?: string; length?: string };
  /** Why columns without names cannot be taken in order. */
  doubt?: string;
  words?: Map<number, Words>;
  /** The columns that held stamps. They are now seconds from `epoch`, which is in seconds since 1970. */
  stamps?: { columns: number[]; epoch?: number };
  /** The units that stood beside every number of a column. */
  cellUnits?: Map<number, string>;
  /** The comments among the rows, each with the row that follows it. */
  remarks?: { row: number; text: string }[];
  /** Whether a value overflowed its field, or was infinite. */
  overflowed?: boolean;
  /** If it has no rows: the first field that seems meant as a number, with its line. */
  unreadable?: string;
}

/** A sheet of columns that come from a binary file. */
export function binarySheet(file: string, columns: Float64Array[], more: Partial<Sheet> = {}): Sheet {
  const lines = new Uint32Array(columns[0].length).map((_, i) => i + 1);
  return {
    file,
    dialect: { separator: ",", decimalComma: false },
    preamble: [],
    columns,
    lines,
    unlined: true,
    ...more,
  };
}

const PLAIN = /^[\d.eE+\-,;\t ]+$/;
const BLANK = /^[\s,;|"]*$/;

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

/** A slice would hold on to the whole text. */
const copy = (line: string): string => Array.from(line).join("");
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
  readonly words = new Map<number, Words>();
  overflowed = false;
  stamps?: Stamps;
  stampColumns: number[] = [];
  readonly dialect: Dialect;
  /** The columns in which a word is no mistake. */
  private wordy = new Set<number>();

  constructor(readonly file: string, private readonly survey: Survey, capacity: number, readonly notes: Set<string>) {
    this.dialect = survey.dialect;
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
  take(written: string, number: number, open: boolean): void {
    const { dialect, rows, survey } = this;
    if (rows === 0 && survey.stamped) this.stamps = new Stamps();
    const line = this.stamps?.replace(written) ?? written;
    const fields = splitFields(line, dialect.separator);
    const numbers = fields.filter((field) => NUMERIC.test(field)).length;
    const mostlyNumbers = numbers > Math.max(1, fields.filter(Boolean).length / 2);
    const names = rows > 0 ? [] : splitFields(this.preamble.at(-1) ?? "", dialect.separator);
    const named = names.findLastIndex(Boolean) + 1;
    if (rows === 0) {
      const labels = named === fields.length ? names.flatMap((name, i) => isLabelName(name) ? i : []) : [];
      const usual = fields.length === survey.width && (survey.repeated || named === fields.length);
      this.wordy = new Set(usual && numbers > (named === fields.length ? 0 : 1) ? [...survey.wordy, ...labels] : []);
      this.stampColumns = fields.flatMap((field, i) => wasStamp(field) ? i : []);
    }
    const words = [...this.wordy].filter((i) => i < fields.length && isWord(fields[i], dialect));
    const numeric = [...fields];
    for (const i of words) numeric[i] = "NaN";
    const values = parseFields(numeric, dialect);

    // Above the rows, a stamp on its own says when the file was written.
    const enough = rows > 0 ? words.length === 0 || numbers > 0 : numbers > (survey.stamped ? 1 : 0);
    if (typeof values !== "string" && enough) {
      this.append(values, fields, named, number);
      if (this.rows > rows) { for (const i of words) this.keepWord(i, fields[i], number); }
      this.overflowed ||= /\*|inf/i.test(numeric.join());
      return;
    }
    const problem = `line ${number}: "${brief(typeof values === "string" ? values : line)}" is not a number`;
    const isRow = NUMERIC.test(line) || (words.length > 0 && mayBeRow(line));
    // Under the header, a row of positions starts with a word, and a spoilt row with more than a number.
    const spoilt = named === fields.length && numbers > 0 && values === fields[0] && /^\W+\d|\s[\d.]+$/.test(values);
    if (spoilt || (isRow && (rows > 0 || mostlyNumbers))) {
      if (rows > 0 && !this.short && (open || fields.length < this.columns.length) && values === fields.at(-1)) {
        this.short = { line: number, problem };
        return;
      }
      const marks = /^\S*\d[.,]\d/.test(String(values));
      throw new InputError(
        `${this.file}, ${problem}${marks ? "; use one decimal mark, and no thousands separator" : ""}.`,
      );
    }
    if (rows === 0) {
      this.preamble.push(written);
      if (mostlyNumbers && named === fields.length) this.notes.add(`${this.file}, ${problem}, so that line is no row.`);
      if (fields.every((field) => /\d/.test(field))) this.unreadable ??= problem;
    } else if (!this.preamble.includes(written)) this.stray ??= `${this.file}, ${problem}`;
  }

  /** Says what was not read as numbers. */
  finish(): void {
    const { file, notes, lines, rows } = this;
    this.dropShortRow();
    if (this.stray) notes.add(`${file}: the text after line ${lines[rows - 1]} was left out.`);
    if (this.dialect.decimalComma) notes.add(`${file}: commas are read as decimal marks.`);
  }

  private keepWord(column: number, word: string, number: number): void {
    const own = this.words.get(column) ?? { problem: `line ${number}: "${brief(word)}" is not a number`, texts: [] };
    own.texts[this.rows - 1] = word;
    this.words.set(column, own);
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
      // Empty fields at the end are columns only if the header names them, or later rows fill them.
      const width = Math.max(filled, ...[named, this.survey.filled].filter((count) => count <= values.length));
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
 * @param separator If it is known.
 * @throws {InputError} Naming the line, if a field is no number or a row has the wrong number of them.
 */
export function readSheet(
  written: string,
  file: string,
  notes: Set<string>,
  skip: number = 0,
  separator?: Dialect["separator"],
): Sheet {
  // East Asian keyboards type digits, brackets and blanks in full width.
  const text = written.replace(/[\uff01-\uff5e\u3000]/g, (character) => character.normalize("NFKC"));
  const count = countLines(text, file);
  const reader = new Reader(file, survey(text, separator), count, notes);
  const remarks: Sheet["remarks"] = [];
  let number = 0;
  for (const line of linesOf(text)) {
    requireAtMost(reader.preamble.length, DATA_LIMITS.headerLines, file, "lines above its first row");
    if (reader.takePlain(line, ++number) || BLANK.test(line)) continue;
    if (number > skip && !COMMENT.test(line)) reader.take(line, number, number === count);
    else if (reader.rows === 0) reader.preamble.push(line);
    else if (remarks.length < DATA_LIMITS.headerLines) remarks.push({ row: reader.rows, text: copy(line) });
  }
  const { dialect, preamble, columns, lines, rows } = reader;
  reader.finish();
  return {
    file,
    dialect,
    preamble: preamble.map(copy),
    remarks,
    words: reader.words,
    overflowed: reader.overflowed,
    stamps: reader.stamps && { columns: reader.stampColumns, epoch: reader.stamps.epoch },
    unreadable: reader.unreadable,
    columns: columns.map((c) => c.subarray(0, rows)),
    lines: lines.subarray(0, rows),
  };
}
