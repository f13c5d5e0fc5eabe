/**
 * Tries the library of wrong models on the main models' tables in a results folder. It prints what each condition
 * cannot see, and stores that in `reference-data/detection/`.
 *
 *     deno task detection <results folder> [case[/condition]...] [--check | --print]
 *
 * `--print` stores nothing. `--check` stores nothing, and exits 1 if the stored table is not what is found. Every form
 * exits 1 if a mild alteration fails. The records are those in `WAVEGAUGE_RECORDS`. Without them a condition that uses
 * them is tried without them alone, and is not stored.
 */
import { dirname } from "node:path";
import { CASES } from "../cases/mod.ts";
import { InputError } from "../src/errors.ts";
import { writeAtomically } from "../src/files.ts";
import { loadCase, requireCondition, splitTarget } from "../src/harness/case/load.ts";
import { disagreements, falseAlarms, toDetection } from "../src/harness/detection/claims.ts";
import { detectionPath, formatDetection, readDetection } from "../src/harness/detection/stored.ts";
import { subjectsOf } from "../src/harness/detection/subjects.ts";
import { type Survey, survey } from "../src/harness/detection/survey.ts";
import { readResults, resultsPath } from "../src/harness/results/file.ts";
import { Records } from "../src/records/store.ts";

/** The misses, each with the check that came nearest to failing and the share of its limit that was used. */
function describeMisses({ faults, unread }: Survey): string[] {
  const missed = Map.groupBy(
    faults.filter(({ withoutRecords }) => withoutRecords.severity <= 1),
    ({ fault, withRecords }) => (withRecords?.severity ?? 2) <= 1 ? `cannot see ${fault}` : `without records, ${fault}`,
  );
  const lines = [...missed].map(([heading, findings]) => {
    const places = findings.map(({ place, withRecords, withoutRecords }) => {
      const { severity, quantity } = heading.startsWith("cannot") ? withRecords! : withoutRecords;
      return quantity ? `${place} (${quantity} ${severity.toFixed(2)})` : place;
    });
    return `${heading}: ${places.join("; ")}`;
  });
  return [...unread.length > 0 ? [`no check reads ${unread.join("; ")}`] : [], ...lines.sort()];
}

/** @returns How many things are wrong. */
async function main(args: string[]): Promise<number> {
  const flags = args.filter((word) => word.startsWith("--"));
  const [path, ...targets] = args.filter((word) => !flags.includes(word));
  const [mode = "--store"] = flags;
  if (!path || flags.length > 1 || flags.some((flag) => !["--check", "--print"].includes(flag))) {
    throw new InputError("Usage: deno task detection <results folder> [case[/condition]...] [--check | --print]");
  }
  const { runs } = readResults(path);
  const named = Deno.env.get("WAVEGAUGE_RECORDS");
  const records = new Records(named && named !== "none" ? named : undefined);
  let conditions = 0;
  let problems = 0;

  for (const target of targets.length > 0 ? targets : Object.keys(CASES)) {
    const { name, condition } = splitTarget(target);
    const { definition, file } = await loadCase(CASES, name);
    if (condition) requireCondition(definition, condition);
    const subjects = subjectsOf(definition, runs, dirname(resultsPath(path)));
    const table = readDetection(definition.id);
    for (const subject of subjects.filter((subject) => !condition || subject.condition === condition)) {
      const start = performance.now();
      const stored = table[subject.condition];
      const found = survey(subject, subjects, records, stored?.unread);
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      console.log(`${definition.id}/${subject.condition}: ${found.faults.length} wrong models in ${seconds} s`);
      const wrong = [...falseAlarms(found), ...mode === "--check" ? disagreements(stored, found) : []];
      if (mode !== "--check") { for (const line of describeMisses(found)) console.log(`  ${line}`); }
      for (const line of wrong) console.log(`  WRONG: ${line}`);
      problems += wrong.length;
      conditions++;
      if (mode !== "--store" || file) continue;
      if (found.usesRecords && !records.folder) console.log("  Not stored: set WAVEGAUGE_RECORDS.");
      else if (found.absentDonors.length > 0) console.log(`  Not stored: run ${found.absentDonors.join(" and ")} too.`);
      else table[subject.condition] = toDetection(found);
    }
    const kept = Object.keys(definition.conditions).filter((name) => table[name]).map((name) => [name, table[name]]);
    if (mode === "--store" && kept.length > 0) {
      writeAtomically(detectionPath(definition.id), formatDetection(Object.fromEntries(kept)));
    }
  }
  if (conditions === 0) throw new InputError(`${path} holds no main model's tables for these cases.`);
  console.log(`${conditions} conditions tried, ${problems} things wrong.`);
  return problems;
}

try {
  Deno.exit(await main(Deno.args) > 0 ? 1 : 0);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exit(2);
}
