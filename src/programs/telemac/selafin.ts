/**
 * SELAFIN, the format of TELEMAC's meshes and results. It is a chain of Fortran records, each between two copies of its
 * length: a title; the number of variables; a name and unit for each; ten integers; a date if the tenth is 1; the numbers
 * of elements and points; the elements' corners, from 1; each point's rank on the boundary; x; y. Then each time has a
 * record of its own, and one for each variable. Reals have four bytes or eight, in either byte order.
 */
import { InputError } from "../../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../../limits.ts";
import { type ByteSource, latin1, readNumbers, viewOf } from "../../records/binary.ts";

const TITLE_BYTES = 80;
const NAME_BYTES = 16;
const MOST_VARIABLES = 1000;

export interface TriangleMesh {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** Three for each triangle, anticlockwise and counted from 0. */
  corners: ArrayLike<number>;
}

export interface Selafin extends TriangleMesh {
  variables: string[];
  times: number[];
  read(step: number, variable: number): Float64Array;
}

/** Whether a file starts as SELAFIN does. */
export function isSelafin(head: Uint8Array): boolean {
  return head.length >= 4 && [false, true].some((little) => viewOf(head).getUint32(0, little) === TITLE_BYTES);
}

/** Reads the mesh and the times, and leaves the fields on disk. @throws {InputError} If it is foreign, cut or damaged. */
export function openSelafin(source: ByteSource, file: string): Selafin {
  const head = source.read(0, 4);
  if (!isSelafin(head)) throw new InputError(`${file} is not a SELAFIN file.`);
  const little = viewOf(head).getUint32(0, true) === TITLE_BYTES;
  const damaged = (why: string): InputError => new InputError(`${file} is a damaged SELAFIN file: ${why}.`);
  const lengthAt = (at: number): number => {
    if (at + 4 > source.size) throw damaged("it is cut short");
    return viewOf(source.read(at, 4)).getUint32(0, little);
  };
  const recordAt = (at: number, allowed: readonly number[]): Uint8Array => {
    const length = lengthAt(at);
    if (!allowed.includes(length) || lengthAt(at + 4 + length) !== length) {
      throw damaged(`the record at byte ${at} has the wrong length`);
    }
    return source.read(at + 4, length);
  };
  let position = 0;
  const next = (...allowed: number[]): Uint8Array => {
    const bytes = recordAt(position, allowed);
    position += bytes.length + 8;
    return bytes;
  };
  const integers = (count: number): Float64Array => readNumbers(next(4 * count), "i4", little);

  next(TITLE_BYTES);
  const count = integers(2).reduce((a, b) => a + b);
  if (!(count >= 0 && count <= MOST_VARIABLES)) throw damaged(`it claims ${count} variables`);
  const variables = Array.from({ length: count }, () => latin1(next(2 * NAME_BYTES).subarray(0, NAME_BYTES)).trim());
  const settings = integers(10);
  if (settings[9] === 1) integers(6);
  const [elements, points, sides] = integers(4);
  if (sides !== 3) {
    throw new InputError(`${file} has elements of ${sides} corners. Only two-dimensional results are read.`);
  }
  if (!(elements > 0 && points > 0)) throw damaged("it has no mesh");
  requireAtMost(Math.max(3 * elements, points), DATA_LIMITS.arrayValues, file, "values in one array");
  const corners = integers(3 * elements).map((corner) => corner - 1);
  next(4 * points);
  const size = lengthAt(position) === 8 * points ? 8 : 4;
  const reals = (bytes: Uint8Array): Float64Array => readNumbers(bytes, size === 8 ? "f8" : "f4", little);
  const [x, y] = [2, 3].map((origin) => reals(next(size * points)).map((value) => value + settings[origin]));

  const stride = size + 8 + count * (size * points + 8);
  const steps = (source.size - position) / stride;
  if (!Number.isInteger(steps)) throw damaged("it is cut short inside a time step");
  requireAtMost(steps, DATA_LIMITS.lines, file, "time steps");
  return {
    x,
    y,
    corners,
    variables,
    times: Array.from({ length: steps }, (_, step) => reals(recordAt(position + step * stride, [size]))[0]),
    read: (step, variable) =>
      reals(recordAt(position + step * stride + size + 8 + variable * (size * points + 8), [size * points])),
  };
}

function record(bytes: Uint8Array): Uint8Array {
  const whole = new Uint8Array(bytes.length + 8);
  for (const at of [0, bytes.length + 4]) viewOf(whole).setUint32(at, bytes.length);
  whole.set(bytes, 4);
  return whole;
}

function numberRecord(values: ArrayLike<number>, set: "setInt32" | "setFloat32"): Uint8Array {
  const bytes = new Uint8Array(4 * values.length);
  const view = viewOf(bytes);
  for (let i = 0; i < values.length; i++) view[set](4 * i, values[i]);
  return record(bytes);
}

const textRecord = (text: string): Uint8Array => record(new TextEncoder().encode(text));

/**
 * The records before the first time step, in single precision.
 *
 * @param boundary The points of the boundary, anticlockwise.
 * @param variables The name and unit of each.
 */
export function selafinHead(
  { x, y, corners }: TriangleMesh,
  boundary: readonly number[],
  variables: readonly [string, string][],
): Uint8Array[] {
  const ranks = new Int32Array(x.length);
  boundary.forEach((point, rank) => ranks[point] = rank + 1);
  return [
    textRecord(`${"wavegauge".padEnd(TITLE_BYTES - 8)}SERAFIN `),
    numberRecord([variables.length, 0], "setInt32"),
    ...variables.map((words) => textRecord(words.map((word) => word.padEnd(NAME_BYTES)).join(""))),
    numberRecord([1, 0, 0, 0, 0, 0, 0, 0, 0, 0], "setInt32"),
    numberRecord([corners.length / 3, x.length, 3, 1], "setInt32"),
    numberRecord(Int32Array.from(corners, (corner) => corner + 1), "setInt32"),
    numberRecord(ranks, "setInt32"),
    numberRecord(x, "setFloat32"),
    numberRecord(y, "setFloat32"),
  ];
}

/** The records of one time step. */
export function selafinStep(time: number, fields: readonly ArrayLike<number>[]): Uint8Array[] {
  return [[time], ...fields].map((values) => numberRecord(values, "setFloat32"));
}
