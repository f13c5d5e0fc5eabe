/** Opens a container. The code for each kind is loaded when the first such file is met. */
import { DATA_LIMITS } from "../../limits.ts";
import { bytesInMemory } from "../binary.ts";
import { stemOf } from "../file_names.ts";
import { NoTable, Unopened } from "../refusals.ts";
import { type ArrayTable, arrayTables, type Sought } from "./array_tables.ts";
import type { NamedArray } from "./named_array.ts";
import { numpyArrays } from "./numpy.ts";
import type { Container } from "./signatures.ts";

/** What a container holds: tables of numbers, or the sheets of a workbook as text. */
export type Contents = { title: string; tables: ArrayTable[] } | { sheets: { name: string; text: string }[] };

async function openZip(bytes: Uint8Array, file: string, sought: Sought): Promise<Contents> {
  const { listZip, unzip } = await import("./zip.ts");
  const names = [...listZip(bytes, file).keys()];
  if (names.includes("xl/workbook.xml")) {
    return { sheets: await (await import("./workbook.ts")).workbookSheets(bytes, file) };
  }
  if (names.includes("xl/workbook.bin") || (names.includes("content.xml") && !/\.od[tpg]$/i.test(file))) {
    throw new Unopened(`${file} is an OpenDocument or binary workbook. Save it as .xlsx or CSV.`);
  }
  if (!names.some((name) => name.endsWith(".npy"))) {
    throw new NoTable(`${file} is a zip archive. Unpack it with "unzip", and score the folder.`);
  }
  const arrays = Object.entries(unzip(bytes, file, /\.npy$/, DATA_LIMITS.bytes))
    .flatMap(([name, member]) => numpyArrays(member, name.slice(0, -4), file));
  return { title: "NumPy arrays", tables: arrayTables(arrays, sought, file) };
}

async function matlabArrays(bytes: Uint8Array, file: string): Promise<NamedArray[]> {
  const { listMatlab } = await import("../matlab.ts");
  return listMatlab(bytesInMemory(bytes), file).map(({ name, shape, numeric, read }) => (
    { name, shape, attributes: {}, columnMajor: true, numbers: numeric ? read : undefined }
  ));
}

/** @throws {InputError} If it is damaged, past a limit, or holds no table. */
export async function openContainer(
  kind: Container,
  bytes: Uint8Array,
  file: string,
  sought: Sought,
): Promise<Contents> {
  const found = (title: string, arrays: NamedArray[]): Contents => {
    try {
      const tables = arrayTables(arrays, sought, file);
      return { title: tables[0].name === "point_zs" ? "XBeach netCDF" : title, tables };
    } catch (error) {
      if (!(error instanceof NoTable) || arrays.every(({ numbers, texts }) => numbers ?? texts)) throw error;
      const cure = kind === "matlab" ? "Save plain arrays, or write CSV with writetable" : "Save plain arrays";
      throw new Unopened(`${error.message} ${title}'s structures and tables are not read. ${cure}.`);
    }
  };
  switch (kind) {
    case "zip":
      return await openZip(bytes, file, sought);
    case "numpy":
      return found("NumPy", numpyArrays(bytes, stemOf(file), file));
    case "matlab":
      return found("MATLAB", await matlabArrays(bytes, file));
    case "netcdf":
      return found("netCDF", (await import("./netcdf.ts")).netcdfArrays(bytes, file));
    case "hdf5":
      return await (await import("./hdf5.ts")).withHdf5(bytes, file, (arrays) => found("netCDF-4 or HDF5", arrays));
  }
}
