/** Lets a user's case or solver import a package of their own project by its bare name. */
import { existsSync, readFileSync } from "node:fs";
import * as modules from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { messageOf } from "../../errors.ts";
import { packagePath } from "../../package.ts";

/** A package's "exports", as far as an ES module needs them. */
type Exports = string | null | Exports[] | { [key: string]: Exports };

function entryOf(exports: Exports | undefined, subpath: string): string | undefined {
  if (!exports || typeof exports === "string") return subpath === "." ? exports ?? undefined : undefined;
  if (Array.isArray(exports)) return exports.map((item) => entryOf(item, subpath)).find(Boolean);
  if (subpath in exports) return entryOf(exports[subpath], ".");
  const conditions = Object.keys(exports).filter((key) => ["deno", "node", "import", "default"].includes(key));
  return conditions.map((key) => entryOf(exports[key], subpath)).find(Boolean);
}

/** The file that a bare name means in the nearest `node_modules` above the importer. */
function locate(specifier: string, importer: string): string | undefined {
  const [, name, rest] = specifier.match(/^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*)?$/) ?? [];
  for (let folder = dirname(importer); name && dirname(folder) !== folder; folder = dirname(folder)) {
    const root = join(folder, "node_modules", name);
    if (!existsSync(join(root, "package.json"))) continue;
    const { exports, main = "index.js" } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const entry = join(root, entryOf(exports, `.${rest ?? ""}`) ?? rest ?? main);
    return [`${entry}.js`, join(entry, "index.js"), entry].find(existsSync);
  }
}

/** Set while a CommonJS module loads, since its own `require` calls pass through the hooks too. */
let requiring = false;

/** An ES module that stands for a CommonJS one, which Deno recognises only among its own packages. */
function wrapped(url: string): string | undefined {
  const file = fileURLToPath(url);
  if (requiring || /^\s*(import|export)[\s{*]/m.test(readFileSync(file, "utf8"))) return undefined;
  requiring = true;
  try {
    const names = Object.keys(modules.createRequire(url)(file)).filter((name) => /^(?!default$)\w+$/.test(name));
    return [
      'import { createRequire } from "node:module";',
      `const all = createRequire(${JSON.stringify(url)})(${JSON.stringify(file)});`,
      "export default all;",
      ...names.map((name, i) => `const _${i} = all["${name}"]; export { _${i} as "${name}" };`),
    ].join("\n");
  } finally {
    requiring = false;
  }
}

function isUsers(url: string = ""): boolean {
  return url.startsWith("file:") && !fileURLToPath(url).startsWith(packagePath() + sep);
}

function resolveOwnPackages(): void {
  modules.registerHooks({
    resolve(specifier, context, next) {
      // "wavegauge" stays the copy that is running.
      const own = specifier !== "wavegauge" && !requiring && isUsers(context.parentURL);
      const file = own && locate(specifier, fileURLToPath(context.parentURL!));
      return file ? { url: pathToFileURL(file).href, shortCircuit: true } : next(specifier, context);
    },
    load(url, context, next) {
      const source = isUsers(url) && /\/node_modules\/.*\.c?js$/.test(url) && wrapped(url);
      return source ? { format: "module", source, shortCircuit: true } : next(url, context);
    },
  });
}

/** Imports a user's file. Deno does not look in their `node_modules` by itself, so it is told to if an import fails. */
export async function importOwn(file: string): Promise<{ default?: unknown }> {
  const { href } = pathToFileURL(file);
  try {
    return await import(href);
  } catch (error) {
    if (!/not a dependency|not in import map/.test(messageOf(error))) throw error;
    resolveOwnPackages();
    return await import(`${href}?own-packages`);
  }
}
