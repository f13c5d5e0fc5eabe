/** What a SWASH run leaves: MAT blocks, tables at points, and its messages. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { listMatlab, type MatlabVariable } from "../../records/matlab.ts";
import { gridMesh, weighted } from "../fields/mesh.ts";
import type { Fields, ProgramOutput, Stations } from "../fields/output.ts";
import { excerpt, namesIn, openBytes, readRows } from "../files.ts";
import { RunFailure } from "../program.ts";
import { commandFile, type Commands, readCommands } from "./commands.ts";

/** What SWASH writes in a table where a point is dry. */
const DRY = -99;

/** SWASH exits with 0 after an error, and says so only in these files. */
export function messageFiles(folder: string): string[] {
  return namesIn(folder, /^(Errfile|PRINT)(-\d+)?$|\.(erf|prt)(-\d+)?$/).map((name) => join(folder, name));
}

function requireNoError(folder: string): void {
  for (const file of messageFiles(folder)) {
    const error = `${excerpt(file)}\n${excerpt(file, -65_536)}`.match(
      /^[ *]*(?:Terminating error|Severe error|Error) *:.*/im,
    );
    if (error) throw new RunFailure(error[0].replace(/^[ *]+/, "").replace(/\s+/g, " ").trim());
  }
}

/** The time in a name such as `Watlev_000109_968`, which is 69.968 s. */
function timeOf({ name }: MatlabVariable): number {
  const [, hours, minutes, seconds, thousandths] = name.match(/_(\d\d)(\d\d)(\d\d)_(\d{3})$/)?.map(Number) ?? [];
  return 3600 * hours + 60 * minutes + seconds + thousandths / 1000;
}

function fieldsOf(variables: MatlabVariable[], { x, y }: Commands, folder: string): Fields | undefined {
  /** A block has a column for each x. */
  const onGrid = ({ name, shape, read }: MatlabVariable): Float64Array => {
    if (shape[0] !== y.length || shape[1] !== x.length || shape.length !== 2) {
      throw new InputError(
        `${folder}: the block ${name} is ${shape.join(" × ")}, and the grid ${y.length} × ${x.length}.`,
      );
    }
    const values = read();
    return values.map((_, k) => values[k % x.length * y.length + Math.floor(k / x.length)]);
  };
  const timed = (prefix: string): MatlabVariable[] => {
    const found = variables.filter((variable) => variable.name.startsWith(prefix) && timeOf(variable) >= 0);
    return [...new Map(found.map((variable) => [timeOf(variable), variable])).values()].sort((a, b) =>
      timeOf(a) - timeOf(b)
    );
  };
  const levels = timed("Watlev_");
  const flags = timed("Hrunup_").at(-1) ?? variables.findLast(({ name }) => name === "Hrunup");
  const bottom = variables.find(({ name }) => name.startsWith("Botlev"));
  if (!bottom && (levels.length > 0 || flags)) {
    throw new InputError(`${folder}: the blocks need the bed too. Ask SWASH for a block of BOTL.`);
  }
  if (!bottom) return undefined;
  const bed = onGrid(bottom).map((depth) => -depth);
  return {
    mesh: gridMesh(x, y),
    bed,
    times: levels.map(timeOf),
    // Dry points have no level.
    depthAt: (i) => onGrid(levels[i]).map((level, k) => Number.isNaN(level) ? 0 : level - bed[k]),
    wetted: flags && (() => onGrid(flags).map((share) => Number(share > 0.5))),
  };
}

/** Where a point is dry its level is the bed's, if a block gives that. */
function stationsOf({ tables, x, y }: Commands, fields?: Fields): Stations | undefined {
  if (tables.length === 0) return undefined;
  return {
    files: tables.map(({ file }) => file),
    reach: [x[1] - x[0], y.length > 1 ? y[1] - y[0] : Infinity],
    read: () =>
      tables.flatMap(({ file, points, time, level }) => {
        const rows = readRows(file).filter((row, i, all) => i < all.length - 1 || row.length === all[0].length);
        if (rows.some((row) => row.length <= Math.max(time, level))) {
          throw new InputError(`${file} lacks columns that its TABLE asks for.`);
        }
        return points.map(([x, y = 0], point) => {
          const bed = fields ? weighted(fields.mesh.around(x, y), (k) => fields.bed[k]) : NaN;
          const own = rows.filter((_, i) => i % points.length === point)
            .filter((row, i, all) => i === 0 || row[time] !== all[i - 1][time]);
          return {
            x,
            y,
            time: own.map((row) => row[time]),
            level: own.map((row) => row[level] === DRY ? bed : row[level]),
          };
        });
      }),
  };
}

export function openSwash(folder: string): ProgramOutput {
  requireNoError(folder);
  const commands = readCommands(commandFile(folder)!, folder);
  const opened: { close(): void }[] = [];
  const close = (): void => opened.forEach((bytes) => bytes.close());
  try {
    const variables = [...new Set(commands.blocks)].flatMap((file) => {
      const bytes = openBytes(file);
      opened.push(bytes);
      return listMatlab(bytes, file);
    });
    const version = messageFiles(folder).map((file) => excerpt(file).match(/VERSION NUMBER +(\S+)/)?.[1]).find(Boolean);
    const fields = fieldsOf(variables, commands, folder);
    return { version, fields, stations: stationsOf(commands, fields), close };
  } catch (error) {
    close();
    throw error;
  }
}
