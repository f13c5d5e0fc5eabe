/** Runs the real command in a scratch folder. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { denoCommand, packagePath } from "../src/package.ts";
import { assert } from "./assert.ts";

export const SEICHE = packagePath("docs", "examples", "seiche.ts");
export const DIAL = packagePath("test", "fixtures", "dial.ts");

const named = Deno.env.get("WAVEGAUGE_RECORDS");
/** The raw records, if this machine has them. */
export const RECORDS = named && named !== "none" ? named : undefined;

export function scratch() {
  const folder = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "wavegauge-" }));
  const path = (...parts) => join(folder, ...parts);
  const start = (args, env = {}) => {
    const [program, ...words] = denoCommand("main");
    if (args[0] === "fetch") words.splice(1, 0, "--allow-net=127.0.0.1");
    return new Deno.Command(program, {
      args: [...words, ...args],
      cwd: folder,
      env: { WAVEGAUGE_RECORDS: "none", ...env },
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  };
  const finished = async (child) => {
    const { code, stdout, stderr } = await child.output();
    const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
    return { code, out, err, all: out + err };
  };
  return {
    path,
    start,
    finished,
    read: (name) => readFileSync(path(name), "utf8"),
    json: (name) => JSON.parse(readFileSync(path(name), "utf8")),
    write(name, data) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), typeof data === "string" || data instanceof Uint8Array ? data : JSON.stringify(data));
      return path(name);
    },
    /** Runs a command and requires its exit status. */
    async run(status, args, env = {}) {
      const result = await finished(start(args, env));
      assert.equal(result.code, status, `wavegauge ${args.join(" ")}\n${result.all}`);
      assert.doesNotMatch(result.err, /^\s+at .*:\d+:\d+/m, "a stack trace");
      return result;
    },
    [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }),
  };
}

/** Results without what differs from one call to the next. */
export function timeless(results) {
  const runs = results.runs.map((run) => ({ ...run, seconds: 0 }));
  return { ...results, runs, environment: { ...results.environment, date: "" } };
}

export async function until(condition) {
  for (let tries = 0; !await condition(); tries++) {
    assert.ok(tries < 1200, "waited in vain");
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}
