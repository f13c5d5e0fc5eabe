/** What made a set of results. */
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { packagePath, VERSION } from "../../package.ts";
import type { Environment } from "../result_types.ts";
import { codeDigest } from "./fingerprint.ts";

function commitOf(folder: string): string {
  try {
    const args = ["describe", "--always", "--dirty", "--abbrev=12", "--exclude=*"];
    const { success, stdout } = new Deno.Command("git", { args, cwd: folder }).outputSync();
    return success ? new TextDecoder().decode(stdout).trim() : "unknown";
  } catch {
    return "unknown"; // Git need not be installed.
  }
}

/** @param outside Whether the model is the caller's, whose repository then gives the commit. */
export function describeEnvironment(outside: boolean): Environment {
  const inClone = existsSync(packagePath(".git"));
  return {
    wavegauge: VERSION,
    commit: commitOf(inClone && !outside ? packagePath() : "."),
    deno: Deno.version.deno,
    os: `${Deno.build.os} ${Deno.build.arch}`,
    cpu: `${cpus()[0]?.model.trim() || "unknown"}, ${navigator.hardwareConcurrency} cores`,
    date: new Date().toISOString(),
    code: codeDigest(),
  };
}
