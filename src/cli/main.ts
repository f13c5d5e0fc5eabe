/** The `wavegauge` command. It loads only the command that is called, so that help is instant. */
import { realpathSync } from "node:fs";
import { InputError, messageOf } from "../errors.ts";
import { stopSubprocesses } from "../harness/run/subprocess.ts";
import { packagePath, VERSION } from "../package.ts";
import { unknownName } from "../suggest.ts";
import { parseCall } from "./arguments.ts";
import { commandHelp, COMMANDS, generalHelp } from "./commands.ts";
import { invocation, note, print } from "./terminal.ts";

/** `deno task` starts in the project's folder, but relative paths are the caller's. */
function returnToCaller(): void {
  const caller = Deno.env.get("INIT_CWD");
  if (caller && realpathSync(".") === realpathSync(packagePath())) {
    Deno.chdir(caller);
    invocation.program = "deno task wavegauge";
  }
  Deno.env.delete("INIT_CWD");
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === "--version" || name === "-V") return print(`wavegauge ${VERSION}`), 0;
  if (name === undefined) return note(generalHelp()), 2;
  if (["--help", "-h", "help"].includes(name)) {
    return print(Object.hasOwn(COMMANDS, args[0]) ? commandHelp(args[0]) : generalHelp()), 0;
  }
  if (!Object.hasOwn(COMMANDS, name)) throw unknownName("command", name, Object.keys(COMMANDS));
  const call = parseCall(name, args, COMMANDS[name]);
  if (call.flags.help) return print(commandHelp(name)), 0;
  if (name !== "fetch") Deno.permissions.revokeSync({ name: "net" });
  returnToCaller();
  return await (await COMMANDS[name].load()).run(call);
}

function leave(status: number, message?: string): never {
  stopSubprocesses();
  if (message) note(`wavegauge: ${message}`);
  Deno.exit(status);
}

const KEPT = "The earlier results are intact; add --resume to keep the runs that finished.";
Deno.addSignalListener("SIGINT", () => leave(130, `interrupted. ${KEPT}`));
if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", () => leave(143, `stopped. ${KEPT}`));

try {
  leave(await main(Deno.args));
} catch (error) {
  if (Deno.env.get("WAVEGAUGE_DEBUG")) console.error(error);
  const { code = "" } = error as { code?: string };
  if (/ENOSPC|EDQUOT/.test(code) || /no space left/i.test(messageOf(error))) leave(1, `the disk is full. ${KEPT}`);
  const wrongPath = /^(ENOENT|ENOTDIR|EISDIR|EACCES|EPERM|EROFS|EEXIST|ENAMETOOLONG|ELOOP)$/.test(code);
  leave(error instanceof InputError || wrongPath ? 2 : 1, messageOf(error));
}
