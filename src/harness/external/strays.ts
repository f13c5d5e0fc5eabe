/** Tells a log or a script from a table, damaged or not, by its first lines. */
import { byName, byNumber } from "../../records/names.ts";
import { COMMENT, linesOf, NUMERIC } from "../../records/survey.ts";
import { bySynonym } from "../../records/vocabulary.ts";

/** So many rows one after another are a table, whatever stands around them. */
const RUN = 10;

/**
 * Whether most lines have as many words as numbers, and none is a header with the case's names.
 *
 * @param names The columns of the case's tables.
 */
export function isProse(head: string, names: readonly string[]): boolean {
  const isKnown = (word: string): boolean =>
    Boolean(byName(word, names) ?? bySynonym(word, names) ?? (/^\p{L}/u.test(word) && byNumber(word, names)));
  let rows = 0, others = 0, run = 0;
  for (const line of linesOf(head)) {
    const tokens = line.replace(/[[(][^\d\])]*[\])]/g, "").split(/[\s,;|"#%]+/).filter(Boolean);
    const numbers = tokens.filter((token) => NUMERIC.test(token)).length;
    const known = tokens.filter(isKnown).length;
    if (known > 1 && known > tokens.length / 2) return false;
    if (tokens.length === 0 || COMMENT.test(line)) continue;
    const isRow = numbers > Math.max(1, tokens.length / 2) || numbers === tokens.length;
    run = isRow ? run + 1 : 0;
    if (run === RUN) return false;
    isRow ? rows++ : others++;
  }
  return others > 0 && others >= rows;
}
