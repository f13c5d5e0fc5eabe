/** `wavegauge export` */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CASES } from "../../cases/mod.ts";
import { InputError, Unavailable } from "../errors.ts";
import { writeAtomically } from "../files.ts";
import { exportFiles } from "../harness/external/export.ts";
import { planExternal } from "../harness/run/plan_external.ts";
import { sha256 } from "../records/catalogue.ts";
import type { Call } from "./arguments.ts";
import { numberFlag, recordsOf, settingsOf } from "./options.ts";
import { print } from "./terminal.ts";

/** The checksums of what an earlier export wrote, which alone may be replaced. */
const MANIFEST = ".wavegauge-export.json";

export async function run({ positionals: [target], flags }: Call): Promise<number> {
  const planned = await planExternal(CASES, target, settingsOf(flags)[0]);
  const { out } = flags;
  if (!out) throw new InputError("export needs --out <dir>.");
  let files: Map<string, string>;
  try {
    files = exportFiles(planned, recordsOf(flags), numberFlag(flags, "spacing", { min: 1e-6 }));
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    throw new InputError(
      `This set-up is made of raw records. Run "wavegauge fetch ${planned.case}", or give --records <dir>.`,
    );
  }
  const ours: string[] = existsSync(join(out, MANIFEST)) ? JSON.parse(readFileSync(join(out, MANIFEST), "utf8")) : [];
  const sums = [...files.values()].map(sha256);
  for (const path of [...files.keys()].map((name) => join(out, name))) {
    if (existsSync(path) && ![...ours, ...sums].includes(sha256(readFileSync(path)))) {
      throw new InputError(`${path} is yours and would be overwritten. Choose another --out.`);
    }
  }
  writeAtomically(join(out, MANIFEST), JSON.stringify([...new Set([...ours, ...sums])]));
  for (const [name, text] of files) writeAtomically(join(out, name), text);
  print(`Wrote ${[...files.keys()].join(", ")}.\nStart with ${join(out, "README.md")}.`);
  return 0;
}
