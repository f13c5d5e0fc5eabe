/** Parts a column's heading into its name and its unit. */
import { isDimensionless, unitOf } from "./unit_names.ts";
import { mayBeTimeName } from "./vocabulary.ts";

export interface Heading {
  /** Empty if the column has none. */
  name: string;
  unit?: string;
  /** Name and unit as they stand in the file. */
  written: string;
}

const BRACKETS = /\s*[[({<]\s*([^()[\]{}<>]*?)\s*[\])}>]/g;
/** What stands in brackets and is no unit: "eta(t=30)", "eta[6]", "eta (g6)", "R(theta)". */
const REMARK = /=|^(?!1$)[\d.]+$|^(?![ms][23]$)[a-z]+ ?[\d.]+$|^(?:[txy]|theta|x, ?t)$/i;

type Parts = [name: string, unit: string | undefined];

function inBrackets(text: string): Parts | undefined {
  const all = [...text.matchAll(BRACKETS)];
  const found = all.find(([, inside]) => unitOf(inside)) ??
    all.find((match) => match.index + match[0].length === text.length && !REMARK.test(match[1]));
  return found && [text.replace(found[0], "").trim(), found[1] || undefined];
}

/** "time_min", "g6 in cm", "t/s", "timeMs", "g6cm", R's "g6..cm." and "x/d". Only a clock takes a unit of time. */
function inSuffix(text: string): Parts | undefined {
  const [, name, unit] = text.match(/^(.+?)(?:,? +(?:in +)?|_in_|[_.-]+| *[/,:] *)([\p{L}°]+)\.?$/u) ??
    text.match(/^(t(?=(?:ms|min|hrs?|hours)$)|time|[a-su-wz][a-z_ ]*\d+)([a-z]+)$/i) ??
    text.match(/^(.*[a-z])([A-Z][a-z]+)$/) ?? [];
  const kind = unitOf(unit)?.kind;
  if (kind && (kind !== "time" || (mayBeTimeName(name) && !/\d\/|=/.test(text)))) return [name, unit];
  const [, above, below] = text.match(/^(.+?) *\/ *(\w+)$/) ?? [];
  return above && isDimensionless(`/${below}`) ? [above, `/${below}`] : undefined;
}

export function headingOf(written: string): Heading {
  if (written.length > 200) return { name: written.slice(0, 200), written };
  const [name, unit] = inBrackets(written) ?? inSuffix(written) ?? [written, undefined];
  // A column called "minutes" or "radians" says its unit.
  const own = name.length > 1 && name !== "second" && (unitOf(name)?.kind ?? "length") !== "length" ? name : undefined;
  return { name, unit: unit ?? own, written };
}
