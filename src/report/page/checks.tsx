/** The tables of a run's checks, and of its behaviour under refinement. */
import type { VNode } from "preact";
import { type Case, describeQuantity } from "../../harness/case/define.ts";
import { isSanity, toleranceUsed } from "../../harness/judge/checks.ts";
import { countChecks, describeCounts } from "../../harness/judge/counts.ts";
import { type Check, type Convergence, labelOf, type Run } from "../../harness/result_types.ts";
import { describeSettling, formatNumber, formatTo } from "../format.ts";
import { CAVEAT_MEANING, Meter, RunStatus, Status, Table } from "./parts.tsx";

function CheckRow({ run, check, description }: { run: Run; check: Check; description?: string }): VNode {
  const value = run.quantities[check.quantity];
  return (
    <tr>
      <td>
        <Status status={check.status} />
      </td>
      <td class="name" title={description}>{check.quantity}</td>
      <td class="number">{value === undefined ? "" : formatTo(value, check.tolerance)}</td>
      <td class="number">{check.bound && "≥ "}{formatNumber(check.reference, 16)}</td>
      <td class="number">
        {formatNumber(check.tolerance)} {check.unit}
        {check.missBound && <small class="below">fails past {formatNumber(check.missBound)}</small>}
      </td>
      <td>
        <Meter used={toleranceUsed(run, check)} known={check.status === "known"} />
      </td>
    </tr>
  );
}

/** Checks that share their tolerance's reason stand together under it. */
export function RunChecks(props: { run: Run; definition?: Case; open: boolean; cite(source: string): VNode }): VNode {
  const { run, definition, open, cite } = props;
  const describe = (id: string): string | undefined => definition && describeQuantity(definition, id)?.description;
  const groups = Map.groupBy(
    run.checks,
    (check) => `${check.evidence} ${check.caveat} ${check.source} ${check.toleranceReason}`,
  );
  const others = Object.entries(run.quantities).filter(([id]) => !run.checks.some(({ quantity }) => quantity === id));
  const list = (entries: string[][]): string => entries.map((entry) => entry.join(" = ")).join(", ");
  return (
    <details open={open}>
      <summary>
        <strong>{run.condition}</strong> <span class="name">{labelOf(run)}</span> <RunStatus run={run} />{" "}
        <span class="quiet">{run.reason ?? describeCounts(countChecks([run]))}</span>
      </summary>
      {run.checks.length > 0 && (
        <Table head={["Status", "Quantity", "#Value", "#Reference", "#Tolerance", "Error / tolerance"]}>
          {[...groups.values()].flatMap((checks) => {
            const [{ evidence, caveat, source, toleranceReason }] = checks;
            const meanings = [
              ...new Set(checks.map(({ quantity }) =>
                describe(quantity)
              )),
            ].filter(Boolean);
            const reasons = Map.groupBy(checks.filter(({ reason }) => reason), ({ reason }) => reason!);
            return [
              <tr key="why" class="why">
                <td colSpan={6}>
                  <p>
                    <span class="grade">{evidence}</span>
                    {caveat && <span class="grade" title={CAVEAT_MEANING[caveat]}>{caveat}</span>}
                    {isSanity(checks[0]) && <span class="grade" title="It shows that the run is sound">sanity</span>}
                    {cite(source)} {meanings.length === 1 && `${meanings[0]!.replace(/\.$/, "")}. `}
                    {toleranceReason && (
                      <>
                        <em>Tolerance:</em> {toleranceReason}
                      </>
                    )}
                  </p>
                </td>
              </tr>,
              ...checks.map((check, i) => (
                <CheckRow key={i} {...{ run, check }} description={describe(check.quantity)} />
              )),
              ...[...reasons].map(([reason, [{ status }]]) => (
                <tr key={reason} class="cause">
                  <td colSpan={6}>
                    <p>
                      <Status status={status} /> {reason}
                    </p>
                  </td>
                </tr>
              )),
            ];
          })}
        </Table>
      )}
      {others.length > 0 && (
        <p class="quiet">
          <em>Computed, not judged:</em> {list(others.map(([id, value]) => [id, formatNumber(value, 6)]))}.
        </p>
      )}
      <p class="quiet">
        <em>Parameters:</em> {list(
          Object.entries(run.parameters).map((
            [key, value],
          ) => [key, typeof value === "number" ? formatNumber(value, 10) : value]),
        )}.
      </p>
      {run.program && (
        <p class="quiet">
          <em>Program:</em> {[run.program.name, run.program.version].join(" ").trim()}
          {run.program.grid && `, on ${run.program.grid}`}.
        </p>
      )}
      {run.notes && <ul class="quiet">{run.notes.map((note) => <li key={note}>{note}</li>)}</ul>}
    </details>
  );
}

/** The numerical error band of each judged quantity, beside the measurement's scatter and the tolerance. */
export function StudyTable({ study, run }: { study: Convergence; run: Run }): VNode {
  const missed = study.levels.filter(({ failed }) => failed.length > 0);
  return (
    <details open={study.lostPasses.length > 0 || run.checks.length <= 12}>
      <summary>
        <strong>{study.condition}</strong> <span class="name">{study.model}</span>{" "}
        {study.lostPasses.length > 0 && <Status status="fail">stops passing when refined</Status>}{" "}
        <span class="quiet">
          {study.levels.map(({ parameters }) =>
            Object.entries(parameters).map(([key, value]) =>
              `${key} ${typeof value === "number" ? formatNumber(value, 4) : value}`
            ).join(", ")
          ).join(" → ")}
        </span>
      </summary>
      <Table
        head={["Quantity", "#Value", "Under refinement", "#Numerical band", "#Measurement's scatter", "#Tolerance"]}
      >
        {run.checks.flatMap((check) =>
          study.quantities.filter(({ quantity }) => quantity === check.quantity).map((settled) => (
            <tr key={check.quantity}>
              <td class="name">{check.quantity}</td>
              <td class="number">{formatTo(run.quantities[check.quantity], check.tolerance)}</td>
              <td>{describeSettling(settled)}</td>
              <td class="number">
                ± {formatNumber(settled.band, 2)}
                {settled.band > check.tolerance && <small class="below">inconclusive: wider than the tolerance</small>}
              </td>
              <td class="number">
                {check.uncertainty
                  ? `± ${formatNumber(check.uncertainty, 2)}`
                  : check.evidence === "measured"
                  ? "not known"
                  : ""}
              </td>
              <td class="number">{formatNumber(check.tolerance)} {check.unit}</td>
            </tr>
          ))
        )}
      </Table>
      {missed.map(({ factor, failed }) => (
        <p key={factor} class="quiet">At {formatNumber(factor)} times the resolution it misses {failed.join(", ")}.</p>
      ))}
    </details>
  );
}
