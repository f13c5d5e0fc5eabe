/** The files that a call is about to put into a folder. They wait in a folder of their own until all are written. */
import { mkdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../errors.ts";

export class Draft implements Disposable {
  /** By their lower-case form, since macOS and Windows take two spellings for one file. */
  readonly #paths = new Map<string, string>();

  constructor(readonly folder: string) {}

  get paths(): string[] {
    return [...this.#paths.values()];
  }

  write(path: string, data: string | Uint8Array): void {
    const file = this.#place(path);
    typeof data === "string" ? Deno.writeTextFileSync(file, data) : Deno.writeFileSync(file, data);
  }

  copy(path: string, from: string): void {
    Deno.copyFileSync(from, this.#place(path));
  }

  #place(path: string): string {
    const twin = this.#paths.get(path.toLowerCase()) ?? path;
    if (twin !== path) throw new InputError(`${twin} and ${path} are one file on macOS and Windows. Use another name.`);
    this.#paths.set(path.toLowerCase(), path);
    const file = join(this.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    return file;
  }

  [Symbol.dispose](): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
