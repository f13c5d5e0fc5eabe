/** What a pass of one case rules out, and what it does not. */
import type { VNode } from "preact";
import { MILD } from "../../harness/detection/mild.ts";
import { readDetection } from "../../harness/detection/stored.ts";
import { type Outcome, summariseFaults, summariseUnread } from "../../harness/detection/summary.ts";

function Cell({ outcome: { missed, where }, same }: { outcome: Outcome; same?: boolean }): VNode {
  if (missed === 0) {
    return (
      <td>
        <span aria-hidden="true">✓</span> caught
      </td>
    );
  }
  return (
    <td>
      <strong class="unseen">
        <span aria-hidden="true">✗</span> cannot see{where.length > 0 && " in"}
      </strong>
      {(same && where.length > 0 ? ["the same places"] : where).map((line) => (
        <small key={line} class="below">{line}</small>
      ))}
    </td>
  );
}

/** Nothing, for a case that has no stored table, as a user's own has not. */
export function WhatAPassRulesOut({ id }: { id: string }): VNode | null {
  const table = readDetection(id);
  const conditions = Object.values(table);
  if (conditions.length === 0) return null;
  const rows = summariseFaults(table);
  const unread = summariseUnread(table);
  const usesRecords = conditions.some((detection) => detection.usesRecords);
  const mild = MILD.filter(({ id }) => conditions.some(({ mild }) => mild.includes(id)));
  const tried = rows.reduce((sum, row) => sum + row.withRecords.tried, 0);
  const caught = (column: "withRecords" | "withoutRecords"): number =>
    rows.reduce((left, row) => left - row[column].missed, tried);
  return (
    <section class="detection">
      <h2>What a pass rules out</h2>
      <p>
        The tables of wavegauge's main model were spoiled in {tried}{" "}
        ways, and judged as yours would be. The checks catch {caught("withRecords")}
        {usesRecords && ` with the raw records, and ${caught("withoutRecords")} without them`}.
      </p>
      <table>
        <thead>
          <tr>
            <th>Fault</th>
            {(usesRecords ? ["With the records", "Without them"] : ["The checks"]).map((text) => (
              <th key={text}>{text}</th>
            ))}
          </tr>
        </thead>
        {[...Map.groupBy(rows, ({ family }) => family)].map(([family, group]) => (
          <tbody key={family}>
            <tr class="why">
              <td colSpan={usesRecords ? 3 : 2}>{family}</td>
            </tr>
            {group.map(({ titles, withRecords, withoutRecords }) => (
              <tr key={titles[0]}>
                <td>{titles.join(" · ")}</td>
                <Cell outcome={withRecords} />
                {usesRecords && <Cell outcome={withoutRecords} same={withoutRecords.missed === withRecords.missed} />}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      {unread.length > 0 && (
        <p class="quiet">
          <em>No check reads these columns, so a pass says nothing about them.</em> {unread.join("; ")}.
        </p>
      )}
      {mild.length > 0 && (
        <p class="quiet">
          <em>Mild changes fail no check:</em> {mild.map(({ title }) => title).join("; ")}.
        </p>
      )}
    </section>
  );
}
