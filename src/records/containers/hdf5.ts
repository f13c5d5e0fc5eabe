/** The datasets of an HDF5 file, which is what netCDF-4 and MATLAB 7.3 write. */
import { Buffer } from "node:buffer";
import { Dataset, File, Group, ready } from "h5wasm";
import { InputError, messageOf } from "../../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../../limits.ts";
import { countOf } from "../binary.ts";
import { Unopened } from "../refusals.ts";
import { type NamedArray, namesIn } from "./named_array.ts";

/** HDF5's classes of data. */
const [INTEGER, FLOAT, STRING, COMPOUND] = [0, 1, 3, 6];
/** Links may lead in a circle. */
const DEEPEST = 8;
/** The library's own name for the file, in a file system that it keeps in memory. */
const PATH = "/input";
/** The first file on which the library crashed, and did not merely report an error. It cannot be started afresh. */
let crashedOn: string | undefined;

/**
 * Text of varying length lies in heaps that have no checksum, and the library walks a damaged one for ever. A heap is
 * "GCOL", its size at byte 8, and objects of a 16-byte head and padded data. Object 0 is the rest, head included.
 */
function requireSoundHeaps(bytes: Uint8Array): void {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const mark = "GCOL\x01";
  for (let start = buffer.indexOf(mark); start >= 0 && start + 16 <= buffer.length;) {
    const end = Math.min(start + buffer.readUInt32LE(start + 8), buffer.length);
    let at = start + 16;
    while (at + 16 <= end) {
      const size = buffer.readUInt32LE(at + 8);
      const step = buffer.readUInt16LE(at) === 0 ? size : 16 + 8 * Math.ceil(size / 8);
      if (step === 0 || at + step > end) throw new Error("a heap is broken");
      at += step;
    }
    start = buffer.indexOf(mark, at);
  }
}

function attributesOf({ attrs }: Dataset): NamedArray["attributes"] {
  const simple = Object.entries(attrs).filter(([, { metadata }]) => [INTEGER, FLOAT, STRING].includes(metadata.type));
  return Object.fromEntries(simple.map(([name, { metadata, json_value: value }]) => {
    const values = [value ?? []].flat();
    return [name, metadata.type === STRING ? values.join(", ") : values.map(Number)];
  }));
}

function arraysOf(dataset: Dataset, name: string, file: string): NamedArray[] {
  const { type, size, signed, chunks, compound_type: compound } = dataset.metadata;
  const shape = dataset.shape ?? [];
  const attributes = attributesOf(dataset);
  if (String(attributes.NAME).startsWith("This is a netCDF dimension but not")) return [];
  const scales = shape.map((_, i) => dataset.get_attached_scales(i)[0] ?? (attributes.CLASS && dataset.path));
  const dimensions = scales.every(Boolean) ? scales.map((path) => path.split("/").at(-1)!) : undefined;
  const values = (): unknown[] => {
    // A compressed piece is expanded whole, however little of it is used.
    const bytes = size * Math.max(countOf(shape), countOf(chunks ?? []));
    requireAtMost(bytes, DATA_LIMITS.bytes, `${file}: ${name}`, "bytes");
    return (shape.length > 0 ? dataset.value : [dataset.value]) as unknown[];
  };
  const array = { name, shape, dimensions, attributes };
  if (type === STRING) {
    if (size !== 1) return [{ ...array, texts: () => values().map((text) => String(text).trim()) }];
    const texts = (): string[] => namesIn(values().map((letter) => letter || "\0").join(""), shape.at(-1) ?? 1);
    return [{ ...array, shape: shape.slice(0, -1), dimensions: dimensions?.slice(0, -1), texts }];
  }
  if (type === COMPOUND && shape.length === 1) {
    return compound!.members.flatMap((member, i) => {
      const numbers = (): Float64Array => Float64Array.from(values(), (row) => Number((row as unknown[])[i]));
      return member.type > FLOAT ? [] : { name: member.name, shape, attributes: {}, numbers };
    });
  }
  if (type > FLOAT || attributes.MATLAB_class === "char") return [array];
  if (dimensions && type === INTEGER && signed && size > 1) attributes._FillValue ??= [1 - 2 ** (8 * size - 1)];
  return [{ ...array, numbers: () => Float64Array.from(values(), Number) }];
}

function collect(group: Group, depth: number, file: string, found: { arrays: NamedArray[]; visited: number }): void {
  if (Object.hasOwn(group.attrs, "pandas_type")) {
    throw new Unopened(`${file} is a store of pandas. Convert it with pandas.read_hdf(file).to_csv("gauges.csv").`);
  }
  for (const name of group.keys().filter((key) => !key.startsWith("#"))) {
    requireAtMost(++found.visited, DATA_LIMITS.datasets, file, "variables and groups");
    const item = group.get(name);
    if (item instanceof Dataset) found.arrays.push(...arraysOf(item, name, file).map(grouped(group.path)));
    else if (item instanceof Group && depth < DEEPEST) collect(item, depth + 1, file, found);
  }
}

const grouped = (path: string) => (array: NamedArray): NamedArray => ({ ...array, group: path.replace(/^\/+/, "") });

/**
 * Calls `use` while the arrays can be read. A link to another file leads nowhere, since the library sees only this one.
 *
 * @throws {InputError} If the file is cut short or damaged.
 */
export async function withHdf5<T>(bytes: Uint8Array, file: string, use: (arrays: NamedArray[]) => T): Promise<T> {
  const library = await ready;
  library.activate_throwing_error_handler();
  library.FS.writeFile(PATH, bytes, { canOwn: true } as object);
  let opened: File | undefined;
  try {
    requireSoundHeaps(bytes);
    opened = new File(PATH, "r");
    const found = { arrays: [], visited: 0 };
    collect(opened, 0, file, found);
    return use(found.arrays);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = messageOf(error);
    if (/required filter/.test(message)) {
      throw new InputError(`${file} is compressed with a plug-in of HDF5's. Rewrite it with "nccopy -d 1".`);
    }
    const why = [...message.matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? "it cannot be decoded";
    if (crashedOn && crashedOn !== file) {
      throw new InputError(`${file} cannot be read after the damaged ${crashedOn}. Score it in a call of its own.`);
    }
    if (error instanceof WebAssembly.RuntimeError) crashedOn = file;
    throw new InputError(`${file} is a netCDF-4 or HDF5 file that is cut short or damaged: ${why}.`);
  } finally {
    try {
      opened?.close();
    } catch {
      // The damage that keeps it open has been reported.
    }
    library.FS.unlink(PATH);
  }
}
