/** Numbers as Fortran, C and spreadsheets print them. */

/** A three-digit exponent may lack its letter, as Fortran prints 0.5771964-104. */
const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[edq][+-]?\d+|(?<=\.\d+)[+-]\d{3}(?![\d.]))?`;
const LOST = String.raw`\*+|[+-]?(?:nan(?:\(\w*\)|q)?|inf(?:inity)?|1\.#\w+)`;
const WHOLE = new RegExp(`^${NUMBER}$`, "i");
const MISSING = new RegExp(`^(?:|-|n/?a|null|none|#[\\w/]+[!?]?|#+|${LOST})$`, "i");
/** Only a sign or a field of asterisks shows where one field ends and the next begins. */
const PIECE = new RegExp(`${LOST}|(?:^|(?<=\\*)|(?=[+-]))${NUMBER}`, "giy");

/** The value of one field: NaN if it marks a lost or missing value, and undefined if it is no number at all. */
export function parseNumber(field: string): number | undefined {
  const plain = Number(field);
  // `Number` also takes "", "0x1f" and "0b1", which are not numbers here.
  if (Number.isFinite(plain) && field !== "" && !(field.charCodeAt(1) > 57 && /^0[xbo]/i.test(field))) return plain;
  const text = field.replace(/[−–]/g, "-");
  if (text.length > 64) return undefined;
  if (MISSING.test(text)) return NaN;
  if (!WHOLE.test(text)) return undefined;
  const value = Number(text.replace(/[dq]/i, "e").replace(/(\d)([+-])/, "$1e$2"));
  return Number.isFinite(value) ? value : NaN;
}

/** The values of fields that ran together, such as 0.12E+00-0.76E-01; undefined if the text is not that. */
export function parseRunTogether(field: string): number[] | undefined {
  // Without a point these are more likely a date or a range.
  if (field.length > 4096 || !/[.*]/.test(field)) return undefined;
  const pieces = field.match(PIECE);
  return pieces?.join("") === field ? pieces.map((piece) => parseNumber(piece) ?? NaN) : undefined;
}
