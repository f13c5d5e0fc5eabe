/** NumPy's .npy: a line of Python that gives the type, order and shape, and then the numbers. */
import { InputError } from "../../errors.ts";
import { countOf, isNumberType, latin1, readNumbers, viewOf } from "../binary.ts";
import { type NamedArray, namesIn } from "./named_array.ts";

/** The array, or each field of an array of records. @throws {InputError} If it is cut short, or holds objects. */
export function numpyArrays(bytes: Uint8Array, name: string, file: string): NamedArray[] {
  const damaged = new InputError(`${file} is a NumPy file that is cut short or damaged.`);
  if (bytes.length < 12) throw damaged;
  const [from, length] = bytes[6] === 1
    ? [10, viewOf(bytes).getUint16(8, true)]
    : [12, viewOf(bytes).getUint32(8, true)];
  const header = latin1(bytes.subarray(from, from + Math.min(length, 100_000)));
  const [, types] = header.match(/'descr': *('[^']*'|\[.*\])/) ?? [];
  const [, lengths] = header.match(/'shape': *\(([\d, L]*)\)/) ?? [];
  if (types === undefined || lengths === undefined) throw damaged;
  const shape = lengths.match(/\d+/g)?.map(Number) ?? [];
  const listed = types.startsWith("[") ? types : `[('', ${types})]`;
  const fields = [...listed.matchAll(/\('([^']*)', '([<>|=])([iufSU])(\d{1,4})'\)/g)]
    .map(([, field, order, kind, size]) => ({ field, order, kind, size: Number(size) * (kind === "U" ? 4 : 1) }));
  if (fields.length !== listed.split("(").length - 1 || fields.length === 0) {
    throw new InputError(`${file} is a NumPy file of other things than real numbers. Write it with numpy.savetxt.`);
  }
  const step = fields.reduce((sum, { size }) => sum + size, 0);
  const count = countOf(shape);
  if (step === 0 || !(from + length + count * step <= bytes.length)) throw damaged;
  let offset = from + length;
  return fields.map(({ field, order, kind, size }): NamedArray => {
    const start = offset;
    offset += size;
    const data = (): Uint8Array => {
      if (size === step) return bytes.subarray(start, start + count * size);
      return new Uint8Array(count * size).map((_, i) => bytes[start + Math.floor(i / size) * step + i % size]);
    };
    const array = { name: field || name, shape, attributes: {}, columnMajor: /'fortran_order': *True/.test(header) };
    const type = `${kind}${size}`;
    if (isNumberType(type)) return { ...array, numbers: () => readNumbers(data(), type, order !== ">") };
    if (kind === "S") return { ...array, texts: () => namesIn(latin1(data()), size) };
    const letters = (): Uint8Array => Uint8Array.from(readNumbers(data(), "u4", order !== ">"));
    return kind === "U" ? { ...array, texts: () => namesIn(latin1(letters()), size / 4) } : array;
  });
}
