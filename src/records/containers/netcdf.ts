/** The variables of a classic netCDF file. The library reads the header; it misreads padded data, so those are read here. */
import { NetCDFReader } from "netcdfjs";
import { InputError, messageOf } from "../../errors.ts";
import { countOf, latin1, type NumberType, readNumbers, sizeOf } from "../binary.ts";
import { type NamedArray, namesIn } from "./named_array.ts";

const TYPES: Record<string, NumberType> = { byte: "i1", char: "u1", short: "i2", int: "i4", float: "f4", double: "f8" };
/** What stands where nothing was written, unless the variable names another value. */
const FILLS: Record<string, number[]> = { short: [-32_767], int: [-2_147_483_647] };

function variablesOf(bytes: Uint8Array): NamedArray[] {
  const { variables = [], dimensions = [], recordDimension } = new NetCDFReader(bytes);
  return variables.map(({ name, dimensions: ids, type, offset, record, attributes: listed }): NamedArray => {
    const shape = ids.map((id) => id === recordDimension.id ? recordDimension.length : dimensions[id].size);
    const size = countOf(record ? shape.slice(1) : shape) * sizeOf(TYPES[type]);
    const records = record ? shape[0] : 1;
    // The records of a lone variable are not padded.
    const step = variables.filter((other) => other.record).length > 1 ? recordDimension.recordStep! : size;
    if (records > 0 && !(offset + (records - 1) * step + size <= bytes.length && records * size <= bytes.length)) {
      throw new Error("it is shorter than its header says");
    }
    const data = (): Uint8Array => {
      const whole = new Uint8Array(records * size);
      for (let i = 0; i < records && size > 0; i++) {
        whole.set(bytes.subarray(offset + i * step, offset + i * step + size), i * size);
      }
      return whole;
    };
    const entries = (listed as { name: string; value: string | number | number[] }[])
      .map(({ name, value }) => [name, typeof value === "string" ? value.replaceAll("\0", "") : [value].flat()]);
    const attributes = { _FillValue: FILLS[type], ...Object.fromEntries(entries) };
    const names = ids.map((id) => dimensions[id].name);
    if (type !== "char") {
      return { name, shape, dimensions: names, attributes, numbers: () => readNumbers(data(), TYPES[type], false) };
    }
    const texts = (): string[] => namesIn(latin1(data()), shape.at(-1) ?? 1);
    return { name, shape: shape.slice(0, -1), dimensions: names.slice(0, -1), attributes, texts };
  });
}

/** @throws {InputError} If the file is cut short or damaged. */
export function netcdfArrays(bytes: Uint8Array, file: string): NamedArray[] {
  try {
    return variablesOf(bytes);
  } catch (error) {
    const why = error instanceof RangeError || error instanceof TypeError ? "its header is broken" : messageOf(error);
    throw new InputError(`${file} is a netCDF file that is cut short or damaged: ${why}.`);
  }
}
