/** Numbers and commands as people read them, on the terminal and on the page alike. */
import type { Change, Check, Run } from "../harness/result_types.ts";
import type { Settling } from "../measure/convergence.ts";

/** `digits` significant digits, without trailing zeros. */
export function formatNumber(value: number | undefined, digits: number = 3): string {
  if (value === undefined || !Number.isFinite(value)) return "none";
  const short = Number(value.toPrecision(digits));
  return short !== 0 && (Math.abs(short) < 1e-4 || Math.abs(short) >= 1e7) ? short.toExponential() : String(short);
}

/** With enough digits to show differences of the size of `resolution`. */
export function formatTo(value: number | undefined, resolution: number): string {
  const needed = Math.ceil(Math.log10(Math.abs(value ?? 0) / resolution)) + 2;
  return formatNumber(value, Math.min(16, Math.max(4, needed || 4)));
}

/** An error as a fraction of its tolerance. One just past the limit never reads as 1. */
export function formatUsed(used: number | undefined): string {
  if (used === undefined) return "none";
  if (used === Infinity) return "no value";
  if (used < 0.005) return used === 0 ? "0" : "<0.01";
  return used >= 100 ? formatNumber(used) : (used > 1 ? Math.max(used, 1.01) : used).toFixed(2);
}

/** "0.5 ± 0.01 m", or "at least 3 − 0.6 m". */
export function formatExpected({ reference, tolerance, bound, unit }: Omit<Check, "status">): string {
  const range = bound
    ? `at least ${reference} − ${formatNumber(tolerance)}`
    : `${reference} ± ${formatNumber(tolerance)}`;
  return `${range} ${unit ?? ""}`.trim();
}

/** The old value, the new value, and what the move means. */
export function formatChange(change: Change): [string, string, string] {
  const size = Math.abs((change.new ?? Infinity) - change.old!);
  const words = {
    towards: "towards the reference",
    away: "away from the reference",
    moved: "moved",
    vanished: "vanished",
    "reference-moved": "the check's reference moved",
    widened: "the check's tolerance was widened",
    narrowed: "the check's tolerance was narrowed",
    excused: "a known miss excuses a larger error",
    removed: "the check was removed",
    replaced: "the check was replaced by another",
  };
  return [formatTo(change.old, size), formatTo(change.new, size), words[change.direction]];
}

export function regressionsFirst(changes: readonly Change[]): Change[] {
  return changes.toSorted((a, b) => Number(b.regression) - Number(a.regression));
}

/** A check with its value and its reason, on one line. */
export function formatCheck({ quantities }: Pick<Run, "quantities">, check: Check): string {
  const value = formatTo(quantities[check.quantity], check.tolerance);
  const bound = check.status === "known" && check.missBound ? `, fails past ± ${formatNumber(check.missBound)}` : "";
  return `${check.quantity} = ${value}, expected ${formatExpected(check)}${bound}${
    check.reason ? `: ${check.reason}` : ""
  }`;
}

/** How a quantity behaves under refinement, in a phrase. */
export function describeSettling({ behaviour, order, extrapolated, gci, decay, band }: Settling): string {
  if (behaviour === "settled") return "settled within its noise floor";
  const steps = `differences ${decay?.map((step) => formatNumber(step, 2)).join(", ")}`;
  if (behaviour === "spectral") return `decays: ${steps}`;
  if (behaviour === "not-asymptotic") return `not in the asymptotic range: ${steps}`;
  const index = gci === undefined ? "" : `, GCI ${formatNumber(100 * gci, 2)} %`;
  return `order ${order!.toFixed(2)}, extrapolates to ${formatTo(extrapolated, band)}${index}`;
}
