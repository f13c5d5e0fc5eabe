/** The members of a zip archive, which is what a workbook and NumPy's .npz are. */
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { InputError, messageOf } from "../../errors.ts";

function guarded<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${file} is a zip archive or workbook that is cut short or damaged: ${messageOf(error)}.`);
  }
}

/** The size that the archive declares for each member. Nothing is expanded. @throws {InputError} */
export function listZip(bytes: Uint8Array, file: string): Map<string, number> {
  const sizes = new Map<string, number>();
  let entries = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (++entries > bytes.length / 46) throw new Error("it lists more members than it can hold");
    sizes.set(name, originalSize);
    return false;
  };
  guarded(file, () => unzipSync(bytes, { filter }));
  return sizes;
}

/** @throws {InputError} If the wanted members are damaged, or expand to more than `most` bytes, whatever they declare. */
export function unzip(bytes: Uint8Array, file: string, wanted: RegExp, most: number): Record<string, Uint8Array> {
  const sizes = listZip(bytes, file);
  const declared = [...sizes].reduce((sum, [name, size]) => sum + (wanted.test(name) ? size : 0), 0);
  if (declared > most) throw new InputError(`${file} expands to more than ${most / 1e6} MB, which is the limit.`);
  return guarded(file, () => {
    const stream = new Unzip((member) => {
      if (!wanted.test(member.name)) return;
      let size = 0;
      member.ondata = (error, piece) => {
        if (error) throw error;
        size += piece.length;
        if (size > (sizes.get(member.name) ?? 0)) throw new Error(`${member.name} is larger than it declares`);
      };
      member.start();
    });
    stream.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += 16_384) stream.push(bytes.subarray(at, at + 16_384));
    return unzipSync(bytes, { filter: ({ name }) => wanted.test(name) });
  });
}
