/** The units that lines above the rows state apart from the columns' names. */
import { splittings, withoutMark } from "./header_lines.ts";
import type { Sheet } from "./sheet.ts";
import { isDimensionless, unitOf } from "./unit_names.ts";

const unbracketed = (field: string): string => field.replace(/^[[({<]\s*|\s*[\])}>]$/g, "");

/** Whether fields are units. One that is unknown counts too, so that it is refused and not passed over. */
export function areUnits(fields: readonly string[]): boolean {
  const given = fields.filter(Boolean);
  const known = given.map(unbracketed).filter((field) =>
    unitOf(field) || isDimensionless(field) || /^[a-z]{1,2}[\d^²³]*\/s[\d^²]*$/.test(field)
  );
  if (given.length === 0 || given.some((field) => /^-{2,}$/.test(field))) return false;
  if (known.length === given.length || given.every((field) => /^\[\D*\]$|^\(\D*\)$/.test(field))) return true;
  return (known.length > given.length / 2 || /^[[(]?(s|sec)[\])]?$/.test(given[0])) && !/\d/.test(given.join(""));
}

/** The last row of units, with one for each column. A label such as "units" may stand where the first would. */
export function unitRow(lines: readonly string[], sheet: Sheet): (string | undefined)[] | undefined {
  const width = sheet.columns.length;
  for (const line of lines.toReversed()) {
    for (const [way, split] of splittings(line, sheet).entries()) {
      const labelled = /^units?:?$/i.test(split[0]);
      const fields = labelled ? [...split.length > width ? [] : [""], ...split.slice(1)] : split;
      if (!areUnits(fields)) continue;
      const lacksTime = fields.length === width - 1 && width > 2 && unitOf(unbracketed(fields[0]))?.kind === "length";
      const endsEmpty = way === 0 && fields.length < width && line.split(sheet.dialect.separator).length === width;
      if (fields.length !== width && !lacksTime && !(endsEmpty && sheet.dialect.separator !== " ")) continue;
      const units = lacksTime && !endsEmpty ? ["", ...fields] : fields;
      return units.map((field) => /^-?$/.test(unbracketed(field)) ? undefined : unbracketed(field));
    }
  }
}

const LEVELS = /elevations?|eta|surface|levels?|run-?up|(?<!wave ?)lengths?|values|all/.source;
const SAYS = /(?:[ _]units?)?\s*(?:(?:is |are )?(?:given |measured )?in\s|[:=[(])\s*([\p{L}]+)(?![\p{L}/^\d])/u.source;
const STATEMENTS = {
  time: new RegExp(`(?:^|[,;.] *|\\band )(?:times?|t)${SAYS}`, "giu"),
  length: new RegExp(`(?<![a-z])(?<!(?:bed|bottom|still water) )(?:${LEVELS})${SAYS}`, "giu"),
};

/** The units that remarks state for the whole file: "time in minutes", "elevations are in cm", "units: s, mm". */
export function statedUnits(lines: readonly string[]): { time?: string; length?: string } {
  const texts = lines.map((line) => withoutMark(line).slice(0, 1000).trim());
  const listed = texts.flatMap((text) => text.match(/^units?\s*(?:[:=]|are\b|in\b)(.*)/i)?.[1].match(/\p{L}+/gu) ?? []);
  const stated = (kind: "time" | "length"): string | undefined => {
    const ofKind = (words: string[]): string[] => words.filter((word) => unitOf(word)?.kind === kind);
    const named = ofKind(texts.flatMap((text) => [...text.matchAll(STATEMENTS[kind])].map((match) => match[1])));
    const all = named.length > 0 ? named : ofKind(listed.filter((word) => word !== "in"));
    // Two units for one kind convert to nothing, and so are refused by name.
    return [...new Set(all.map((word) => unitOf(word)!.symbol))].join(" or ") || undefined;
  };
  return { time: stated("time"), length: stated("length") };
}
