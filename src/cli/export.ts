/** `wavegauge export` */
import { join } from "node:path";
import { CASES } from "../../cases/mod.ts";
import { InputError, Unavailable } from "../errors.ts";
import { exportFiles } from "../harness/external/export.ts";
import { OutputFolder } from "../harness/results/output_folder.ts";
import { recogniseExport } from "../harness/results/recognise.ts";
import { planExternal } from "../harness/run/plan_external.ts";
import { sha256 } from "../records/catalogue.ts";
import { shellCommand } from "../shell.ts";
import type { Call } from "./arguments.ts";
import { numberFlag, recordsOf, settingsOf } from "./options.ts";
import { invocation, note, print } from "./terminal.ts";

export async function run({ positionals: [target], flags }: Call): Promise<number> {
  const planned = await planExternal(CASES, target, settingsOf(flags)[0]);
  const { out } = flags;
  if (!out) throw new InputError("export needs --out <dir>.");
  let files: Map<string, string>;
  try {
    files = exportFiles(planned, recordsOf(flags), numberFlag(flags, "spacing", { min: 1e-6 }), note);
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    throw new InputError(
      `This set-up is made of raw records. Run "${invocation.program} ${
        shellCommand(["fetch", target])
      }", or give --records <dir>.`,
    );
  }
  const manifest = "wavegauge-export-files.json";
  using folder = await OutputFolder.open(out, { manifest, recognise: recogniseExport, say: note });
  using draft = folder.draft();
  for (const [name, text] of files) draft.write(name, text);
  folder.commit(draft, { subject: sha256([...files.values()].join()) });
  print(`Wrote ${[...files.keys()].join(", ")}.\nStart with ${join(out, "README.md")}.`);
  return 0;
}
