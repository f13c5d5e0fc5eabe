/** Runs the real command in a scratch folder. */
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { denoCommand, packagePath } from "../src/package.ts";
import { sha256 } from "../src/records/catalogue.ts";
import { shellCommand } from "../src/shell.ts";
import { assert } from "./assert.ts";

export const SEICHE = packagePath("docs", "examples", "seiche.ts");
export const DIAL = packagePath("test", "fixtures", "dial.ts");

const named = Deno.env.get("WAVEGAUGE_RECORDS");
/** The raw records, if this machine has them. */
export const RECORDS = named && named !== "none" ? named : undefined;

/** For tests that need a POSIX shell, links or signals. */
export const POSIX = { ignore: Deno.build.os === "windows" };

export function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** The checksum of every file below a folder that is not hidden, by path. */
export function snapshot(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/")).sort()
    .filter((path) => !/(^|\/)\./.test(path) && lstatSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, sha256(readFileSync(join(folder, path)))]));
}

export function scratch() {
  const folder = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "wavegauge-" }));
  const path = (...parts) => join(folder, ...parts);
  const spawn = ([program, ...args], env) =>
    new Deno.Command(program, {
      args,
      cwd: folder,
      env: { WAVEGAUGE_RECORDS: "none", ...env },
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  const start = (args, env = {}) => {
    const words = denoCommand("main");
    if (args[0] === "fetch") words.splice(2, 0, "--allow-net=127.0.0.1");
    if (env.FAIL_AT || env.FAIL_BY) {
      words.splice(2, 0, "--preload", packagePath("test", "fixtures", "failing_writes.ts"));
    }
    return spawn([...words, ...args], env);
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
    /** Runs a line of shell in which `wavegauge` is the command. */
    async shell(status, line) {
      const result = await finished(
        spawn(["sh", "-c", `wavegauge() { ${shellCommand(denoCommand("main"))} "$@"; }\n${line}`]),
      );
      assert.equal(result.code, status, `${line}\n${result.all}`);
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
