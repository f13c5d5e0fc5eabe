/** The gauge files of other programs: how each is recognised, and where it keeps time and elevation. */
import { basename, extname } from "node:path";
import { InputError } from "../errors.ts";
import { headerOf, type Heading } from "./header.ts";
import { parseNumber } from "./numbers.ts";
import type { Sheet } from "./sheet.ts";

/** A gauge's own time column, where the file has several. */
export interface Clock {
  time: number;
  timeUnit?: string;
}

/** Columns are counted from 0. */
export interface Layout extends Clock {
  gauges: { column: number; name?: string; nameFromFile?: boolean; unit?: string; clock?: Clock }[];
  /** Rows at the top that hold positions, not samples. */
  skipRows?: number;
  /** Turns a dimensionless file into seconds and metres. */
  factors?: { time: number; length: number };
  /** Several points may share the file, one row each at every time. */
  interleaved?: boolean;
  /** What the reader should know about this program's output. */
  note?: string;
}

interface TextFormat {
  title: string;
  /** @param head The first few thousand characters. */
  detect?(name: string, head: string): boolean;
  /** Lines at the top that are no rows, although they may be numeric. */
  headerLines?(head: string): number;
  /** @param axis What the case calls its time column. */
  layout(sheet: Sheet, axis: string): Layout;
}

const stem = ({ file }: Sheet): string => basename(file, extname(file).replace(/^\.\d.*/, ""));
const columnsFrom = (sheet: Sheet, first: number, step: number = 1): { column: number }[] =>
  sheet.columns.map((_, column) => ({ column })).filter(({ column }) =>
    column >= first && (column - first) % step === 0
  );
const lineOf = (head: string, pattern: RegExp): number =>
  head.split(/\r\n?|\n/).findIndex((line) => pattern.test(line)) + 1;

/** The columns that hold time. A name such as "t.1" or "time_g9" counts if its column rises as a clock does. */
function timeColumns(sheet: Sheet, header: readonly Heading[], axis: string): number[] {
  const rises = (values: Float64Array): boolean => {
    const finite = values.filter(Number.isFinite);
    return finite.filter((value, i) => value > finite[i - 1]).length > 0.9 * (finite.length - 1);
  };
  const isTime = ({ name }: Heading, column: number): boolean =>
    name.toLowerCase() === axis.toLowerCase() || /^(t|time|tsec)$/i.test(name) ||
    (/^(t|time)([._ -]\w+|\d+)$|^\w+[._ -](t|time)$/i.test(name) && rises(sheet.columns[column]));
  return header.flatMap((heading, column) => isTime(heading, column) ? column : []);
}

function delimited(sheet: Sheet, axis: string): Layout {
  const header = headerOf(sheet);
  const [time = 0, ...later] = timeColumns(sheet, header ?? [], axis);
  const clocks = [time, ...later];
  if (later.length > 0 && time > 0 && later.at(-1) === sheet.columns.length - 1) {
    throw new InputError(`${sheet.file} has several time columns. Put each before the gauges that it belongs to.`);
  }
  const gauges = columnsFrom(sheet, 0).filter(({ column }) => !clocks.includes(column)).map(({ column }) => {
    const own = later.findLast((clock) => clock < column);
    const clock = own === undefined ? {} : { clock: { time: own, timeUnit: header![own].unit } };
    return { column, name: header?.[column].name, unit: header?.[column].unit, ...clock };
  });
  // A file of one gauge is often named after it, and its column merely "eta".
  const anonymous = gauges.length === 1 && !/\d/.test(gauges[0].name ?? "") && /\d/.test(stem(sheet));
  return {
    time,
    timeUnit: header?.[time].unit,
    gauges: anonymous ? [{ ...gauges[0], name: stem(sheet), nameFromFile: true }] : gauges,
  };
}

function geoclaw(sheet: Sheet): Layout {
  const header = sheet.preamble.join("\n");
  if (/lagrangian/i.test(header)) {
    throw new InputError(`${sheet.file} is a Lagrangian gauge, which moves with the flow.`);
  }
  const fields = header.match(/q\[([\d\s]*)\]/)?.[1].match(/\d+/g)?.length ?? (header.includes("q[") ? 0 : 3);
  return { time: 1, gauges: [{ column: 2 + fields, name: header.match(/gauge_id=\s*(\d+)/)?.[1] }] };
}

function swash(sheet: Sheet): Layout {
  const names = sheet.preamble.find((line) => /\bTsec\b/i.test(line))?.replace("%", "").trim().toLowerCase().split(
    /\s+/,
  );
  if (!names && sheet.columns.length === 2) {
    return {
      ...delimited(sheet, "t"),
      interleaved: true,
      note: "It has no header, so its columns are taken as TSEC and WATL",
    };
  }
  if (!names?.includes("watlev") || names.length !== sheet.columns.length) {
    throw new InputError(
      `${sheet.file}: ask SWASH for a table of TSEC and WATL alone, or for one with HEAD that has both.`,
    );
  }
  return { time: names.indexOf("tsec"), gauges: [{ column: names.indexOf("watlev") }], interleaved: true };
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
  "hos-nwt": { title: "HOS-NWT", detect: (_, head) => /^\s*VARIABLES\s*=\s*"time/m.test(head), layout: hosNwt },
  "reef3d": {
    title: "REEF3D",
    detect: (_, head) => /^\s*number of gauges:/.test(head),
    headerLines: (head) => lineOf(head, /^\s*time\b/),
    layout: (sheet) => {
      if (/THEORY/.test(basename(sheet.file))) {
        throw new InputError(`${sheet.file} holds wave theory, not REEF3D's solution.`);
      }
      return { time: 0, gauges: columnsFrom(sheet, 1) };
    },
  },
  "interface-height": {
    title: "OpenFOAM interfaceHeight",
    detect: (_, head) => /^#\s*Time\s+hB\s+hL/m.test(head),
    layout: (sheet) => ({
      time: 0,
      gauges: columnsFrom(sheet, 2, 2),
      note: "hL is the height above each probe's point",
    }),
  },
  "waves2foam": {
    title: "waves2Foam",
    detect: (_, head) => /^\s*Time\s.*\r?\n\s*-1\s.*\r?\n\s*-2\s.*\r?\n\s*-3\s/.test(head),
    layout: (sheet) => {
      const { gauges } = delimited(sheet, "t");
      // gauge_0, gauge_1, … are waves2Foam's own numbers.
      const own = gauges.every(({ name }, i) => name?.endsWith(`_${i}`));
      return { time: 0, gauges: own ? columnsFrom(sheet, 1) : gauges, skipRows: 3 };
    },
  },
  "dualsphysics": {
    title: "DualSPHysics",
    detect: (_, head) => /^\s*time \[s\][;,](swlx|zmax)/.test(head),
    layout: (sheet) => {
      const column = headerOf(sheet)?.findIndex(({ name }) => /^(swlz|zmax)$/.test(name)) ?? 3;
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
    layout: () => ({ time: 0, gauges: [{ column: 1 }] }),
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
  "delimited": { title: "delimited text", layout: delimited },
};

export const FORMAT_NAMES: readonly string[] = [...Object.keys(TEXT_FORMATS), "netcdf", "xbeach"];
