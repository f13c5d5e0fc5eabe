/** Writing to the terminal. */
import { Buffer } from "node:buffer";

type Stream = typeof Deno.stdout | typeof Deno.stderr;

const TONES = {
  "pass": 32,
  "partial": 34,
  "known-miss": 33,
  "unjudged": 1,
  "fail": 31,
  "error": 31,
  "known": 33,
  "skip": 2,
  "quiet": 2,
  "strong": 1,
};
export type Tone = keyof typeof TONES;

// Colours travel as private-use characters until they are written, so that users' text can hold no escape of its own.
const OPEN = "\ue000", CLOSE = "\ue001";

/** How the user started wavegauge, so that a command which it suggests runs as printed. */
export const invocation = { program: "wavegauge" };

export function paint(tone: Tone, text: string): string {
  return `${OPEN}${TONES[tone]}m${text}${CLOSE}`;
}

/** The text as the stream should get it: in colour only on a terminal, and without NO_COLOR. */
export function rendered(text: string, stream: Stream): string {
  const colour = stream.isTerminal() && !Deno.env.get("NO_COLOR") && Deno.env.get("TERM") !== "dumb";
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd")
    .replace(/\ue000(\d+m)/g, colour ? "\x1b[$1" : "").replaceAll(CLOSE, colour ? "\x1b[0m" : "");
}

function write(stream: Stream, text: string): void {
  const bytes = Buffer.from(text);
  try {
    for (let done = 0; done < bytes.length;) done += stream.writeSync(bytes.subarray(done));
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}

/** A line of the command's answer. */
export function print(text: string = ""): void {
  write(Deno.stdout, `${rendered(text, Deno.stdout)}\n`);
}

export function printJson(value: unknown): void {
  write(Deno.stdout, typeof value === "string" ? value : `${JSON.stringify(value, null, 2)}\n`);
}

/** A line of progress or an error. */
export function note(text: string = ""): void {
  write(Deno.stderr, `${rendered(text, Deno.stderr)}\n`);
}

/** Rows with their columns aligned. */
export function columns(rows: readonly string[][], indent: string = "  "): string {
  const width = (cell: string): number => cell.replace(/\ue000\d+m|\ue001/g, "").length;
  const widths = rows.reduce<number[]>((most, row) => row.map((cell, i) => Math.max(most[i] ?? 0, width(cell))), []);
  return rows.map((row) =>
    indent + row.map((cell, i) => cell + " ".repeat(widths[i] - width(cell))).join("  ").trimEnd()
  ).join("\n");
}
