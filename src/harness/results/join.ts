/** Joins the runs of one call to those of earlier calls. */
import { overlay } from "../judge/baseline.ts";
import { joinComparisons } from "../judge/compare.ts";
import { type Results, type Run, runId } from "../result_types.ts";

/** A run that other code made keeps the record of that, since the results will name today's. */
function withOrigin(run: Run, { environment }: Results, latest: Results): Run {
  const { madeBy = environment, ...rest } = run;
  const same = madeBy.code === latest.environment.code && madeBy.commit === latest.environment.commit;
  return same ? rest : { ...rest, madeBy };
}

/**
 * The runs of both. Where both have a run, `latest` has the say. A regression or a refinement study stays with its run
 * for as long as that run has not moved or been compared again.
 */
export function joinResults(earlier: Results, latest: Results): Results {
  const fresh = new Map(latest.runs.map((run) => [runId(run), JSON.stringify(run.quantities)]));
  const unmoved = new Set(
    earlier.runs.filter((run) => [undefined, JSON.stringify(run.quantities)].includes(fresh.get(runId(run)))).map(
      runId,
    ),
  );
  const kept = earlier.runs.filter((run) => !fresh.has(runId(run)));
  const stands = (id: string): boolean => unmoved.has(id) && !(latest.comparison && fresh.has(id));
  const added = earlier.comparison?.added.filter(stands) ?? [];
  const comparison = earlier.comparison && {
    ...earlier.comparison,
    compared: Math.min(earlier.comparison.compared, earlier.runs.map(runId).filter(stands).length - added.length),
    added,
    changes: earlier.comparison.changes.filter(({ run }) => stands(run)),
  };
  const studies = earlier.convergence?.filter((study) => unmoved.has(runId(study))) ?? [];
  const convergence = overlay(studies, latest.convergence ?? [], runId);
  const commands = [...earlier.earlierCommands ?? [], ...earlier.command ? [earlier.command] : []];
  const others = overlay([], commands, (words) => JSON.stringify(words))
    .filter((words) => JSON.stringify(words) !== JSON.stringify(latest.command));
  return {
    ...latest,
    earlierCommands: others.length > 0 && (kept.length > 0 || comparison) ? others : undefined,
    runs: overlay(earlier.runs.map((run) => withOrigin(run, earlier, latest)), latest.runs, runId),
    sources: { ...earlier.sources, ...latest.sources },
    comparison: joinComparisons([comparison, latest.comparison].filter((part) => part !== undefined)),
    convergence: convergence.length > 0 ? convergence : undefined,
  };
}
