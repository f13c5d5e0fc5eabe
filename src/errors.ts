/** The errors that carry a meaning across layers. Any other error is a broken run, or a defect. */

/** The call or an input file is wrong. The command line prints the message alone and exits with 2. */
export class InputError extends Error {
  /** The name of the class. */
  override name = "InputError";
}

/** The reason given wherever the raw records are absent. Summaries count their skips by it. */
export const NEEDS_RECORDS = "needs the raw records";

/** Something that a measure needs was never provided. Its checks are skipped. */
export class Unavailable extends Error {
  /** The name of the class. */
  override name = "Unavailable";
  /** `lacking` says whether the raw records are absent, or a part of the model's output. */
  constructor(readonly lacking: "records" | "output", message: string) {
    super(message);
  }
}

/** The model's output is there but cannot be measured: it has a gap, a NaN, or ends early. Its checks fail. */
export class Unmeasurable extends Error {
  /** The name of the class. */
  override name = "Unmeasurable";

  /** A user's case may import another copy of wavegauge than the one that runs it. */
  static override [Symbol.hasInstance](error: unknown): error is Unmeasurable {
    return error instanceof Error && error.name === "Unmeasurable";
  }
}

/** How the system says that it cannot store a file: the disk or a quota is full, or the file is past a limit. */
export const WRITE_FAILURE =
  /no space left|quota exceeded|file too large|read-only file system|input\/output error|ENOSPC|EDQUOT|EFBIG|EROFS|SIGXFSZ/i;

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
