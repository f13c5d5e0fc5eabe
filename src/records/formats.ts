/** The gauge files of other programs: how each is recognised, and where it keeps time and elevation. */
import { basename, dirname } from "node:path";
import { InputError } from "../errors.ts";
import { delimited } from "./delimited.ts";
import { nameOf, stemOf } from "./file_names.ts";
import { withHeader } from "./header.ts";
import type { Expectation, Layout } from "./layout.ts";
import { parseNumber } from "./numbers.ts";
import type { Sheet } from "./sheet.ts";

interface TextFormat {
  title: string;
  /** @param head The first few thousand characters. */
  detect?(name: string, head: string): boolean;
  /** Lines at the top that are no rows, although they may be numeric. */
  headerLines?(head: string): number;
  /** Turns the file into delimited text. */
  rewrite?(text: string, file: string): string;
  /** The file beside it that holds the times, row for row. */
  clockFile?: string;
  layout(sheet: Sheet, expected: Expectation): Layout;
}

const stem = ({ file }: Sheet): string => stemOf(file);
const columnsFrom = (sheet: Sheet, first: number, step: number = 1): { column: number }[] =>
  sheet.columns.map((_, column) => ({ column })).filter(({ column }) =>
    column >= first && (column - first) % step === 0
  );
const lineOf = (head: string, pattern: RegExp): number =>
  head.split(/\r\n?|\n/).findIndex((line) => pattern.test(line)) + 1;

function geoclaw(sheet: Sheet): Layout {
  const header = sheet.preamble.join("\n");
  if (/lagrangian/i.test(header)) {
    throw new InputError(`${sheet.file} is a Lagrangian gauge, which moves with the flow.`);
  }
  const name = header.match(/gauge_id=\s*(\d+)/)?.[1];
  const listed = header.match(/Columns:(.*)/i)?.[1].trim().split(/[\s,]+/).indexOf("eta") ?? -1;
  if (listed >= 0) return { time: 1, gauges: [{ column: listed, name }] };
  // Without a list, the fields are h, hu and hv, or h and hu in one dimension.
  const usual = sheet.columns.length === 5 ? 2 : 3;
  const fields = header.match(/q\[([\d\s]*)\]/)?.[1].match(/\d+/g)?.length ?? (header.includes("q[") ? 0 : usual);
  return { time: 1, gauges: [{ column: 2 + fields, name }] };
}

function swash(sheet: Sheet, expected: Expectation): Layout {
  const line = sheet.preamble.find((text) => /\bTsec\b/i.test(text));
  const names = line?.replace("%", "").trim().toLowerCase().split(/\s+/);
  if (!names && sheet.columns.length === 2) {
    const note = "It has no header, so its columns are taken as TSEC and WATL";
    return { time: 0, gauges: [{ column: 1 }], interleaved: true, note };
  }
  // INDEXED puts the point's number first, with no name.
  if (names?.length === sheet.columns.length - 1 && sheet.columns[0].every(Number.isInteger)) names.unshift("");
  const level = expected.variable?.toLowerCase() ?? "watlev";
  if (!names?.includes("tsec") || !names.includes(level) || names.length !== sheet.columns.length) {
    throw new InputError(
      `${sheet.file}: ask SWASH for a table of TSEC and WATL alone, or for one with HEAD that has both.`,
    );
  }
  return { time: names.indexOf("tsec"), gauges: [{ column: names.indexOf(level) }], interleaved: true };
}

/** The openfoam.com fork writes no header, so a table of the user's own may have the same name. */
function interfaceHeight(sheet: Sheet, expected: Expectation): Layout {
  const { columns, preamble, file } = sheet;
  const layout = { time: 0, gauges: columnsFrom(sheet, 2, 2), note: "hL is the height above each probe's point" };
  if (expected.declared || preamble.some((line) => /\bhB\b/.test(line))) return layout;
  // hB and hL are one surface, above two levels.
  const paired = (): boolean =>
    layout.gauges.every(({ column }) => {
      const [hB, hL] = [columns[column - 1], columns[column]];
      return hL.every((value, row) => Math.abs(hB[row] - value - hB[0] + hL[0]) < 1e-4);
    });
  const plain = columns.length - 1 === (expected.count ?? expected.gauges.length) &&
    !/^[\d.]+$/.test(basename(dirname(file))) && !paired();
  const own = plain || columns.length % 2 === 0 || withHeader(sheet, [expected.axis, ...expected.gauges]).header;
  return own ? { ...delimited(sheet, expected), title: TEXT_FORMATS.delimited.title } : layout;
}

function anuga(sheet: Sheet, expected: Expectation): Layout {
  const layout = delimited(sheet, expected);
  if (expected.variable || layout.gauges.some(({ name }) => name === "stage")) return layout;
  throw new InputError(`${sheet.file} has no column stage. Ask ANUGA for it: its elevation is the bed.`);
}

function jagurs(text: string, file: string): string {
  if (!/^\s*>/.test(text)) throw new InputError(`${file} holds all of JAGURS's gauges. Split it with splittgs.sh.`);
  return text.replace(/^\s*>/gm, "#").replace(/\b(?:step|t|hz|fx|fy|P)=/g, " ");
}

function schism(sheet: Sheet): Layout {
  if (/^staout_(?!1$)/.test(nameOf(sheet.file))) {
    throw new InputError(`${sheet.file} holds no elevation. SCHISM writes that to staout_1.`);
  }
  return { time: 0, gauges: columnsFrom(sheet, 1), marks: [-1e7, 1e7] };
}

/** These programs number their own gauges, so the numbers say nothing of the laboratory's. */
function unnamedIf(layout: Layout, isOwn: (name: string, place: number) => boolean): Layout {
  const gauges = layout.gauges.filter(({ spare }) => !spare);
  if (!gauges.every(({ name }, i) => isOwn(name ?? "", i))) return layout;
  return { ...layout, gauges: layout.gauges.map((gauge) => ({ ...gauge, name: undefined })) };
}

function hosNwt(sheet: Sheet): Layout {
  const names = [...sheet.preamble.find((line) => /^\s*VARIABLES/.test(line))?.matchAll(/"([^"]*)"/g) ?? []].map((m) =>
    m[1]
  );
  const gauges = columnsFrom(sheet, 1).filter(({ column }) => /^(p|etap)\s*\d*(\/h)?$/i.test(names[column] ?? "p"));
  if (!names[0]?.includes("sqrt")) return { time: 0, gauges };
  const line = sheet.preamble.find((text) => /depth.*of the wavetank/i.test(text));
  const depth = parseNumber(line?.match(/\d+\.\d*(?:[ed][+-]?\d+)?/i)?.[0] ?? "");
  if (!depth) throw new InputError(`${sheet.file} is dimensionless, and its header does not give the depth.`);
  const factors = { time: Math.sqrt(depth / 9.81), length: depth };
  return {
    time: 0,
    gauges,
    factors,
    note: `It is dimensionless, and was scaled by its depth of ${depth} m and g = 9.81 m/s²`,
  };
}

/** Tried in this order. */
export const TEXT_FORMATS: Record<string, TextFormat> = {
  "geoclaw": { title: "GeoClaw", detect: (_, head) => /#\s*gauge_id=/.test(head), layout: geoclaw },
  "fort-gauge": {
    title: "GeoClaw's fort.gauge",
    detect: (name) => name === "fort.gauge",
    layout: ({ columns }) => ({ label: 0, time: 2, gauges: [{ column: Math.max(3, columns.length - 1) }] }),
  },
  "hos-nwt": {
    title: "HOS-NWT",
    detect: (_, head) => /^\s*VARIABLES\s*=\s*"time[^"]*"[\s,]*"(p|etap)\s*1?(\/h)?"/m.test(head),
    layout: hosNwt,
  },
  "reef3d": {
    title: "REEF3D",
    detect: (_, head) => /^\s*number of gauges:/.test(head),
    headerLines: (head) => lineOf(head, /^\s*time\b/),
    layout: (sheet) => {
      if (/THEORY/.test(nameOf(sheet.file))) {
        throw new InputError(`${sheet.file} holds wave theory, not REEF3D's solution.`);
      }
      return { time: 0, gauges: columnsFrom(sheet, 1) };
    },
  },
  "interface-height": {
    title: "OpenFOAM interfaceHeight",
    detect: (name, head) => /^#\s*Time\s+hB\s+hL/m.test(head) || /^height(_[\d.e+-]+)?\.dat$/.test(name),
    layout: interfaceHeight,
  },
  "waves2foam": {
    title: "waves2Foam",
    detect: (_, head) => /^\s*Time\s.*\r?\n\s*-1\s.*\r?\n\s*-2\s.*\r?\n\s*-3\s/.test(head),
    layout: (sheet, expected) => ({
      ...unnamedIf(delimited(sheet, expected), (name, i) => name.endsWith(`_${i}`)),
      skipRows: 3,
    }),
  },
  "measuretool": {
    title: "DualSPHysics MeasureTool",
    detect: (_, head) => /^\s*Part[;,]Time \[s\][;,]Elevation_/m.test(head),
    layout: (sheet, expected) => unnamedIf(delimited(sheet, expected), (name) => name.startsWith("Elevation_")),
  },
  "dualsphysics": {
    title: "DualSPHysics",
    detect: (_, head) => /^\s*time \[s\][;,](swlx|zmax)/.test(head),
    layout: (sheet) => {
      const column = withHeader(sheet, []).header?.findIndex(({ name }) => /^(swlz|zmax)$/.test(name)) ?? 3;
      const name = stem(sheet).replace(/^Gauges(SWL|MaxZ)_/, "");
      return { time: 0, timeUnit: "s", gauges: [{ column, unit: "m", name, nameFromFile: true }] };
    },
  },
  "celeris": {
    title: "Celeris",
    detect: (_, head) => /^\s*%\s*Time1\s+Eta1/.test(head),
    layout: (sheet) => ({
      time: 0,
      gauges: columnsFrom(sheet, 1, 4).map(({ column }) => ({ column, clock: { time: column - 1 } })),
    }),
  },
  "swash": {
    title: "SWASH",
    detect: (name, head) => /^%.*\bTsec\b/m.test(head) || (/\.(tbl|tab)$/i.test(name) && /^ *-?0\.\d{8}E/.test(head)),
    layout: swash,
  },
  "funwave-tvd": {
    title: "FUNWAVE-TVD",
    detect: (name) => /^sta_\d+$/.test(name),
    layout: () => ({ time: 0, gauges: [{ column: 1 }], buffered: true }),
  },
  "coulwave": {
    title: "COULWAVE",
    detect: (name) => /^tmsr\d+\.dat$/.test(name),
    headerLines: () => 1,
    layout: () => ({ time: 0, gauges: [{ column: 1 }], note: "Its first row is the gauge's position" }),
  },
  "basilisk": {
    title: "Basilisk",
    detect: (name) => /^WG\d+$/.test(name),
    layout: (sheet) => ({ time: 0, gauges: [{ column: 1, name: stem(sheet), nameFromFile: true }] }),
  },
  "anuga": {
    title: "ANUGA",
    detect: (_, head) =>
      /^time,hours(,(stage|elevation|depth|\w*momentum|speed|velocity|bearing|\w*centroid))+\s*$/m.test(head),
    layout: anuga,
  },
  "nhwave": {
    title: "NHWAVE",
    detect: (name, head) => /^probe_\d{4}$/.test(name) && /^\s*\d/.test(head),
    layout: (sheet) => ({ time: 0, gauges: [{ column: 1, name: stem(sheet), nameFromFile: true }] }),
  },
  "comcot": {
    title: "COMCOT",
    detect: (name, head) => /^ts_record\d+\.dat$/.test(name) && /^\s*\S+ *[\r\n]/.test(head),
    clockFile: "time.dat",
    layout: () => ({ time: 0, gauges: [{ column: 1 }], note: "Its times are those of time.dat" }),
  },
  "jagurs": {
    title: "JAGURS",
    detect: (_, head) => /step= *\d+ +t=.* hz=/.test(head.slice(0, 1000)),
    rewrite: jagurs,
    layout: ({ preamble }) => ({ time: 1, gauges: [{ column: 2, name: preamble[0]?.match(/No\.= *(\d+)/)?.[1] }] }),
  },
  "schism": { title: "SCHISM", detect: (name) => /^staout_\d+$/.test(name), layout: schism },
  "delimited": { title: "delimited text", layout: delimited },
};

export const FORMAT_NAMES: readonly string[] = [...Object.keys(TEXT_FORMATS), "netcdf", "xbeach"];
