/** Models against cases: what each model made of each flume and basin, or why it has nothing to show. */
import type { Case } from "../harness/case/define.ts";
import { worstCheck } from "../harness/judge/counts.ts";
import { runVerdict, worstVerdict } from "../harness/judge/verdict.ts";
import { isExploratory, type Run, type Verdict } from "../harness/result_types.ts";
import { SOLVERS } from "../models/registry.ts";

export interface Column {
  id: string;
  title: string;
  builtIn: boolean;
}

export type Cell =
  /** `conditions` is given if the model has results for only some of those that the row has. */
  | { kind: "judged"; verdict: Verdict; used?: number; conditions?: string[] }
  | { kind: "unsuited"; reason: string }
  | { kind: "not-run" };

export interface Row {
  id: string;
  title: string;
  cells: Cell[];
}

function cellOf(model: string, definition: Case | undefined, runs: readonly Run[]): Cell {
  const conditions = [...new Set(runs.map(({ condition }) => condition))];
  const own = runs.filter((run) => run.model === model);
  if (own.length === 0) {
    const reasons = conditions.map((condition) => definition?.unsuited?.[model]?.[condition]);
    return reasons.every(Boolean) ? { kind: "unsuited", reason: reasons[0]! } : { kind: "not-run" };
  }
  const judged = own.filter((run) => runVerdict(run) !== "unjudged");
  // Beside runs that were judged, one that waits for the records is a skipped part.
  const verdicts = own.map((run) => judged.length > 0 && !judged.includes(run) ? "partial" : runVerdict(run));
  return {
    kind: "judged",
    verdict: worstVerdict(verdicts),
    used: worstCheck(judged)?.used,
    conditions: own.length < conditions.length ? own.map(({ condition }) => condition) : undefined,
  };
}

/**
 * The built-in solvers, from the least dispersive up, and then the user's models. A case's own variants, such as a coarse
 * grid, have no column, and a run whose parameters were changed has no cell.
 */
export function matrixOf(
  cases: readonly { id: string; definition?: Case; runs: readonly Run[] }[],
): { columns: Column[]; rows: Row[] } {
  const shown = cases.map((entry) => ({ ...entry, runs: entry.runs.filter((run) => !isExploratory(run)) }))
    .filter(({ definition, runs }) => definition?.experiment && runs.length > 0);
  const users = shown.flatMap(({ definition, runs }) =>
    runs.map(({ model }) => model).filter((model) => !Object.hasOwn(definition!.models, model))
  );
  const columns = [
    ...SOLVERS.toReversed().map(({ id, title = id }) => ({ id, title, builtIn: true })),
    ...[...new Set(users)].map((id) => ({ id, title: id, builtIn: false })),
  ];
  const rows = shown.map(({ id, definition, runs }) => ({
    id,
    title: definition!.title,
    cells: columns.map((column) => cellOf(column.id, definition, runs)),
  }));
  return { columns, rows };
}
