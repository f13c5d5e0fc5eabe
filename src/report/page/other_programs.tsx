/** The stored leaderboard of one case: real programs beside our models. */
import type { VNode } from "preact";
import { byError, describeCredit, type Entry, UNTUNED } from "../../harness/results/leaderboard.ts";
import type { Chart } from "../chart_files.ts";
import { Charts, type Links, Meter, Status, Table } from "./parts.tsx";

export interface Standings {
  /** By condition. */
  entries: [string, Entry[]][];
  charts: Chart[];
}

function Row({ entry }: { entry: Entry }): VNode {
  return (
    <tr>
      <td class="name">
        {entry.model} <small>{entry.kind === "deck" ? "untuned deck" : entry.kind}</small>
      </td>
      <td>
        <Status status={entry.verdict} muted />
      </td>
      <td class="number">{entry.nrmsd?.toFixed(3)}</td>
      <td>
        <Meter used={entry.worst} />
      </td>
      <td class="number">{entry.cpuSeconds}</td>
      <td class="wide">
        <small>{describeCredit(entry)}</small>
      </td>
    </tr>
  );
}

/** Nothing, if no condition of the page has a leaderboard. */
export function OtherPrograms({ standings, links }: { standings: Standings; links: Links }): VNode | null {
  if (standings.entries.length === 0) return null;
  return (
    <section>
      <h2>Leaderboard of real programs</h2>
      <p class="quiet">These figures ship with wavegauge, and are no part of this report's verdict. {UNTUNED}</p>
      <Charts charts={standings.charts} links={links} />
      {standings.entries.map(([condition, entries], i) => (
        <details key={condition} open={i === 0}>
          <summary>Condition {condition}</summary>
          <Table head={["Model", "Verdict", "#NRMSD", "Worst error / tolerance", "#CPU (s)", "Who ran it, and how"]}>
            {byError(entries).map((entry) => <Row key={`${entry.model} ${entry.kind}`} entry={entry} />)}
          </Table>
        </details>
      ))}
    </section>
  );
}
