/** Commands that run as they are printed. */

/** For a POSIX shell, where nothing inside single quotes has a meaning. */
export function shellCommand(words: readonly string[]): string {
  return words.map((word) => /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)
    .join(" ");
}
