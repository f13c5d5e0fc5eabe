/** How the checks themselves differ from a baseline's. A result that passes only because its check gave way is no pass. */
import { type Change, type Check, type Run, runId } from "../result_types.ts";

type Difference = Pick<Change, "old" | "new" | "direction" | "regression">;

/** References and tolerances are stored as they were typed, or to twelve digits. */
function differs(a: number, b: number): boolean {
  return Math.abs(a - b) > 1e-15 * Math.max(Math.abs(a), Math.abs(b));
}

/** The error up to which a check does not fail, if that can be told. */
function allowance(check: Check): number | undefined {
  return check.missBound ?? (check.status === "known" || check.status === "skip" ? undefined : check.tolerance);
}

function differences(old: Check, check: Check): Difference[] {
  const found: Difference[] = [];
  if (differs(old.reference, check.reference)) {
    found.push({ old: old.reference, new: check.reference, direction: "reference-moved", regression: true });
  }
  if (differs(old.tolerance, check.tolerance)) {
    const wider = check.tolerance > old.tolerance;
    found.push({
      old: old.tolerance,
      new: check.tolerance,
      direction: wider ? "widened" : "narrowed",
      regression: wider,
    });
  }
  if (check.bound && !old.bound) found.push({ old: old.tolerance, direction: "widened", regression: true });
  const before = allowance(old);
  const now = check.missBound ?? (check.status === "known" ? Infinity : 0);
  if (before !== undefined && now > before) {
    found.push({ old: before, new: check.missBound, direction: "excused", regression: true });
  }
  return found;
}

/** A quantity may have several checks. Those that are alike pair first, and the rest in their order. */
function paired(before: readonly Check[], after: readonly Check[]): [Check, Check | undefined][] {
  const free = new Set(after);
  const take = (fits: (check: Check) => boolean): Check | undefined => {
    const found = [...free].find(fits);
    if (found) free.delete(found);
    return found;
  };
  const alike = before.map((old) =>
    take((check) => check.quantity === old.quantity && differences(old, check).length === 0)
  );
  return before.map((old, i) => [old, alike[i] ?? take((check) => check.quantity === old.quantity)]);
}

export function checkChanges(before: Run, after: Run): Change[] {
  // A broken run has no checks, and is an error already.
  if (after.status === "error") return [];
  const replaced = new Set(after.checks.flatMap(({ replaces = [] }) => replaces));
  return paired(before.checks, after.checks).flatMap(([old, check]) => {
    const lost = !replaced.has(old.quantity);
    const found: Difference[] = check
      ? differences(old, check)
      : [{ old: old.tolerance, direction: lost ? "removed" : "replaced", regression: lost }];
    return found.map((difference) => ({ run: runId(after), quantity: old.quantity, ...difference }));
  });
}
