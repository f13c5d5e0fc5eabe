/** `wavegauge fetch` */
import { CASES } from "../../cases/mod.ts";
import { InputError, messageOf } from "../errors.ts";
import { loadCase, recordsOfCase, splitTarget } from "../harness/case/load.ts";
import { plural } from "../plural.ts";
import { catalogue } from "../records/catalogue.ts";
import { DEFAULT_MIRROR, Fetcher, RateLimit } from "../records/fetch.ts";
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
  const fetcher = new Fetcher(folder, { mirror, say: note });
  let limited: RateLimit | undefined;
  const work = async (): Promise<void> => {
    // With the network down there is no use in waiting on every file.
    while (queue.length > 0 && !limited && (counts.failed < AT_ONCE || counts.fetched > 0)) {
      const entry = queue.shift()!;
      const place = (): string =>
        paint("quiet", `[${counts.present + counts.fetched + counts.failed}/${entries.length}]`);
      try {
        const outcome = await fetcher.fetch(entry);
        counts[outcome]++;
        if (outcome === "fetched") note(`${place()} fetched ${entry.path}`);
      } catch (error) {
        counts.failed++;
        if (error instanceof RateLimit) limited = error;
        else note(`${place()} ${paint("fail", "failed")} ${messageOf(error)}`);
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
  if (limited) note(`Stopped: ${limited.message}.`);
  if (counts.failed > 0) note("A later call fetches only what is missing.");
  return counts.failed > 0 ? 2 : 0;
}
