/**
 * Recomputes the references marked `fromRecords`, to five significant digits.
 *
 *     deno task references [--check] [case id...]
 *
 * It reads the records in `WAVEGAUGE_RECORDS`. `--check` writes nothing, and exits 1 if a stored figure differs.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Case } from "../src/harness/case/define.ts";
import type { ReferenceFile } from "../src/harness/case/reference_types.ts";
import { packagePath } from "../src/package.ts";
import { Records } from "../src/records/store.ts";

const check = Deno.args.includes("--check");
const named = Deno.args.filter((argument) => argument !== "--check");
const folder = Deno.env.get("WAVEGAUGE_RECORDS");
if (!folder) {
  console.error("Set WAVEGAUGE_RECORDS to the folder that holds the raw records.");
  Deno.exit(2);
}
const folders = readdirSync(packagePath("cases"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
let stale = 0;

for (const id of named.length > 0 ? named : folders.map(({ name }) => name)) {
  const path = packagePath("reference-data", `${id}.json`);
  const file: ReferenceFile = JSON.parse(readFileSync(path, "utf8"));
  const groups = file.groups.filter((group) => group.fromRecords);
  if (groups.length === 0) continue;
  const definition: Case = (await import(pathToFileURL(packagePath("cases", id, "case.ts")).href)).default;
  const summaries = definition.summarise!(new Records(folder));
  const before = stale;
  for (const { conditions: [condition], references } of groups) {
    for (const [quantity, stored] of Object.entries(references)) {
      const fresh = summaries[condition]?.[quantity];
      if (!Number.isFinite(fresh)) throw new Error(`${id}/${condition}: summarise gives no ${quantity}`);
      references[quantity] = Number(fresh.toPrecision(5));
      if (references[quantity] === stored) continue;
      console.log(`${id}/${condition} ${quantity}: stored ${stored}, records give ${references[quantity]}`);
      stale++;
    }
  }
  if (check || stale === before) continue;
  writeFileSync(path, JSON.stringify(file, null, 2));
  await new Deno.Command(Deno.execPath(), { args: ["fmt", "--quiet", path] }).output();
}
console.log(
  stale === 0 ? "The references agree with the records." : `${stale} references ${check ? "differ" : "updated"}.`,
);
if (check && stale > 0) Deno.exit(1);
