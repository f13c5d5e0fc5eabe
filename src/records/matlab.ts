/**
 * The real numeric arrays of a MATLAB 5 file (`save -v6` or `-v7`), one at a time.
 *
 * After a header of 128 bytes, the file is a chain of elements: a tag of type and length, then the data, padded to 8
 * bytes. A variable is an element that holds four more: flags, shape, name and values. It may be wrapped in zlib.
 */
import { Unzlib } from "fflate";
import { InputError, messageOf } from "../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../limits.ts";
import { type ByteSource, countOf, latin1, type NumberType, readNumbers, sizeOf, viewOf } from "./binary.ts";

export interface MatlabVariable {
  name: string;
  /** Rows, columns, and any further lengths. */
  shape: number[];
  /** Whether it is a full array of real numbers. Text, structures, cells and the rest are listed but cannot be read. */
  numeric: boolean;
  /** The values, with the first index running fastest. @throws {InputError} If they are damaged or too many. */
  read(): Float64Array;
}

const MATRIX = 14;
const COMPRESSED = 15;
const COMPLEX_FLAG = 0x800;
/** The classes of numbers run from double to uint64. An opaque object, such as a table, has no shape. */
const CLASSES = { firstNumeric: 6, lastNumeric: 15, opaque: 17 };
const TYPES: Record<number, NumberType | undefined> = {
  1: "i1",
  2: "u1",
  3: "i2",
  4: "u2",
  5: "i4",
  6: "u4",
  7: "f4",
  9: "f8",
  12: "i8",
  13: "u8",
};
/** Enough for the flags, shape and name of a variable, and the tag of its values. */
const HEAD = 512;

interface Element {
  type: number;
  /** Where its data start, and how many bytes they are. */
  start: number;
  length: number;
  next: number;
}

function elementAt(bytes: Uint8Array, at: number, little: boolean): Element {
  if (at + 8 > bytes.length) throw new Error("it ends inside a variable");
  const view = viewOf(bytes);
  const word = view.getUint32(at, little);
  // Up to four bytes of data may share the eight bytes of their tag.
  if (word >>> 16) return { type: word & 0xffff, start: at + 4, length: Math.min(4, word >>> 16), next: at + 8 };
  const length = view.getUint32(at + 4, little);
  return { type: word, start: at + 8, length, next: at + 8 + 8 * Math.ceil(length / 8) };
}

/** The first `wanted` bytes of a zlib stream. The rest is never expanded. */
function inflated(source: ByteSource, start: number, length: number, wanted: number): Uint8Array {
  // Deflate packs at most 1032 bytes into one.
  const bytes = new Uint8Array(Math.min(wanted, 1032 * length));
  let filled = 0;
  const stream = new Unzlib((chunk) => {
    const part = chunk.subarray(0, bytes.length - filled);
    bytes.set(part, filled);
    filled += part.length;
  });
  const step = Math.min(wanted, 16_384);
  for (let at = 0; at < length && filled < bytes.length; at += step) {
    stream.push(source.read(start + at, Math.min(step, length - at)), at + step >= length);
  }
  return bytes.subarray(0, filled);
}

function guarded<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${file} is a damaged MATLAB file: ${messageOf(error)}.`);
  }
}

/** @param first Gives the first so many bytes of the variable's element, from its tag on. */
function variableOf(first: (length: number) => Uint8Array, little: boolean, file: string): MatlabVariable {
  const head = first(HEAD);
  const dataOf = ({ start, length }: Element): Uint8Array => head.subarray(start, start + length);
  if (elementAt(head, 0, little).type !== MATRIX) throw new Error("it holds something that is no variable");
  const flags = elementAt(head, 8, little);
  const [bits] = readNumbers(dataOf(flags), "u4", little);
  const kind = bits & 0xff;
  const lengths = kind === CLASSES.opaque ? undefined : elementAt(head, flags.next, little);
  const shape = lengths ? Array.from(readNumbers(dataOf(lengths), "u4", little)) : [];
  const label = elementAt(head, (lengths ?? flags).next, little);
  const name = latin1(dataOf(label)).replaceAll("\0", "").trim();
  const numeric = kind >= CLASSES.firstNumeric && kind <= CLASSES.lastNumeric && !(bits & COMPLEX_FLAG);
  const values = numeric ? elementAt(head, label.next, little) : undefined;
  const read = (): Float64Array => {
    if (!values) throw new InputError(`${file}: ${name} is no array of real numbers.`);
    requireAtMost(countOf(shape), DATA_LIMITS.arrayValues, `${file}: ${name}`, "values");
    const type = TYPES[values.type];
    if (!type || values.length !== countOf(shape) * sizeOf(type)) throw new Error(`${name} does not fit its shape`);
    const bytes = first(values.start + values.length).subarray(values.start);
    if (bytes.length < values.length) throw new Error(`${name} is cut short`);
    return readNumbers(bytes, type, little);
  };
  return { name, shape, numeric, read: () => guarded(file, read) };
}

/**
 * Lists the variables from their first bytes alone, so a file of any size takes the memory of one array.
 *
 * ```ts
 * const variables = listMatlab(bytesOfDescriptor(descriptor), "fields.mat");
 * const bed = variables.find(({ name }) => name === "Botlev")?.read();
 * ```
 *
 * @param file For messages.
 * @throws {InputError} If the file is of another kind or version, cut short or damaged.
 */
export function listMatlab(source: ByteSource, file: string): MatlabVariable[] {
  const mark = latin1(source.read(124, 4));
  if (mark === "\0\x02IM") {
    throw new InputError(`${file} is a MATLAB 7.3 file. Save it with save(file, "-v7"), or as CSV with writetable.`);
  }
  if (!/^..(IM|MI)$/s.test(mark)) throw new InputError(`${file} is not a MATLAB 5 file, or is cut short.`);
  const little = mark.endsWith("IM");
  return guarded(file, () => {
    const variables: MatlabVariable[] = [];
    let next = 128;
    while (next < source.size) {
      const at = next;
      const tag = elementAt(source.read(at, 8), 0, little);
      if (at + 8 + tag.length > source.size) throw new Error("it is cut short");
      requireAtMost(variables.length + 1, DATA_LIMITS.variables, file, "variables");
      const packed = tag.type === COMPRESSED;
      const first = (length: number): Uint8Array =>
        packed ? inflated(source, at + 8, tag.length, length) : source.read(at, Math.min(length, 8 + tag.length));
      variables.push(variableOf(first, little, file));
      next += packed ? 8 + tag.length : tag.next;
    }
    return variables;
  });
}
