/** Matches the names in a user's files to a case's columns, by spelling or by number. */
import { plain, surfaceRank } from "./vocabulary.ts";

const GAUGE_WORD = /^(?:g|wg|(?:wave)?gau?ge)$/;
const STATION_WORD = /^(?:g|wg|(?:wave)?gau?ge|station|sta|stn|probe|p|point|sensor|ch|channel)(?:id|no|nr)?$/;

const withoutRemarks = (name: string): string => name.replace(/[[(].*?[\])]/g, "");
/** "g6 (x=9.36)" is numbered by what stands outside the brackets, and "eta(t=30)" by what is inside. */
const numberedPart = (name: string): string => /\d/.test(withoutRemarks(name)) ? withoutRemarks(name) : name;

/** The one number in a name, or NaN. A file's name may have "10_5" or "10p5" for 10.5. */
export function numberIn(name: string): number {
  const [, before, digits] = numberedPart(name.slice(0, 200)).match(/^(\D*)(\d+(?:[.,_p]\d+)?)\D*$/) ?? [];
  return digits && !/(^|[= ])-$/.test(before) ? Number(digits.replace(/[,_p]/, ".")) : NaN;
}

/** The words around a name's number, in lower case. */
export function wordsIn(name: string): string[] {
  return numberedPart(name).replace(/(?<=\d)p(?=\d)/, "").toLowerCase().match(/\p{L}+/gu) ?? [];
}

interface Index {
  spellings: Map<string, string[]>;
  numbers: Map<number, string[]>;
}
const indices = new WeakMap<readonly string[], Index>();

function indexOf(columns: readonly string[]): Index {
  if (!indices.has(columns)) {
    const distinct = [...new Set(columns)];
    indices.set(columns, { spellings: Map.groupBy(distinct, plain), numbers: Map.groupBy(distinct, numberIn) });
  }
  return indices.get(columns)!;
}

/** The column that `name` spells, whatever its case. */
export function byName(name: string | undefined, columns: readonly string[]): string | undefined {
  if (name === undefined) return undefined;
  const { spellings } = indexOf(columns);
  const alike = spellings.get(plain(name)) ?? spellings.get(plain(withoutRemarks(name.slice(0, 200))));
  return alike?.find((column) => column === name) ?? alike?.[0];
}

/** The one gauge that has the number in `name`: "WG 6", "6" and "gauge00006" all give g6. */
export function byNumber(name: string | undefined, gauges: readonly string[]): string | undefined {
  const number = numberIn(name ?? "");
  const matches = Number.isNaN(number) ? undefined : indexOf(gauges).numbers.get(number);
  return matches?.length === 1 ? matches[0] : undefined;
}

/** The one column that is a word of a longer name, as in "gauge_wall" and "run2_g6". */
export function byWord(name: string, columns: readonly string[]): string | undefined {
  const found = new Set(name.split(/[\s_-]+|\.(?!\d)/).flatMap((word) => byName(word, columns) ?? []));
  return found.size === 1 ? [...found][0] : undefined;
}

/** Whether names are numbered one after another, as a program numbers its own stations. */
export function isCount(names: readonly string[]): boolean {
  const numbers = [...new Set(names.map(numberIn))].filter(Number.isFinite).sort((a, b) => a - b);
  return numbers.length > 1 && numbers.every((number, i) => number === numbers[0] + i);
}

/** Whether the number in a name is of the same sort as the gauge's: "WG4" is a gauge's number, and "x4.0" a position. */
export function isKin(name: string, gauge: string): boolean {
  const own = wordsIn(gauge).join("");
  const words = wordsIn(name).filter((word) => surfaceRank(word) <= 0 && word !== "at" && word !== "m");
  return words.length === 0 || words.includes(own) || (own === "t" && words.includes("time")) ||
    (GAUGE_WORD.test(own) && STATION_WORD.test(words.join("")));
}

/**
 * The column of the case that each name stands for. A number counts if all the numbers fit, or if it is of the gauges'
 * own sort and no mere count: x1 to x6 are not the gauges at x = 2 m and 4 m, nor p1 to p9 gauges 6 and 9.
 */
export function matchNames(names: readonly (string | undefined)[], columns: readonly string[]): (string | undefined)[] {
  const fit = (name: string): string | undefined => byName(name, columns) ?? byNumber(name, columns);
  const numbered = names.filter((name): name is string => /\d/.test(name ?? ""));
  const wanted = columns.filter((column) => /\d/.test(column)).length;
  const trusted = (alike: string[]): boolean => {
    const fitting = alike.filter(fit);
    const found = new Set(fitting.map(fit)).size;
    const word = wordsIn(alike[0]).join("");
    if (found === 0 || !isKin(fitting[0], fit(fitting[0])!)) return found === wanted && found > 1 && !isCount(alike);
    if (fitting.length === alike.length) return true;
    return isCount(alike) ? found === wanted && GAUGE_WORD.test(word) : found > 1 || word !== "";
  };
  const sorts = [...Map.groupBy(numbered, (name) => wordsIn(name).join("")).values()];
  const counting = new Set(numbered.every(fit) ? numbered : sorts.filter(trusted).flat());
  return names.map((name) => byName(name, columns) ?? (counting.has(name!) ? byNumber(name, columns) : undefined));
}

/** The gauges that a line of prose names, in its order: by name, or by number after a word such as "gauges". */
export function gaugesIn(line: string, gauges: readonly string[]): string[] {
  const list = /(?<![a-z])((?:gau?ge|station|probe|wg)s?)[\s_#:=[("']*((?:\d+(?:\.\d+)?(?:[\s,;&]|and)*)+)/.source;
  const found = [...line.slice(0, 2000).matchAll(new RegExp(`${list}|[a-z]+\\d+(?:\\.\\d+)?`, "gi"))]
    .flatMap(([text, word, numbers]) => {
      if (!word) return byName(text, gauges) ?? [];
      const listed = numbers.match(/\d+(?:\.\d+)?/g)!;
      // After "gauge 6", further numbers are its position.
      return (/s$/i.test(word) ? listed : listed.slice(0, 1))
        .flatMap((number) => [byNumber(number, gauges) ?? []].flat().filter((gauge) => isKin("gauge", gauge)));
    });
  return [...new Set(found)];
}
