/** Dates and times of day in the rows of a text file, as seconds. */

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const DAY = 86_400;
const DATE = String.raw`(\d{1,4})([-/.])(\d\d?|[a-z]{3})\2(\d{1,4})(?:[T_]|"?[ \t,;]+"?)`;
/** A comma marks a fraction only where it cannot be the separator. */
const TIME = String.raw`(\d+):(\d\d)(?::(\d\d))?(?:\.(\d+)|,(\d+)(?=[;\t" Z]))?`;
const ZONE = String.raw`(?: ?([AP]M))?(?: ?(?:Z|UTC|GMT)|([+-])(\d\d):?(\d\d))?`;
const STAMP = new RegExp(String.raw`(?<![\w.:+-])(?:${DATE}|(\d+) days?,? )?${TIME}${ZONE}(?![\w.:])`, "gi");
/** ISO 8601 without its marks, as in 20240301T235951. */
const COMPACT = /(?<![\w.])(\d{4})(\d\d)(\d\d)[T_](\d\d)(\d\d)(\d\d)/g;
const marked = (line: string): string => line.replace(COMPACT, "$1-$2-$3T$4:$5:$6");
/** Ends the number that replaces a stamp. It has no decimal mark, so every dialect reads it. */
const NANOSECONDS = "e-00009";

export function hasStamp(line: string): boolean {
  return marked(line).search(STAMP) >= 0;
}

/** Whether a field is what `Stamps` made of a stamp. */
export function wasStamp(field: string): boolean {
  return field.endsWith(NANOSECONDS);
}

/** Days since 1970, with the day before the month and with the month first. NaN where that is no date. */
function daysOf(first: string, second: string, third: string): [number, number] {
  const days = (year: number, month: number, day: number): number =>
    month >= 1 && month <= 12 && day >= 1 && day <= 31 ? Date.UTC(year, month - 1, day) / 1000 / DAY : NaN;
  const [a, c] = [first, third].map(Number);
  const b = Number(second) || MONTHS.indexOf(second.toLowerCase()) + 1;
  if (first.length === 4) return [days(a, b, c), NaN];
  const year = c < 100 ? 2000 + c : c;
  return [days(year, b, a), days(year, a, b)];
}

/** Seconds since 1970 of the date in a unit such as "hours since 2024-03-01 12:00:00". */
export function epochOf(unit: string | undefined): number | undefined {
  const [, year, month, day, rest] = unit?.match(/since\s+(\d{4})-(\d\d?)-(\d\d?)[T ]*(.*)/i) ?? [];
  if (!year) return undefined;
  const [hours = 0, minutes = 0, seconds = 0] = rest.match(/^[\d:.]+/)?.[0].split(":").map(Number) ?? [];
  return DAY * daysOf(year, month, day)[0] + 3600 * hours + 60 * minutes + seconds;
}

/** Turns the stamps of one file, row after row, into seconds from the midnight before the first. */
export class Stamps {
  /** That midnight in seconds since 1970, if the stamps have dates. */
  epoch?: number;
  private first?: [number, number];
  /** The last value in each place of the row, to carry a clock with no date past midnight. */
  private previous: number[] = [];

  /** The line with a number for each stamp. What is no valid date is left, and so refused as no number. */
  replace(line: string): string {
    let place = 0;
    return marked(line).replace(
      STAMP,
      (stamp, a, _, b, c, days, one, two, three, point, comma, half, sign, zone, zoneRest) => {
        // Without a date, two parts are minutes and seconds: no benchmark can be sampled by the minute.
        const short = three === undefined && a === undefined;
        const [hours, minutes, seconds] = (short ? [0, one, two] : [one, two, three ?? 0]).map(Number);
        if (seconds > 60 || (minutes > 59 && !short)) return stamp;
        let value = 3600 * (half ? hours % 12 + (/p/i.test(half) ? 12 : 0) : hours) + 60 * minutes + seconds +
          Number(`0.${point ?? comma ?? 0}`) + DAY * Number(days ?? 0) -
          (sign ? Number(`${sign}1`) * (3600 * zone + 60 * zoneRest) : 0);
        if (a !== undefined) value += DAY * this.daysSinceFirst(daysOf(a, b, c));
        else {
          const turn = short ? 3600 : DAY;
          value += turn * Math.max(0, Math.round(((this.previous[place] ?? value) - value) / turn));
        }
        this.previous[place++] = value;
        return Number.isNaN(value) ? stamp : `${BigInt(Math.round(1e9 * value))}${NANOSECONDS}`;
      },
    );
  }

  /** Of 01/03 and 02/03, only one reading makes neighbouring days, and a run lasts less than a month. */
  private daysSinceFirst(date: [number, number]): number {
    const first = this.first ??= date;
    this.epoch ??= DAY * (first.find(Number.isFinite) ?? 0);
    const gaps = date.map((days, i) => days - first[i]).filter(Number.isFinite);
    return gaps.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? NaN;
  }
}
