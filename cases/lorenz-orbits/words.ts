/** Words of L and R, read round a circle. */

/** The rotation that comes first in the alphabet. */
export function canonical(word: string): string {
  return Array.from(word, (_, i) => word.slice(i) + word.slice(0, i)).sort()[0] ?? "";
}

/** The shortest word of which this one is a repetition. A prime word is its own root. */
export function root(word: string): string {
  return word.slice(0, (word + word).indexOf(word, 1));
}

/** One rotation of every prime word of up to `longest` letters. */
export function primeWords(longest: number): string[] {
  // The binary digits of 2, 3, 4, … after their leading 1 run through all words in order of length.
  const all = Array.from({ length: 2 ** (longest + 1) - 2 }, (_, n) => (n + 2).toString(2).slice(1));
  return all.map((digits) => digits.replaceAll("0", "L").replaceAll("1", "R"))
    .filter((word) => word === root(word) && word === canonical(word));
}
