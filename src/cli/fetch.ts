/** `wavegauge fetch` */
import { CASES } from "../../cases/mod.ts";
import { InputError, messageOf } from "../errors.ts";
import { loadCase, recordsOfCase, splitTarget } from "../harness/case/load.ts";
import { plural } from "../plural.ts";
import { catalogue } from "../records/catalogue.ts";
import { DEFAULT_MIRROR, fetchRecord } from "../records/fetch.ts";
import { cacheFolder } from "../records/folder.ts";
import type { Call } from "./arguments.ts";
import { namedRecords } from "./options.ts";
import { note, paint, print } from "./terminal.ts";

const AT_ONCE = 4;

export async function run({ positionals, flags }: Call): Promise<number> {
  const folder = namedRecords(flags) ?? cacheFolder();
  if (folder === "none") throw new InputError("fetch needs a folder for the records, not none.");
  const mirror = flags.mirror ?? (Deno.env.get("WAVEGAUGE_MIRROR") || DEFAULT_MIRROR);
  if (!/^https?:\/\/./.test(mirror) || !URL.canParse(mirror)) {
    throw new InputError(`The mirror must be an http or https address: got "${mirror}".`);
  }
  const names = positionals.length > 0 ? positionals.map((target) => splitTarget(target).name) : Object.keys(CASES);
  const cases = await Promise.all(names.map((name) => loadCase(CASES, name)));
  const entries = catalogue(cases.flatMap(({ definition }) => recordsOfCase(definition)));
  const queue = [...entries];
  const counts = { present: 0, fetched: 0, failed: 0 };
  const work = async (): Promise<void> => {
    // With the network down there is no use in waiting on every file.
    while (queue.length > 0 && (counts.failed < AT_ONCE || counts.fetched > 0)) {
      const entry = queue.shift()!;
      try {
        const outcome = await fetchRecord(entry, folder, { mirror });
        counts[outcome]++;
        if (outcome === "fetched") note(`${paint("pass", "fetched")} ${entry.path}`);
      } catch (error) {
        counts.failed++;
        note(`${paint("fail", "failed")} ${messageOf(error)}`);
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  for (const credit of new Set(entries.map((entry) => `${entry.credit}. Host's licence: ${entry.licence}.`))) {
    print(credit);
  }
  const untried = queue.length > 0 ? `, ${queue.length} not tried` : "";
  print(
    `${
      plural(entries.length, "record")
    } for ${folder}: ${counts.fetched} fetched, ${counts.present} there already, ${counts.failed} failed${untried}.`,
  );
  return counts.failed > 0 ? 2 : 0;
}
