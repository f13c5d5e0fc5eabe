/** The `wavegauge` command. It loads only the command that is called, so that help is instant. */
import { realpathSync } from "node:fs";
import { InputError, messageOf, WRITE_FAILURE } from "../errors.ts";
import { stopSubprocesses } from "../harness/run/subprocess.ts";
import { packagePath, VERSION } from "../package.ts";
import { unknownName } from "../suggest.ts";
import { advice } from "./advice.ts";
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
  const [major, minor] = Deno.version.deno.split(".").map(Number);
  if (major < 2 || (major === 2 && minor < 9)) {
    throw new InputError(`Deno 2.9 or later is needed, and this is ${Deno.version.deno}. Run "deno upgrade".`);
  }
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

const stop = (status: number, cause: string): never => leave(status, `${cause} ${advice.ifStopped}`.trim());

Deno.addSignalListener("SIGINT", () => stop(130, "interrupted."));
if (Deno.build.os !== "windows") {
  Deno.addSignalListener("SIGTERM", () => stop(143, "stopped."));
  // Unless it is caught, this signal ends the process at a write past the limit on a file's size.
  Deno.addSignalListener("SIGXFSZ", () => {});
}

// Status 1 is a verdict, which a command returns. Whatever is thrown is a fault of the call, an input or the machine.
try {
  leave(await main(Deno.args));
} catch (error) {
  if (Deno.env.get("WAVEGAUGE_DEBUG")) console.error(error);
  const message = messageOf(error);
  if (error instanceof InputError || !WRITE_FAILURE.test(message)) leave(2, message);
  const cause = /no space|ENOSPC|quota|EDQUOT/i.test(message) ? "the disk is full" : "a file could not be written";
  stop(2, `${cause} (${message}).`);
}
