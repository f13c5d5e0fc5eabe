/** Numbers and runs of bytes, as the readers of binary formats need them. */
import { fstatSync, readSync } from "node:fs";

/** Bytes that can be read in any order, without holding them all. */
export interface ByteSource {
  size: number;
  /** Gives fewer bytes than asked for at the end. */
  read(offset: number, length: number): Uint8Array;
}

export function bytesInMemory(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** The caller opens and closes the descriptor. */
export function bytesOfDescriptor(descriptor: number): ByteSource {
  const { size } = fstatSync(descriptor);
  const read = (offset: number, length: number): Uint8Array => {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
    let filled = 0;
    while (filled < bytes.length) {
      const count = readSync(descriptor, bytes, filled, bytes.length - filled, offset + filled);
      if (count === 0) break;
      filled += count;
    }
    return bytes.subarray(0, filled);
  };
  return { size, read };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

const GETTERS = {
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
} satisfies Record<string, (view: DataView, at: number, little: boolean) => number>;

/** Signed, unsigned or floating, and the bytes of one number, as NumPy spells them. */
export type NumberType = keyof typeof GETTERS;

export function isNumberType(text: string): text is NumberType {
  return Object.hasOwn(GETTERS, text);
}

export function sizeOf(type: NumberType): number {
  return Number(type[1]);
}

/** Every whole number that the bytes hold. */
export function readNumbers(bytes: Uint8Array, type: NumberType, littleEndian: boolean): Float64Array {
  const view = viewOf(bytes);
  const size = sizeOf(type);
  const get = GETTERS[type];
  const values = new Float64Array(Math.floor(bytes.length / size));
  for (let i = 0; i < values.length; i++) values[i] = get(view, i * size, littleEndian);
  return values;
}

/** How many values an array of this shape holds. */
export function countOf(shape: readonly number[]): number {
  return shape.reduce((count, length) => count * length, 1);
}
