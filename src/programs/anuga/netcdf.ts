/**
 * Classic netCDF, read a record at a time, which `netcdfjs` cannot do: it needs the whole file in memory.
 *
 * The header lists dimensions, attributes and variables, in big-endian words. Each variable says where its values start.
 * Those whose first dimension is the unlimited one are interleaved, one record of each after another.
 */
import { InputError } from "../../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../../limits.ts";
import {
  type ByteSource,
  countOf,
  latin1,
  type NumberType,
  readNumbers,
  sizeOf,
  viewOf,
} from "../../records/binary.ts";

const TYPES: (NumberType | undefined)[] = [undefined, "i1", "u1", "i2", "i4", "f4", "f8"];
const TEXT = 2;
const HEADER_BYTES = 1_000_000;
/** The count of records in a file that was written as a stream. */
const UNCOUNTED = 0xffffffff;

export interface RecordFile {
  records: number;
  attributes: Map<string, string | number>;
  has(name: string): boolean;
  /** One record of a variable, or the whole of one that has no records. */
  read(name: string, record?: number): Float64Array;
}

/** @throws {InputError} If the file is foreign, cut short or damaged. */
export function openRecordFile(source: ByteSource, file: string): RecordFile {
  const header = source.read(0, HEADER_BYTES);
  const version = latin1(header.subarray(0, 3)) === "CDF" ? header[3] : 0;
  if (version !== 1 && version !== 2) {
    const cure = latin1(header.subarray(1, 4)) === "HDF" || version === 5
      ? ' Convert it with "nccopy -k 64-bit-offset".'
      : "";
    throw new InputError(`${file} is not a classic netCDF file.${cure}`);
  }
  const damaged = (why: string): InputError => new InputError(`${file} is a damaged netCDF file: ${why}.`);
  let position = 4;
  const take = (length: number): Uint8Array => {
    if (position + length > header.length) throw damaged("its header is cut short");
    const bytes = header.subarray(position, position + length);
    position += 4 * Math.ceil(length / 4);
    return bytes;
  };
  const word = (): number => viewOf(take(4)).getUint32(0);
  const repeat = <T>(item: () => T): T[] => {
    const items: T[] = [];
    for (let left = word(); left > 0; left--) items.push(item());
    return items;
  };
  const list = <T>(item: (name: string) => T): Map<string, T> => {
    word(); // Its tag
    return new Map(repeat(() => {
      const name = latin1(take(word()));
      return [name, item(name)];
    }));
  };
  const typeOf = (code: number): NumberType => {
    if (!TYPES[code]) throw damaged(`it has values of the unknown type ${code}`);
    return TYPES[code];
  };
  const attribute = (): string | number => {
    const code = word();
    const bytes = take(word() * sizeOf(typeOf(code)));
    return code === TEXT ? latin1(bytes) : readNumbers(bytes, typeOf(code), false)[0];
  };

  const claimed = word();
  const dimensions = [...list(word).values()];
  const attributes = list(attribute);
  const variables = list(() => {
    const shape = repeat(() => dimensions[word()] ?? NaN);
    list(attribute);
    const type = typeOf(word());
    word(); // Its size, which overflows for a large variable
    const start = version === 2 ? word() * 2 ** 32 + word() : word();
    const recorded = shape[0] === 0;
    return { type, start, recorded, count: countOf(recorded ? shape.slice(1) : shape) };
  });
  const recorded = [...variables.values()].filter((variable) => variable.recorded);
  const stride = recorded.reduce((sum, { count, type }) => sum + 4 * Math.ceil(count * sizeOf(type) / 4), 0);
  const records = !stride
    ? 0
    : claimed === UNCOUNTED
    ? Math.floor((source.size - recorded[0].start) / stride)
    : claimed;
  requireAtMost(records, DATA_LIMITS.lines, file, "time steps");
  for (const { start, count, type, recorded } of variables.values()) {
    const end = recorded && records === 0 ? 0 : start + (recorded ? (records - 1) * stride : 0) + count * sizeOf(type);
    if (!(end <= source.size && records >= 0)) throw damaged("it is shorter than its header says");
  }
  return {
    records,
    attributes,
    has: (name) => variables.has(name),
    read(name, record = 0): Float64Array {
      const variable = variables.get(name);
      if (!variable) throw new InputError(`${file} has no variable ${name}.`);
      const { start, count, type, recorded } = variable;
      requireAtMost(count, DATA_LIMITS.arrayValues, `${file}: ${name}`, "values");
      return readNumbers(source.read(start + (recorded ? record * stride : 0), count * sizeOf(type)), type, false);
    },
  };
}
