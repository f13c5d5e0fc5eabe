/** What a SWASH command file says about its output. It is only read, as text. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { isFile, namesIn, numbersOf, readRows, readText } from "../files.ts";

export interface Commands {
  /** The points of the computational grid. */
  x: number[];
  y: number[];
  /** The MAT files of blocks on that grid. */
  blocks: string[];
  /** The tables of levels at listed points. */
  tables: { file: string; points: number[][]; time: number; level: number }[];
}

/** A grid has no more points than this along an axis. */
const MOST_POINTS = 10_000_000;
/** Outputs that take a column for each of two directions. */
const VECTORS = /^(VEL|DISCH|WIND|UFRIC|MVEL)$/;

/** `INPUT`, which the launcher of some releases removes, or else the one `.sws` file. */
export function commandFile(folder: string): string | undefined {
  const named = namesIn(folder, /^INPUT$/).concat(namesIn(folder, /\.sws$/i));
  return named.map((name) => join(folder, name)).find(isFile);
}

/** Each command as its words. Keywords are in upper case, and quoted names keep their quotes. */
function wordsOf(text: string): string[][] {
  const bare = text.replace(/'[^'\n]*'|[$!].*/g, (match) => match.startsWith("'") ? match : "");
  return bare.replace(/[&_][ \t\r]*\n/g, " ").split("\n")
    .map((line) =>
      (line.match(/'[^']*'|[^\s,']+/g) ?? []).map((word) => word.startsWith("'") ? word : word.toUpperCase())
    );
}

function gridOf(words: string[] | undefined, file: string): Pick<Commands, "x" | "y"> {
  const values = numbersOf(words?.slice(1).filter((word) => /^[-+.\d]/.test(word)).join(" ") ?? "") ?? [];
  const [x0, y0, angle, width, height, nx, ny] = values;
  const counted = [nx, ny].every((count) => Number.isInteger(count) && count >= 0) &&
    (nx + 1) * (ny + 1) <= MOST_POINTS;
  if (!counted || angle !== 0 || !(width > 0 && nx > 0) || words!.some((word) => word.startsWith("CURV"))) {
    throw new InputError(
      `${file} has no regular CGRID along x of up to ${MOST_POINTS} points, which is all that is read.`,
    );
  }
  const axis = (from: number, length: number, cells: number): number[] =>
    Array.from({ length: cells + 1 }, (_, i) => from + (cells && length * i / cells));
  return { x: axis(x0, width, nx), y: axis(y0, height, ny) };
}

/** @throws {InputError} If it has no regular grid. */
export function readCommands(file: string, folder: string): Commands {
  const commands = wordsOf(readText(file));
  const all = (keyword: string): string[][] => commands.filter(([first]) => first?.startsWith(keyword));
  const fileOf = (words: string[]): string =>
    join(folder, words.filter((word) => word.startsWith("'"))[1]?.slice(1, -1) ?? "");
  const pointsOf = (name: string): number[][] => {
    const words = all("POIN").find((words) => words[1] === name) ?? [];
    if (words[2] === "FILE") return readRows(fileOf(words));
    const values = numbersOf(words.slice(2).join(" ")) ?? [];
    return values.flatMap((x, i) => i % 2 === 0 ? [[x, values[i + 1] ?? 0]] : []);
  };
  const tables = all("TAB").flatMap((words) => {
    const outputs = words.slice(words.findLastIndex((word) => word.startsWith("'")) + 1);
    const columns = [
      ...words.some((word) => /^IND/.test(word)) ? [""] : [],
      ...outputs.flatMap((word) => VECTORS.test(word) ? [word, word] : [word]),
    ];
    const [time, level] = ["TSEC", "WATL"].map((name) => columns.findIndex((word) => word.startsWith(name)));
    const points = time >= 0 && level >= 0 && isFile(fileOf(words)) ? pointsOf(words[1]) : [];
    return points.length > 0 ? [{ file: fileOf(words), points, time, level }] : [];
  });
  const blocks = all("BLO").filter((words) => words[1]?.toUpperCase() === "'COMPGRID'").map(fileOf);
  return {
    ...gridOf(all("CGRID")[0], file),
    blocks: blocks.filter((name) => /\.mat$/i.test(name) && isFile(name)),
    tables,
  };
}
