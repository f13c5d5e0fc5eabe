/** What a FUNWAVE-TVD run leaves: snapshots and stations in its result folder, and their times beside `input.txt`. */
import { join, resolve } from "node:path";
import { InputError } from "../../errors.ts";
import { DATA_LIMITS, requireAtMost } from "../../limits.ts";
import { parseNumber } from "../../records/numbers.ts";
import { gridMesh } from "../fields/mesh.ts";
import type { Fields, ProgramOutput, Stations } from "../fields/output.ts";
import { excerpt, isFile, namesIn, numbersOf, readRows, readText } from "../files.ts";
import { RunFailure } from "../program.ts";

/** The number of the snapshot that is written at a blow-up. */
const BLOW_UP = "99999";

/** The settings of `input.txt`. */
class Input {
  readonly file: string;
  readonly #values = new Map<string, string>();

  constructor(readonly folder: string) {
    this.file = join(folder, "input.txt");
    for (const [, key, value] of readText(this.file).matchAll(/^[ \t]*(\w+)[ \t]*=[ \t]*([^\s!]+)/gm)) {
      if (!this.#values.has(key)) this.#values.set(key, value);
    }
  }

  text(key: string): string | undefined {
    return this.#values.get(key);
  }

  positive(key: string, usual?: number): number {
    const value = parseNumber(this.text(key) ?? "") || usual;
    if (!(value! > 0)) throw new InputError(`${this.file} needs a positive ${key}. Only Cartesian grids are read.`);
    return value!;
  }

  path(key: string, usual: string = ""): string {
    const name = this.text(key) ?? usual;
    return resolve(name) === name.replace(/\/+$/, "") ? name : join(this.folder, name);
  }
}

export function hasFunwaveRun(folder: string): boolean {
  return /^\s*Mglob\s*=/m.test(excerpt(join(folder, "input.txt"))) &&
    ["time_dt.out", "LOG.txt"].some((name) => isFile(join(folder, name)));
}

/** It exits with 0 after a blow-up and after an error in its input. */
function requireNormalEnd(folder: string, results: string): void {
  if (namesIn(results, new RegExp(`_${BLOW_UP}$`)).length > 0) {
    const time = readRows(join(folder, "time_dt.out")).at(-1)?.[0];
    throw new RunFailure(
      `it blew up${time ? ` at t = ${Number(time.toPrecision(6))} s` : ""}, and wrote snapshot ${BLOW_UP}`,
    );
  }
  const file = join(folder, "LOG.txt");
  const log = excerpt(file, -2000).trim();
  if (isFile(file) && !/Normal Termination/i.test(log)) {
    throw new RunFailure(
      `its LOG.txt has no normal termination, and ends: ${log.split("\n").at(-1)!.replace(/\s+/g, " ").trim()}`,
    );
  }
}

function fieldsOf(input: Input, results: string): Fields | undefined {
  const thinning = input.positive("OUTPUT_RES", 1);
  const [nx, ny] = ["Mglob", "Nglob"].map((key) => Math.ceil(input.positive(key) / thinning));
  requireAtMost(nx * ny, DATA_LIMITS.arrayValues, input.file, "points");
  const read = (file: string): Float64Array => {
    const values = readRows(file).flat();
    if (values.length !== nx * ny) {
      throw new InputError(`${file} has ${values.length} values, and the grid ${nx} × ${ny}.`);
    }
    return Float64Array.from(values);
  };
  const numbered = (name: string): string[] => namesIn(results, new RegExp(`^${name}_\\d{4,5}$`));
  const [levels, highest] = [numbered("eta"), numbered("hmax").at(-1)];
  const depths = [join(results, "dep.out"), ...thinning === 1 ? [input.path("DEPTH_FILE")] : []].find(isFile);
  if (!depths && (levels.length > 0 || highest)) throw new InputError(`${results} has no dep.out. Set DEPTH_OUT = T.`);
  if (!depths) return undefined;
  const bed = read(depths).map((depth) => -depth);
  const clock = levels.length > 0 ? readRows(join(input.folder, "time_dt.out")).map(([time]) => time) : [];
  // A start from files is snapshot 1, and any other is snapshot 0.
  const first = /^\.?T/i.test(input.text("INI_UVZ") ?? "") ? parseNumber(input.text("OutputStartNumber") ?? "1")! : 0;
  const timeOf = (name: string): number => {
    const time = clock[Number(name.slice(4)) - first];
    if (time === undefined) throw new InputError(`${join(input.folder, "time_dt.out")} has no time for ${name}.`);
    return time;
  };
  const axis = (count: number, key: string): number[] =>
    Array.from({ length: count }, (_, i) => i * thinning * input.positive(key));
  return {
    mesh: gridMesh(axis(nx, "DX"), axis(ny, "DY")),
    bed,
    times: levels.map(timeOf),
    depthAt: (i) => read(join(results, levels[i])).map((level, k) => level - bed[k]),
    // The highest level is 0 where it was never wet.
    deepest: highest ? () => read(join(results, highest)).map((level, k) => level - bed[k]) : undefined,
  };
}

/** The rows until time first fails to rise. What follows is the unused end of a buffer, which may hold anything. */
function readStation(file: string, total: number): { time: number[]; level: number[] } {
  const station = { time: [] as number[], level: [] as number[] };
  for (const line of readText(file).split("\n")) {
    const [time, level] = numbersOf(line) ?? [];
    if (level === undefined || !(time > (station.time.at(-1) ?? -1) && time < total * (1 - 1e-7))) break;
    station.time.push(time);
    station.level.push(level);
  }
  if (station.time.length < 2) throw new InputError(`${file} has fewer than two rows.`);
  return station;
}

function stationsOf(input: Input, results: string): Stations | undefined {
  const names = namesIn(results, /^sta_\d+$/);
  if (names.length === 0) return undefined;
  const [dx, dy] = [input.positive("DX"), input.positive("DY")];
  return {
    files: names.map((name) => join(results, name)),
    reach: [dx, dy],
    read() {
      const list = input.path("STATIONS_FILE");
      const points = isFile(list) ? readRows(list) : [];
      return names.flatMap((name) => {
        const [i, j] = points[Number(name.slice(4)) - 1] ?? [];
        return j
          ? [{ x: (i - 1) * dx, y: (j - 1) * dy, ...readStation(join(results, name), input.positive("TOTAL_TIME")) }]
          : [];
      });
    },
  };
}

export function openFunwave(folder: string): ProgramOutput {
  const input = new Input(folder);
  const results = input.path("RESULT_FOLDER", "output");
  requireNormalEnd(folder, results);
  const seconds = excerpt(join(folder, "LOG.txt"), -2000).match(/Simulation takes +([\d.]+) /)?.[1];
  return {
    version: excerpt(join(folder, "LOG.txt")).match(/VERSION +(\d[\w.]*)/i)?.[1],
    cpuSeconds: seconds ? Number(seconds) : undefined,
    fields: fieldsOf(input, results),
    stations: stationsOf(input, results),
  };
}
