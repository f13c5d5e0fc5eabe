/** The shape of the code, as docs/architecture.md draws it. */
import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { packagePath } from "../src/package.ts";
import { assert } from "./assert.ts";

/** From the top down. A file may import from its own folder and from those below it. */
const LAYERS = [
  "src/cli/",
  "src/library/",
  "src/report/",
  "cases/",
  "src/harness/detection/",
  "src/harness/run/",
  "src/harness/external/",
  "src/harness/results/",
  "src/harness/judge/",
  "src/harness/case/",
  "src/harness/",
  "src/models/",
  "src/programs/",
  "src/experiment/",
  "src/records/",
  "src/measure/",
  "src/solvers/",
  "src/numerics/",
];

/** Files at the root of `src/` lie below everything. */
function layerOf(file) {
  const layer = LAYERS.findIndex((folder) => file.startsWith(folder));
  assert.ok(layer >= 0 || dirname(file) === "src", `${file} is in no layer`);
  return layer >= 0 ? layer : LAYERS.length;
}

const files = globSync("{src,cases}/**/*.{ts,tsx}", { cwd: packagePath() }).map((file) => file.replaceAll("\\", "/"));
const sources = new Map(files.map((file) => [file, readFileSync(packagePath(file), "utf8")]));

/** Every import between two files, those of types and dynamic ones included. */
const imports = [...sources].flatMap(([from, text]) =>
  [...text.matchAll(/(?:from |import ?\(?)"(\.[^"]+\.tsx?)"/g)].map(([, path]) => ({
    from,
    to: join(dirname(from), path),
  }))
);

function assertNone(isWrong) {
  assert.deepEqual(imports.filter(isWrong).map(({ from, to }) => `${from} imports ${to}`), []);
}

Deno.test("imports point down the layers", () => {
  assert.ok(imports.length > files.length && imports.every(({ to }) => existsSync(packagePath(to))));
  assertNone(({ from, to }) => layerOf(to) < layerOf(from));
});

Deno.test("no file reaches the top of the layers by the package's own name", () => {
  assert.deepEqual(files.filter((file) => /^(import|export|\}).* from "wavegauge"/m.test(sources.get(file))), []);
});

Deno.test("no case imports another", () => {
  const caseOf = (file) => file.match(/^cases\/([^/]+)\//)?.[1];
  assertNone(({ from, to }) => caseOf(from) && to.startsWith("cases/") && caseOf(to) !== caseOf(from));
});

Deno.test("no file imports itself through others", () => {
  const targets = Map.groupBy(imports, ({ from }) => from);
  const done = new Set();
  const visit = (file, path) => {
    assert.ok(!path.includes(file), [...path.slice(path.indexOf(file)), file].join(" -> "));
    if (done.has(file)) return;
    for (const { to } of targets.get(file) ?? []) visit(to, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
});

Deno.test("solvers and their adapters read no file, and only the command line prints or exits", () => {
  const matching = (folder, pattern) => files.filter((file) => folder.test(file) && pattern.test(sources.get(file)));
  assert.deepEqual(matching(/^src\/(solvers|numerics|models)\//, /"node:fs"|Deno\.read|\/records\//), []);
  assert.deepEqual(matching(/^(?!src\/cli\/)/, /^[^*\n]*(console\.\w+|Deno\.exit|process\.exit)\(/m), []);
});
