/** Gerris: its solver of the shallow-water equations, on square cells. */
import { debianVersion, onPath } from "../installed.ts";
import type { Launch, Program } from "../program.ts";
import { gerrisDeck } from "./deck.ts";
import { openGerris, snapshotFiles } from "./output.ts";

function find(): Launch | undefined {
  const [file] = onPath(/^gerris2D$/);
  if (!file) return undefined;
  return {
    command: [file, "deck.gfs"],
    file,
    version: /^(\/usr)?\/bin\//.test(file) ? debianVersion("gerris") : undefined,
  };
}

export const gerris: Program = {
  id: "gerris",
  title: "Gerris",
  dispersive: false,
  usage: "gerris2D deck.gfs",
  install: "apt-get install gerris libgfs-dev openmpi-bin pkg-config",
  cellSeconds: 5e-6,
  deck: gerrisDeck,
  find,
  hasRun: (folder) => snapshotFiles(folder).length > 0,
  open: openGerris,
  complaint: (log) => log.match(/^.*(?:deck\.gfs:\d+|ERROR).*(?:\n.*)?/m)?.[0].replace(/\s+/g, " "),
};
