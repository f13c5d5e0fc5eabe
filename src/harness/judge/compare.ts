/** What moved between two sets of results. */
import { type Change, type Comparison, isExploratory, type Results, type Run, runId } from "../result_types.ts";
import { deviation } from "./checks.ts";
import { checkChanges } from "./compare_checks.ts";

/**
 * The largest change that another processor's round-off could explain: 1e-7 of the value, but never more than a
 * hundredth of its tightest tolerance, nor less than 1e-12 of the value, 1e-14, or the floor that the case declares.
 */
export function noiseFloor(run: Run, quantity: string, value: number): number {
  const tolerance = Math.min(...run.checks.filter((check) => check.quantity === quantity).map((c) => c.tolerance));
  const size = Math.abs(value);
  return Math.max(1e-14, run.noise?.[quantity] ?? 0, 1e-12 * size, Math.min(1e-7 * size, tolerance / 100));
}

/** Whether a quantity is absent only because the raw records were. */
export function lacksRecords(run: Run, quantity: string): boolean {
  if (run.status === "skip" && Object.keys(run.tables).length + Object.keys(run.quantities).length === 0) return true;
  if (Object.hasOwn(run.quantities, quantity)) return false;
  const why = run.unmeasured?.[quantity];
  if (why) return why.cause === "records";
  return run.checks.some((check) => check.quantity === quantity && check.status === "skip");
}

function valueChanges(before: Run, after: Run): Change[] {
  const run = runId(after);
  return Object.entries(before.quantities).flatMap(([quantity, old]): Change[] => {
    if (!Object.hasOwn(after.quantities, quantity)) {
      return lacksRecords(after, quantity) ? [] : [{ run, quantity, old, direction: "vanished", regression: true }];
    }
    const value = after.quantities[quantity];
    if (Math.abs(value - old) <= noiseFloor(after, quantity, old)) return [];
    const growth = after.checks.filter((check) => check.quantity === quantity)
      .map((check) => deviation(check, value) - deviation(check, old));
    const direction = growth.some((g) => g > 0) ? "away" : growth.some((g) => g < 0) ? "towards" : "moved";
    // A control is meant to be far from the references.
    return [{
      run,
      quantity,
      old,
      new: value,
      direction,
      regression: direction === "away" && after.role !== "control",
    }];
  });
}

/** Runs that only the baseline has were not selected, and are no change. Exploratory runs are left out. */
export function compareResults(baseline: Results, results: Results): Comparison {
  const known = new Map(baseline.runs.map((run) => [runId(run), run]));
  const runs = results.runs.filter((run) => !isExploratory(run));
  const shared = runs.filter((run) => known.has(runId(run)));
  return {
    commit: baseline.environment.commit,
    compared:
      shared.filter((run) =>
        Object.keys(known.get(runId(run))!.quantities).some((quantity) => !lacksRecords(run, quantity))
      ).length,
    added: runs.map(runId).filter((id) => !known.has(id)),
    changes: shared.flatMap((run) => {
      const before = known.get(runId(run))!;
      return [...checkChanges(before, run), ...valueChanges(before, run)];
    }),
  };
}

/** The comparisons of several calls as one. */
export function joinComparisons(comparisons: readonly Comparison[]): Comparison | undefined {
  if (comparisons.length === 0) return undefined;
  const changes = comparisons.flatMap((comparison) => comparison.changes);
  return {
    commit: [...new Set(comparisons.map(({ commit }) => commit))].join(", "),
    compared: comparisons.reduce((sum, { compared }) => sum + compared, 0),
    added: [...new Set(comparisons.flatMap(({ added }) => added))],
    changes: [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()],
  };
}
