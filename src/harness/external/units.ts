/** How the user says that their files are to be read, and the conversion to the case's units that follows. */
import { InputError } from "../../errors.ts";
import type { Channel } from "../../records/channel.ts";
import { FORMAT_NAMES } from "../../records/formats.ts";
import { unknownName } from "../../suggest.ts";
import type { Placement } from "./placement.ts";

export interface Reading extends Placement {
  /** The gauge of each file or column, in order; "-" passes one over. */
  gauges?: string[];
  /** The still-water level: a number in the files' own unit, or with a unit of its own, as in "0.32m". */
  datum?: string;
  /** The unit of lengths in the files. */
  units?: string;
  /** The unit of times in the files. */
  timeUnit?: string;
  /** The variable or column that holds the elevation. */
  variable?: string;
  /** The model's lengths over the case's. Times scale with its square root. */
  scale?: number;
  format?: string;
  /** A program wrote the files into an empty folder, so a table without rows is no template that was left unfilled. */
  unattended?: boolean;
}

const METRES: Record<string, number> = { m: 1, cm: 0.01, mm: 0.001, km: 1000, ft: 0.3048, in: 0.0254 };
const SECONDS: Record<string, number> = { s: 1, sec: 1, secs: 1, seconds: 1, ms: 0.001, min: 60, h: 3600, hr: 3600 };
const DEGREES: Record<string, number> = { "deg": 1, "°": 1, "degrees": 1, "degree": 1, "rad": 180 / Math.PI };
const DATUM = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) *(m|cm|mm|km|ft|in)?$/i;

/** @throws {InputError} If an option has no meaning. */
export function checkReading(reading: Reading): Reading {
  const { units, timeUnit, format, datum, scale = 1 } = reading;
  if (!(scale > 0 && scale < Infinity)) throw new InputError(`The scale must be a positive number: got ${scale}.`);
  if (units !== undefined && !Object.hasOwn(METRES, units)) throw unknownName("unit", units, Object.keys(METRES));
  if (timeUnit !== undefined && !Object.hasOwn(SECONDS, timeUnit)) {
    throw unknownName("unit of time", timeUnit, Object.keys(SECONDS));
  }
  if (format !== undefined && !FORMAT_NAMES.includes(format)) throw unknownName("format", format, FORMAT_NAMES);
  if (datum !== undefined && !DATUM.test(datum)) {
    throw new InputError(`The datum must be like 0.32 or 32cm: got "${datum}".`);
  }
  return reading;
}

/**
 * Converts one column to the case's unit, datum and scale.
 *
 * @param wanted The unit that the case declares.
 * @param elevation Whether the datum applies.
 * @throws {InputError} If the file's unit is unknown, or contradicts the user's.
 */
export function convert(
  column: Pick<Channel, "file" | "name" | "unit" | "values">,
  wanted: string,
  elevation: boolean,
  reading: Reading,
  notes: Set<string>,
): Float64Array {
  const { file, values } = column;
  const family = [METRES, SECONDS, DEGREES].find((units) => Object.hasOwn(units, wanted));
  const written = column.unit?.toLowerCase().replace(/^met(er|re)s?$/, "m");
  const declared = family === METRES ? reading.units : family === SECONDS ? reading.timeUnit : undefined;
  if (written && declared && written !== declared) {
    throw new InputError(
      `${file}: the header gives ${column.name} in ${written}, but the units are declared as ${declared}.`,
    );
  }
  const unit = written ?? declared ?? wanted;
  const fits = family
    ? Object.hasOwn(family, unit)
    : unit === wanted.toLowerCase() || unit === wanted || /^[-1]$/.test(unit);
  if (!fits) {
    throw new InputError(
      `${file}: ${column.name} is in "${column.unit}", which cannot be converted to ${wanted || "a pure number"}.`,
    );
  }
  let factor = family ? family[unit] / family[wanted] : 1;
  if (factor !== 1) notes.add(`Converted from ${unit} to ${wanted}.`);
  else if (family && !written && !declared && family !== DEGREES) {
    notes.add(`${family === METRES ? "Lengths" : "Times"} are taken to be in ${wanted}.`);
  } else if (!family && elevation && reading.units) {
    notes.add("The declared units do not apply to dimensionless columns.");
  }

  let datum = 0;
  if (elevation && reading.datum !== undefined) {
    const [, level, own] = reading.datum.match(DATUM)!;
    datum = Number(level) * (own && family === METRES ? METRES[own.toLowerCase()] / METRES[unit] : 1);
    notes.add(
      `Still water is at ${`${Number(datum.toPrecision(12))} ${unit}`.trim()} in the files, and was subtracted.`,
    );
  } else if (elevation) notes.add("Elevations are taken to be measured from still water.");

  const { scale = 1 } = reading;
  if (scale !== 1 && family && family !== DEGREES) {
    factor /= family === METRES ? scale : Math.sqrt(scale);
    notes.add(`Froude scaling: lengths were divided by ${scale}, and times by its square root.`);
  }
  return factor === 1 && datum === 0 ? values : values.map((value) => (value - datum) * factor);
}

/** The declared level of still water, for files that are in metres. */
export function datumInMetres({ datum }: Reading): number {
  const [, level = "0", unit = "m"] = datum?.match(DATUM) ?? [];
  return Number(level) * METRES[unit.toLowerCase()];
}
