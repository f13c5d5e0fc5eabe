/** XBeach's two binary outputs: classic netCDF, and the raw `point001.dat`. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NetCDFReader } from "netcdfjs";
import { InputError, messageOf } from "../errors.ts";
import type { Timed } from "./clock.ts";

export interface Points extends Timed {
  names: (string | undefined)[];
  unit?: string;
}

function pointsOf(reader: NetCDFReader, file: string): Points {
  const read = (name: string): (number | string)[] => reader.getDataVariable(name).flat() as (number | string)[];
  const lacking = ["pointtime", "point_zs"].find((name) => !reader.dataVariableExists(name));
  if (lacking) throw new InputError(`${file} has no variable ${lacking}; ask XBeach for the point output zs.`);
  const time = Float64Array.from(read("pointtime"), Number);
  const levels = read("point_zs");
  const variable = reader.variables.find(({ name }) => name === "point_zs")!;
  const count = reader.dimensions[variable.dimensions[1]].size;
  const attribute = (key: string): unknown =>
    (variable.attributes as { name: string; value: unknown }[]).find(({ name }) => name === key)?.value;
  const fill = attribute("_FillValue");
  const letters = reader.dataVariableExists("station_id")
    ? read("station_id").map((letter) => letter || " ").join("")
    : "";
  const width = letters.length / count;
  const names = Array.from(
    { length: count },
    (_, i) => letters.slice(i * width, (i + 1) * width).replaceAll("\0", "").trim(),
  );
  const types = reader.dataVariableExists("pointtypes") ? read("pointtypes") : [];
  // Type 1 is a run-up gauge, which moves. point001, point002, … are XBeach's own names.
  const fixed = names.map((_, i) => i).filter((i) => types[i] !== 1);
  return {
    file,
    time,
    columns: fixed.map((i) =>
      time.map((_, row) => levels[row * count + i] === fill ? NaN : Number(levels[row * count + i]))
    ),
    names: fixed.map((i) => /^(point\d+)?$/.test(names[i]) ? undefined : names[i]),
    unit: attribute("units") as string | undefined,
  };
}

/** @throws {InputError} If the file is damaged or has no point output. */
export function readNetcdf(bytes: Uint8Array, file: string): Points {
  try {
    const reader = new NetCDFReader(bytes);
    const claimed = [reader.recordDimension.length, ...reader.variables.map(({ size }) => size)];
    if (claimed.some((size) => size > bytes.length)) throw new Error("it is shorter than its header says");
    return pointsOf(reader, file);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`${file} is not readable as classic netCDF: ${messageOf(error)}.`);
  }
}

/** The file does not say how long a record is, so the shortest that gives an even clock is taken. */
export function readPointFile(bytes: Uint8Array, file: string, notes: Set<string>): Points {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length / 8;
  const column = (width: number, i: number): Float64Array =>
    Float64Array.from({ length: count / width }, (_, row) => view.getFloat64(8 * (row * width + i), true));
  const isClock = (time: Float64Array): boolean =>
    time.length > 3 && time[1] > time[0] &&
    time.every((t, i) => i === 0 || Math.abs((t - time[i - 1]) / (time[1] - time[0]) - 1) < 0.5);
  const width = Array.from({ length: 63 }, (_, i) => i + 2).find((size) =>
    count % size === 0 && isClock(column(size, 0))
  );
  if (!width) throw new InputError(`${file} is a binary file with no even clock, so it is not XBeach's point output.`);
  const index = join(dirname(file), "pointvars.idx");
  const position = existsSync(index) ? readFileSync(index, "utf8").trim().split(/\s+/).indexOf("zs") : 0;
  if (position < 0 || position + 1 >= width) {
    throw new InputError(`${index} does not list zs among the values of ${file}.`);
  }
  notes.add(`${file}: records of ${width} values; zs is taken to be value ${position + 2}.`);
  return { file, time: column(width, 0), columns: [column(width, position + 1)], names: [undefined] };
}
