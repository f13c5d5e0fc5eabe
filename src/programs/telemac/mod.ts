/** TELEMAC-2D: the shallow-water equations on triangles. */
import { realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";
import { incomingAt } from "../../experiment/experiment.ts";
import { isFile } from "../files.ts";
import { condaVersion, onPath, searchPath } from "../installed.ts";
import type { Launch, Program } from "../program.ts";
import { telemacDeck } from "./deck.ts";
import { openTelemac, resultFiles } from "./output.ts";

const SCRIPT = join("opentelemac", "scripts", "python3", "telemac2d.py");

/** What activating a conda environment would set. With it, TELEMAC can stand on `PATH` beside another environment. */
function condaEnvironment(prefix: string): Record<string, string> {
  const home = join(prefix, "opentelemac");
  const config = process.env.USETELCFG ?? "gnu.shared";
  const before = (name: string, ...places: string[]): string =>
    [...places, process.env[name]].filter(Boolean).join(delimiter);
  return {
    HOMETEL: home,
    USETELCFG: config,
    SYSTELCFG: process.env.SYSTELCFG ?? join(home, "configs", "systel.debian.cfg"),
    PATH: before("PATH", join(prefix, "bin")),
    LD_LIBRARY_PATH: before("LD_LIBRARY_PATH", join(home, "builds", config, "lib"), join(prefix, "lib")),
  };
}

function find(): Launch | undefined {
  const [file] = [
    ...onPath(/^telemac2d\.py$/),
    ...searchPath().map((bin) => join(dirname(bin), SCRIPT)).filter(isFile),
  ];
  if (!file) return undefined;
  const version = condaVersion(file, "opentelemac");
  const real = realpathSync(file);
  const packaged = version && real.endsWith(SCRIPT) && process.platform === "linux";
  const env = packaged ? condaEnvironment(real.slice(0, -SCRIPT.length - 1)) : undefined;
  return { command: [file, "deck.cas"], env, file, version };
}

export const telemac: Program = {
  id: "telemac",
  title: "TELEMAC-2D",
  dispersive: false,
  usage: "telemac2d.py deck.cas",
  install: "micromamba create -n telemac -c conda-forge opentelemac, and put that environment's bin on PATH",
  cellSeconds: 2e-6,
  cannot({ sides, features }): string | undefined {
    const driven = [sides.left, sides.right].some((side) => incomingAt(side)?.kind === "elevation");
    if (driven && !features.includes("breaking")) {
      return "Its finite volumes have no side that sends a wave in and lets the whole reflection out.";
    }
  },
  deck: telemacDeck,
  find,
  hasRun: (folder) => resultFiles(folder).length > 0,
  open: openTelemac,
  complaint(log): string | undefined {
    if (/attempt to run as root/.test(log)) {
      return "its Open MPI refuses to run as root. Run wavegauge as an ordinary user";
    }
    const rows = log.split("\n").map((row) => row.trim()).filter((row) => /\w/.test(row));
    const stop = rows.findIndex((row) => row.startsWith("PLANTE"));
    return stop > 0 ? rows.slice(Math.max(0, stop - 2), stop).join(" ") : undefined;
  },
};
