/** What the words of a report mean. */
import type { VNode } from "preact";
import { countByEvidence, describeCounts } from "../../harness/judge/counts.ts";
import { type Run, VERDICTS } from "../../harness/result_types.ts";
import { VERDICT_MEANING } from "../explain.ts";
import { CAVEAT_MEANING, EVIDENCE_MEANING, Table } from "./parts.tsx";

export function VerdictKey(): VNode {
  return (
    <>
      <p>
        A check holds when its error is at most its tolerance. Tolerances that no standard sets are this project's
        conventions, and no verdict here is an approval by NTHMP or any other body.
      </p>
      <dl class="key">
        {VERDICTS.toReversed().map((verdict) => (
          <div key={verdict}>
            <dt>{verdict}</dt>
            <dd>{VERDICT_MEANING[verdict]}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** How many checks rest on each kind of evidence. */
export function EvidenceTable({ runs }: { runs: readonly Run[] }): VNode | null {
  const rows = countByEvidence(runs);
  if (rows.length === 0) return null;
  return (
    <Table head={["Evidence", "The reference is", "Checks of the main models"]}>
      {rows.map(({ evidence, caveat, counts }) => (
        <tr key={`${evidence} ${caveat}`}>
          <td class="name">{caveat ? `${evidence}, ${caveat}` : evidence}</td>
          <td>{caveat ? CAVEAT_MEANING[caveat] : EVIDENCE_MEANING[evidence]}</td>
          <td>{describeCounts(counts)}</td>
        </tr>
      ))}
    </Table>
  );
}
