/** What a pass of one case rules out, and what it does not. */
import type { VNode } from "preact";
import { MILD } from "../../harness/detection/mild.ts";
import { readDetection } from "../../harness/detection/stored.ts";
import { type Outcome, summariseFaults, summariseUnread, type SummaryRow } from "../../harness/detection/summary.ts";

/** @param both The cell stands for both columns, which agree. */
function Cell({ outcome: { missed, where }, both }: { outcome: Outcome; both?: boolean }): VNode {
  return (
    <td colSpan={both ? 2 : 1}>
      <span class={missed > 0 ? "unseen" : undefined}>
        <span aria-hidden="true">{missed > 0 ? "✗" : "✓"}</span> {missed > 0 ? "cannot see" : "caught"}
      </span>
      {both && <small>, either way</small>}
      {where.map((line) => <small key={line} class="below">in {line}</small>)}
    </td>
  );
}

function Row({ row, usesRecords }: { row: SummaryRow; usesRecords: boolean }): VNode {
  const { titles, withRecords, withoutRecords } = row;
  const differ = withRecords.missed !== withoutRecords.missed;
  return (
    <tr>
      <td>
        {titles.join("; ").replace(/(?<=; )[A-Z]/g, (letter) => letter.toLowerCase()).replaceAll(" %", "\u00a0%")}
      </td>
      <Cell outcome={withRecords} both={usesRecords && !differ} />
      {differ && <Cell outcome={withoutRecords} />}
    </tr>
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
            {group.map((row) => <Row key={row.titles[0]} row={row} usesRecords={usesRecords} />)}
          </tbody>
        ))}
      </table>
      {unread.length > 0 && (
        <p class="quiet">
          <em>No check depends on these columns, so a pass says nothing about them:</em> {unread.join("; ")}.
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
