/** SWASH: the non-hydrostatic equations in layers. */
import { onPath } from "../installed.ts";
import type { Launch, Program } from "../program.ts";
import { commandFile } from "./commands.ts";
import { swashDeck } from "./deck.ts";
import { messageFiles, openSwash } from "./output.ts";

function find(): Launch | undefined {
  const [file] = onPath(/^swash(\.exe)?$/);
  return file ? { command: [file], file } : undefined;
}

export const swash: Program = {
  id: "swash",
  title: "SWASH",
  dispersive: true,
  usage: "swash.exe",
  install: "it has no package, so build it from its source and put swash.exe on PATH",
  cellSeconds: 3e-6,
  deck: swashDeck,
  find,
  hasRun: (folder) => commandFile(folder) !== undefined && messageFiles(folder).length > 0,
  open: openSwash,
};
