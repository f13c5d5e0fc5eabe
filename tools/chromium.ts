/** Finds and starts the system's Chromium, for tests and pictures. */
import { existsSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";

/** `CHROMIUM` if it is set, or else the first of the usual places. */
export const CHROMIUM: string | undefined = [
  Deno.env.get("CHROMIUM"),
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/usr/bin/google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
].find((path) => path && existsSync(path));

export function launchChromium(): Promise<Browser> {
  if (!CHROMIUM) throw new Error("Chromium was not found: install it, or set CHROMIUM to its path");
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
    // Chromium's sandbox cannot run as root.
    chromiumSandbox: Deno.uid() !== 0,
  });
}
