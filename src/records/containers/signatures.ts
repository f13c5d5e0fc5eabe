/** Tells containers by their first bytes, and names those that are not read. */
import { latin1 } from "../binary.ts";
import { NoTable, Unopened } from "../refusals.ts";

export type Container = "netcdf" | "hdf5" | "matlab" | "numpy" | "zip";

const pandas = (reader: string): string => `Convert it with pandas.${reader}(file).to_csv("gauges.csv").`;

/** A signature as a pattern on the bytes in hexadecimal, what it is, and what to do about it. */
const TABULAR: [RegExp, string][] = [
  [/^43444605/, 'is netCDF in its 64-bit data format, CDF-5. Convert it with "nccopy -k nc4".'],
  [/^d0cf11e0/, "is a workbook in Excel's old format, or is encrypted. Save it as .xlsx or CSV."],
  [/^50415231/, `is a Parquet file. ${pandas("read_parquet")}`],
  [/^(4152524f5731|46454131)/, `is an Arrow or Feather file. ${pandas("read_feather")}`],
  [/^800[2-5]/, `is a Python pickle, which is never opened because it can run code. ${pandas("read_pickle")}`],
  [/^53514c69746520666f726d6174/, 'is an SQLite database. Export its table with "sqlite3 -header -csv".'],
  [/^(5244[5841]3[23]0a|580a0000)/, "is a file of R's. Write its table with write.csv."],
  [/^0e031301/, 'is HDF4. Convert it with "h4toh5".'],
  [/^2321544456/, "is a binary Tecplot file. Save it as ASCII with F=POINT."],
  [/^425a683.314159/, 'is compressed with bzip2. Expand it with "bunzip2", or use gzip.'],
  [/^fd377a585a00/, 'is compressed with xz. Expand it with "unxz", or use gzip.'],
  [/^28b52ffd/, 'is compressed with Zstandard. Expand it with "unzstd", or use gzip.'],
  [/^1f8b/, 'is compressed twice. Expand it with "gunzip".'],
];
const ARCHIVES: [RegExp, string][] = [
  [/^.{514}7573746172/, 'is a tar archive. Unpack it with "tar -xf", and score the folder.'],
  [/^377abcaf271c/, 'is a 7-Zip archive. Unpack it with "7z x", and score the folder.'],
  [/^526172211a07/, 'is a RAR archive. Unpack it with "unrar x", and score the folder.'],
];

/** The container that is read, if the bytes start as one. @throws {InputError} Naming any other usual one. */
export function containerOf(bytes: Uint8Array, file: string): Container | undefined {
  const head = latin1(bytes.subarray(0, 520));
  if (head.startsWith("CDF\x01") || head.startsWith("CDF\x02")) return "netcdf";
  // MATLAB 7.3 puts 512 bytes of its own before HDF5.
  if (head.startsWith("\x89HDF") || head.startsWith("\x89HDF", 512)) return "hdf5";
  if (/^MATLAB \d\.\d MAT-file/.test(head)) return "matlab";
  if (head.startsWith("\x93NUMPY")) return "numpy";
  if (head.startsWith("PK\x03\x04") || head.startsWith("PK\x05\x06")) return "zip";
  const hex = Array.from(bytes.subarray(0, 270), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const [tabular, archive] = [TABULAR, ARCHIVES].map((list) => list.find(([signature]) => signature.test(hex))?.[1]);
  if (tabular) throw new Unopened(`${file} ${tabular}`);
  if (archive) throw new NoTable(`${file} ${archive}`);
  if (/\.mat(\.gz)?$/i.test(file) && head.includes("\0")) {
    throw new Unopened(
      `${file} is no MATLAB file of version 5 or later. Save it with "-v7", or as CSV with writetable.`,
    );
  }
  return undefined;
}
