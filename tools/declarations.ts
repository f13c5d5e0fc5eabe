/** The type declarations of the library, for the npm package. */
import { globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../src/package.ts";

/** Writes `mod.d.ts` and what it imports into a folder. @returns Whether that worked. */
export async function writeDeclarations(folder: string): Promise<boolean> {
  const scratch = Deno.makeTempDirSync({ prefix: "wavegauge-" });
  try {
    const { success, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["transpile", "--quiet", "--declaration", "--outdir", scratch, "mod.ts"],
      cwd: packagePath(),
    }).output();
    if (!success) console.error(new TextDecoder().decode(stderr));
    const written = new Set(globSync("**/*.d.ts", { cwd: scratch }));
    // Only what the library's types reach: the rest names packages that users do not have.
    const reached = new Set(success ? ["mod.d.ts"] : []);
    for (const file of reached) {
      const text = readFileSync(join(scratch, file), "utf8").replace(/^\/\/\/ <amd-module.*\n/m, "")
        .replace(/(?<=from "|import\(")(\.[^"]*)\.ts(?=")/g, (_, stem) => {
          const imported = join(dirname(file), `${stem}.d.ts`);
          if (written.has(imported)) reached.add(imported);
          return `${stem}.js`;
        });
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    }
    return success;
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}
