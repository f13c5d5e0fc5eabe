#!/usr/bin/env node
/** Starts the bundled command with the Deno that npm installed beside it. */
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** @returns {string} The executable itself rather than npm's wrapper, which would not pass signals on. */
function findDeno() {
  try {
    return createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  } catch {
    return "deno";
  }
}

/** @param {string} name */
const dist = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));

const args = process.argv.slice(2);
const permissions = ["read", "write", "env", "sys", "run", ...args[0] === "fetch" ? ["net"] : []];
const options = ["--quiet", "--no-prompt", "--no-config", "--import-map", dist("imports.json")];
const child = spawn(
  findDeno(),
  ["run", ...options, ...permissions.map((name) => `--allow-${name}`), dist("src/cli/main.js"), ...args],
  { stdio: "inherit" },
);
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code ?? 2));
child.on("error", () => {
  console.error('wavegauge: Deno was not found. Install it with "npm install deno".');
  process.exit(2);
});
