/** Compares quantities with references. */
import type { ReferenceGroup } from "../case/reference_types.ts";
import type { Check, Run } from "../result_types.ts";

/** How far a value lies from a check's reference, on the side that counts. NaN stays NaN. */
export function deviation(check: Pick<Check, "reference" | "bound">, value: number): number {
  return check.bound === "lower" ? Math.max(0, check.reference - value) : Math.abs(value - check.reference);
}

/** The error of a check as a fraction of its tolerance, if it was judged. Without a value it is infinite. */
export function toleranceUsed(run: Pick<Run, "quantities">, check: Check): number | undefined {
  const value = run.quantities[check.quantity];
  if (check.status === "skip") return undefined;
  if (value === undefined) return Infinity;
  const error = deviation(check, value);
  return error === 0 ? 0 : error / check.tolerance;
}

type Judged = Pick<Run, "condition" | "model" | "quantities" | "unmeasured" | "outside">;

function verdict(run: Judged, check: Check, group: ReferenceGroup, changed: string[]): Partial<Check> {
  if (changed.length > 0 && !group.general) {
    return { status: "skip", reason: `the reference does not apply with another ${changed.join(", ")}` };
  }
  const value = run.quantities[check.quantity];
  if (!Number.isFinite(value)) {
    const { cause, reason } = run.unmeasured?.[check.quantity] ?? { cause: "faulty", reason: "it has no value" };
    // An outside model may leave a gauge out. A built-in one that does so is broken.
    return { status: cause === "records" || (cause === "output" && run.outside) ? "skip" : "fail", reason };
  }
  if (deviation(check, value) <= check.tolerance) return { status: "pass" };
  const known = run.outside ? undefined : group.known?.[run.model]?.[check.quantity];
  if (!known) return { status: "fail" };
  if (typeof known === "string") return { status: "known", reason: known };
  return { status: deviation(check, value) <= known.bound ? "known" : "fail", reason: known.reason };
}

/**
 * Every check that applies to a run.
 *
 * @param changed The parameters of the problem that differ from the condition's own.
 */
export function judge(run: Judged, groups: readonly ReferenceGroup[], changed: string[] = []): Check[] {
  return groups
    .filter(({ conditions, models }) =>
      conditions.includes(run.condition) && (!models || (!run.outside && models.includes(run.model)))
    )
    .flatMap((group) =>
      Object.entries(group.references).map(([quantity, reference]) => {
        const check: Check = {
          quantity,
          reference,
          tolerance: group.tolerance ?? Number((Math.abs(reference) * group.relativeTolerance!).toPrecision(12)),
          evidence: group.evidence,
          source: group.source,
          status: "fail",
          toleranceReason: group.reason,
          unit: group.unit,
          ...group.uncertainty ? { uncertainty: group.uncertainty } : {},
          ...group.bound ? { bound: group.bound } : {},
        };
        return { ...check, ...verdict(run, check, group, changed) };
      })
    );
}

/** A run passes if a check passed and none failed. Known limits and skips count for neither. */
export function statusOf(checks: readonly Check[]): Run["status"] {
  if (checks.some(({ status }) => status === "fail")) return "fail";
  return checks.some(({ status }) => status === "pass") ? "pass" : "skip";
}
