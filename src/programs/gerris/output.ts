/** The snapshots that Gerris's `OutputSimulation` writes as text: a file for each time, and a row for each cell. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { gridMesh } from "../fields/mesh.ts";
import type { ProgramOutput } from "../fields/output.ts";
import { excerpt, namesIn, readRows } from "../files.ts";

/** The last number of a name, before its extension. */
const TIME = /(\d+(?:\.\d+)?(?:e[+-]?\d+)?)(?:\.[a-z]+)?$/i;
const HEADER = /^# 1:x 2:y 3:z .*/;

function isSnapshot(file: string): boolean {
  return HEADER.test(excerpt(file));
}

/** The files whose names differ from the first snapshot's only in their time, in the order of time. */
export function snapshotFiles(folder: string): { file: string; time: number }[] {
  const names = namesIn(folder, TIME);
  const first = names.slice(0, 1000).find((name) => isSnapshot(join(folder, name)));
  const pattern = (name: string): string => name.replace(TIME, (tail, time) => tail.replace(time, "*"));
  return names.filter((name) => first && pattern(name) === pattern(first))
    .map((name) => ({ file: join(folder, name), time: Number(name.match(TIME)![1]) })).sort((a, b) => a.time - b.time);
}

/** Columns by name. */
function readSnapshot(file: string): (name: string) => number[] {
  const rows = readRows(file);
  const names = [...excerpt(file).match(HEADER)?.[0].matchAll(/\d+:(\S+)/g) ?? []].map(([, name]) => name);
  if (rows.length === 0 || rows.some(({ length }) => length < names.length)) {
    throw new InputError(`${file} is cut short.`);
  }
  return (name) => {
    const column = names.indexOf(name);
    if (column < 0) throw new InputError(`${file} has no column ${name}. Write it with "variables = P,Zb".`);
    return rows.map((row) => row[column]);
  };
}

export function openGerris(folder: string): ProgramOutput {
  const snapshots = snapshotFiles(folder);
  const first = readSnapshot(snapshots[0].file);
  const [columns, rows] = ["x", "y"].map((axis) => [...new Set(first(axis))].sort((a, b) => a - b));
  const [column, row] = [columns, rows].map((axis) => new Map(axis.map((at, i) => [at, i])));
  const onGrid = (file: string, name: string): Float64Array => {
    const snapshot = readSnapshot(file);
    const [x, y, values] = ["x", "y", name].map(snapshot);
    if (values.length !== columns.length * rows.length || !x.every((at, k) => column.has(at) && row.has(y[k]))) {
      throw new InputError(`${file} is cut short, or its cells make no uniform grid. Adaptive grids are not read.`);
    }
    const field = new Float64Array(values.length);
    values.forEach((value, k) => field[row.get(y[k])! * columns.length + column.get(x[k])!] = value);
    return field;
  };
  const bed = onGrid(snapshots[0].file, "Zb");
  return {
    fields: {
      mesh: gridMesh(columns, rows),
      bed,
      times: snapshots.map(({ time }) => time),
      depthAt: (i) => onGrid(snapshots[i].file, "P"),
    },
  };
}
