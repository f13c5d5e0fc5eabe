/** The work of `detection.ts` on one case, in a thread of its own. */
import { CASES } from "../cases/mod.ts";
import { writeAtomically } from "../src/files.ts";
import { loadCase } from "../src/harness/case/load.ts";
import { disagreements, falseAlarms, toDetection } from "../src/harness/detection/claims.ts";
import { detectionPath, formatDetection, readDetection } from "../src/harness/detection/stored.ts";
import { subjectsOf } from "../src/harness/detection/subjects.ts";
import { type Survey, survey } from "../src/harness/detection/survey.ts";
import type { Run } from "../src/harness/result_types.ts";
import { Records } from "../src/records/store.ts";

export interface Job {
  /** A case's id, or the path of a user's own. */
  name: string;
  conditions: string[];
  runs: Run[];
  folder: string;
  records?: string;
  mode: "store" | "check" | "print";
}

export interface Reply {
  lines: string[];
  /** How many conditions were tried, and how many things are wrong. */
  tried: number;
  wrong: number;
}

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

async function work({ name, conditions, runs, folder, records, mode }: Job): Promise<Reply> {
  const { definition, file } = await loadCase(CASES, name);
  const subjects = subjectsOf(definition, runs, folder);
  const table = readDetection(definition.id);
  const storing = mode === "store" && !file;
  const reply: Reply = { lines: [], tried: 0, wrong: 0 };
  for (const subject of subjects.filter(({ condition }) => conditions.includes(condition))) {
    const start = performance.now();
    const stored = table[subject.condition];
    const found = survey(subject, subjects, new Records(records), stored?.unread);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const wrong = [...falseAlarms(found), ...mode === "check" ? disagreements(stored, found) : []];
    const details = [...mode === "check" ? [] : describeMisses(found), ...wrong.map((line) => `WRONG: ${line}`)];
    if (storing) {
      if (found.usesRecords && !records) details.push("Not stored: set WAVEGAUGE_RECORDS.");
      else if (found.absentDonors.length > 0) details.push(`Not stored: run ${found.absentDonors.join(" and ")} too.`);
      else if (wrong.length > 0) details.push("Not stored, since a right model fails.");
      else table[subject.condition] = toDetection(found);
    }
    reply.lines.push(
      `${definition.id}/${subject.condition}: ${found.faults.length} wrong models in ${seconds} s`,
      ...details.map((line) => `  ${line}`),
    );
    reply.tried++;
    reply.wrong += wrong.length;
  }
  const kept = Object.keys(definition.conditions).filter((name) => table[name]).map((name) => [name, table[name]]);
  if (storing && kept.length > 0) {
    writeAtomically(detectionPath(definition.id), formatDetection(Object.fromEntries(kept)));
  }
  return reply;
}

const thread = self as unknown as Worker;
thread.onmessage = async ({ data }: MessageEvent<Job>): Promise<void> => thread.postMessage(await work(data));
