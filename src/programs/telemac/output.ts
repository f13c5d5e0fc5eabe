/** The results of a TELEMAC-2D run. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { cornerMesh } from "../fields/triangles.ts";
import type { ProgramOutput } from "../fields/output.ts";
import { isFile, namesIn, readText, withBytes } from "../files.ts";
import { openSelafin, type Selafin } from "./selafin.ts";

/** In English and in French. */
const NAMES = {
  depth: ["WATER DEPTH", "HAUTEUR D'EAU"],
  surface: ["FREE SURFACE", "SURFACE LIBRE"],
  bed: ["BOTTOM", "FOND"],
};

/** The results that a folder's steering files name, or where it has none its SELAFIN files. */
export function resultFiles(folder: string): string[] {
  const decks = namesIn(folder, /\.cas$/i);
  if (decks.length === 0) return namesIn(folder, /\.(slf|sel|res|srf)$/i).map((name) => join(folder, name));
  const named = decks.flatMap((name) =>
    readText(join(folder, name)).match(/^\s*(?:RESULTS FILE|FICHIER DES RESULTATS)\s*[=:]\s*(?:'([^'\n]+)'|(\S+))/m)
      ?.slice(1).filter(Boolean) ?? []
  );
  return [...new Set(named)].map((name) => join(folder, name)).filter(isFile);
}

function fieldsOf(results: Selafin, file: string): ProgramOutput {
  const [depth, surface, bottom] = Object.values(NAMES).map((names) =>
    results.variables.findIndex((name) => names.includes(name))
  );
  if ([depth, surface, bottom].filter((index) => index >= 0).length < 2) {
    throw new InputError(`${file} needs two of H, S and B among its VARIABLES FOR GRAPHIC PRINTOUTS.`);
  }
  if (results.times.length === 0) throw new InputError(`${file} holds no time step.`);
  const less = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, k) => value - b[k]);
  const bed = bottom >= 0 ? results.read(0, bottom) : less(results.read(0, surface), results.read(0, depth));
  return {
    fields: {
      mesh: cornerMesh(results.x, results.y, results.corners, file),
      bed,
      times: results.times,
      depthAt: (step) => depth >= 0 ? results.read(step, depth) : less(results.read(step, surface), bed),
    },
  };
}

export function openTelemac(folder: string): ProgramOutput {
  const files = resultFiles(folder);
  if (files.length !== 1) {
    throw new InputError(`${folder} must hold one results file of TELEMAC, and has ${files.join(", ") || "none"}.`);
  }
  return withBytes(files[0], (bytes) => fieldsOf(openSelafin(bytes, files[0]), files[0]));
}
