/** `wavegauge export` */
import { join } from "node:path";
import { CASES } from "../../cases/mod.ts";
import { InputError, Unavailable } from "../errors.ts";
import { fileName } from "../files.ts";
import { loadCase, requireCondition, splitTarget } from "../harness/case/load.ts";
import { type DeckFiles, deckFiles, refuseStaleOutput, whyNoDeck } from "../harness/external/decks.ts";
import { exportFiles } from "../harness/external/export.ts";
import { OutputFolder } from "../harness/results/output_folder.ts";
import { recogniseExport } from "../harness/results/recognise.ts";
import { planExternal } from "../harness/run/plan_external.ts";
import { plural } from "../plural.ts";
import type { Program } from "../programs/program.ts";
import { programNamed } from "../programs/registry.ts";
import { sha256 } from "../records/catalogue.ts";
import { shellCommand } from "../shell.ts";
import type { Call, Flags } from "./arguments.ts";
import { numberFlag, recordsOf, settingsOf, targetsOf } from "./options.ts";
import { invocation, note, print } from "./terminal.ts";

interface Item {
  target: string;
  /** Its folder, if several conditions are exported. */
  folder: string;
  /** Why the program has no deck for it. */
  refusal?: string;
}

async function itemsOf(targets: readonly string[], program?: Program): Promise<Item[]> {
  // The set-ups of a whole case are seldom wanted, so that call is asked for a condition.
  if (!program && targets.length === 1) return [{ target: targets[0], folder: "." }];
  const items = new Map<string, Item>();
  for (const { name, condition: only } of targets.map(splitTarget)) {
    const { definition } = await loadCase(CASES, name);
    for (const condition of only ? [requireCondition(definition, only)] : Object.keys(definition.conditions)) {
      const reason = program && whyNoDeck(program, definition, condition);
      const target = reason && !definition.experiment ? name : `${name}/${condition}`;
      const refusal = reason && `${program.title} has no deck for ${target}. ${reason}`;
      items.set(target, { target, folder: fileName(`${definition.id}-${condition}`), refusal });
    }
  }
  return [...items.values()].map((item) => items.size === 1 ? { ...item, folder: "." } : item);
}

/** The files of every item, and the folders that hold a deck or a set-up. @throws {InputError} If there are none. */
async function gather(
  items: readonly Item[],
  flags: Flags,
  program?: Program,
): Promise<{ files: DeckFiles; places: string[] }> {
  const records = recordsOf(flags);
  const spacing = numberFlag(flags, "spacing", { min: 1e-6 });
  const all: DeckFiles = new Map();
  const places: string[] = [];
  const refusals = items.flatMap(({ refusal }) => refusal ?? []);
  for (const { target, folder } of items.filter(({ refusal }) => !refusal)) {
    const planned = await planExternal(CASES, target, settingsOf(flags)[0]);
    const inside = (path: string): string => folder === "." ? path : path === "." ? folder : `${folder}/${path}`;
    try {
      const { files, folders } = program
        ? deckFiles(planned, program, records, spacing)
        : { files: exportFiles(planned, records, spacing, note), folders: ["."] };
      for (const [path, data] of files) all.set(inside(path), data);
      places.push(...folders.map(inside));
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      const fetch = `${invocation.program} ${shellCommand(["fetch", target])}`;
      refusals.push(`The set-up of ${target} is made of raw records. Run "${fetch}", or give --records <dir>.`);
    }
  }
  if (places.length === 0) throw new InputError(refusals.slice(0, 8).join("\n"));
  for (const refusal of refusals) note(refusal);
  return { files: all, places };
}

function describe(files: DeckFiles, places: readonly string[], out: string, program?: Program): string {
  const list = places.map((place) => `  ${join(out, place)}`).join("\n");
  if (program) {
    const score = `${invocation.program} ${shellCommand(["score", out.replace(/^-/, "./-")])}`;
    return `Wrote ${
      plural(places.length, "deck")
    } for ${program.title}. Run "${program.usage}" in\n${list}\nand then\n  ${score}`;
  }
  return places[0] === "."
    ? `Wrote ${[...files.keys()].join(", ")}.\nStart with ${join(out, "README.md")}.`
    : `Wrote ${plural(places.length, "set-up")}. Start with the README.md in\n${list}`;
}

export async function run(call: Call): Promise<number> {
  const { flags } = call;
  const targets = targetsOf(call);
  if (targets.length === 0) throw new InputError("Too few arguments. Name a case or a condition, or give --suite.");
  const program = flags.for ? programNamed(flags.for) : undefined;
  const items = await itemsOf(targets, program);
  const { out } = flags;
  if (!out) throw new InputError("export needs --out <dir>.");
  const { files, places } = await gather(items, flags, program);
  if (program) { for (const place of places) refuseStaleOutput(out, place, files, program); }
  const manifest = "wavegauge-export-files.json";
  using folder = await OutputFolder.open(out, { manifest, recognise: recogniseExport, say: note });
  using draft = folder.draft();
  for (const [name, data] of files) draft.write(name, data);
  folder.commit(draft, {
    subject: sha256([...files.values()].map((data) => typeof data === "string" ? data : sha256(data)).join()),
  });
  print(describe(files, places, out, program));
  return 0;
}
