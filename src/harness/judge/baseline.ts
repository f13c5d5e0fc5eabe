/** Accepts results as the baseline. */
import { InputError } from "../../errors.ts";
import { isExploratory, type Results, type Run, runId } from "../result_types.ts";
import { lacksRecords } from "./compare.ts";
import { rejudge } from "./rejudge.ts";

/** A run as a baseline holds it. What it could not measure for want of records stays as it was. */
function accepted(run: Run, old: Run | undefined): Run {
  const kept = Object.keys(old?.quantities ?? {}).filter((id) => lacksRecords(run, id));
  const made = old && kept.length > 0 && Object.keys(run.quantities).length === 0 ? old : run;
  const unmeasured = Object.entries(made.unmeasured ?? {}).filter(([id]) => !kept.includes(id));
  // The checks are today's, so that one which changed is accepted too. An old one gives only its reason.
  const checks = run.checks.map((check) => {
    const before = kept.includes(check.quantity) && old!.checks.find(({ quantity }) => quantity === check.quantity);
    const { status, reason } = before || check;
    return { ...check, status, reason, toleranceReason: undefined };
  });
  return {
    ...made,
    quantities: { ...run.quantities, ...Object.fromEntries(kept.map((id) => [id, old!.quantities[id]])) },
    checks,
    unmeasured: unmeasured.length > 0 ? Object.fromEntries(unmeasured) : undefined,
    tables: {},
    notes: undefined,
    fingerprint: undefined,
    madeBy: undefined,
  };
}

/** `fresh` in the order of `old`, with the entries of `old` that it lacks. */
export function overlay<T>(old: readonly T[], fresh: readonly T[], key: (item: T) => string): T[] {
  return [...new Map([...old, ...fresh].map((item) => [key(item), item])).values()];
}

/**
 * The new baseline: these results, and the runs of the old baseline that they do not hold.
 *
 * @throws {InputError} If a run is exploratory or broke, or lost a pass under refinement.
 */
export function acceptResults(results: Results, old?: Results): Results {
  const exploratory = results.runs.find(isExploratory);
  if (exploratory) {
    throw new InputError(`${runId(exploratory)} is exploratory (--set or --sweep), so it cannot be a baseline.`);
  }
  const broken = results.runs.find(({ status }) => status === "error");
  if (broken) throw new InputError(`${runId(broken)} broke, so it cannot be a baseline: ${broken.reason}`);
  const fragile = results.convergence?.find(({ lostPasses }) => lostPasses.length > 0);
  if (fragile) throw new InputError(`${runId(fragile)} stops passing when refined. Mend it, or record a known miss.`);
  const before = new Map(old?.runs.map((run) => [runId(run), run]));
  const convergence = overlay(old?.convergence ?? [], results.convergence ?? [], runId);
  return rejudge({
    ...old,
    format: results.format,
    profile: old?.profile === "full" ? "full" : results.profile,
    environment: results.environment,
    runs: overlay(old?.runs ?? [], results.runs.map((run) => accepted(run, before.get(runId(run)))), runId),
    sources: { ...old?.sources, ...results.sources },
    convergence: convergence.length > 0 ? convergence : undefined,
    comparison: undefined,
  });
}

/** The baseline's refinement studies that still hold, because their runs were made again and have not moved. */
export function standingStudies(baseline: Results, { runs, comparison }: Results): Results["convergence"] {
  const moved = new Set(comparison?.changes.map(({ run }) => run));
  const made = new Set(runs.filter(({ status }) => status !== "skip").map(runId));
  const studies = baseline.convergence?.filter((study) => made.has(runId(study)) && !moved.has(runId(study)));
  return studies?.length ? studies : undefined;
}
