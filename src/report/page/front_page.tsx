/** The front page: the verdict, a row for each case, and what moved. */
import type { VNode } from "preact";
import { NEEDS_RECORDS } from "../../errors.ts";
import { THEMES } from "../../harness/case/define.ts";
import { describeCounts, plural, verdictOf, worstCheck } from "../../harness/judge/verdict.ts";
import { type Comparison, EVIDENCE, isExploratory, runId } from "../../harness/result_types.ts";
import type { Chart } from "../chart_files.ts";
import type { Collection, ResultSet } from "../collect.ts";
import { formatChange, shellCommand } from "../format.ts";
import { historyOf } from "../stock_figures.ts";
import type { CaseData } from "./case_page.tsx";
import { Leaderboard } from "./leaderboard.tsx";
import { Charts, EVIDENCE_MEANING, type Links, Meter, RecordCredits, RunStatus, Status, Table } from "./parts.tsx";
import { Thumbnail } from "./thumbnail.tsx";

const MOST_CHANGES = 300;

function CaseRow({ data, links }: { data: CaseData; links: Links }): VNode {
  const { id, definition, verdict, runs, plots } = data;
  const main = runs.filter(({ role }) => role === "main");
  const worst = worstCheck(main);
  const judged = main.flatMap(({ checks }) => checks).filter(({ status }) => status !== "skip");
  const grades = EVIDENCE.filter((grade) => judged.some(({ evidence }) => evidence === grade));
  return (
    <li class="case">
      <a href={links.page(id)} tabIndex={-1} aria-hidden="true">
        <Thumbnail figure={plots[0]?.figure} />
      </a>
      <div class="what">
        <a href={links.page(id)}>{definition?.title ?? id}</a>
        <p>{definition?.summary}</p>
        <p>{grades.map((grade) => <span key={grade} class="grade" title={EVIDENCE_MEANING[grade]}>{grade}</span>)}</p>
      </div>
      <div>
        <Status status={verdict.status}>{verdict.label}</Status>{" "}
        {verdict.counts.known > 0 && <Status status="known">{plural(verdict.counts.known, "known limit")}</Status>}
        <p>{describeCounts({ ...verdict.counts, known: 0 })}</p>
      </div>
      <div>
        <Meter used={worst?.used} known={worst?.check.status === "known"} />
        <p>{worst && `${worst.run.condition}: ${worst.check.quantity}`}</p>
      </div>
    </li>
  );
}

function Changes({ comparison }: { comparison?: Comparison }): VNode {
  if (!comparison) return <p>These results were not compared with a baseline.</p>;
  const { changes, compared, commit, added } = comparison;
  const sorted = changes.toSorted((a, b) => Number(b.regression) - Number(a.regression));
  return (
    <>
      <p>
        {changes.length === 0 ? "Nothing moved" : plural(changes.length, "change")} beyond round-off in the{" "}
        {plural(compared, "run")} shared with the baseline of commit <code>{commit}</code>.
        {added.length > 0 && ` The baseline lacks ${plural(added.length, "run")}.`}
        {changes.length > MOST_CHANGES && ` The first ${MOST_CHANGES} are shown; results.json has all.`}
      </p>
      {changes.length > 0 && (
        <Table head={["Run", "Quantity", "#Old", "#New", "Direction"]}>
          {sorted.slice(0, MOST_CHANGES).map((change, i) => {
            const [old, value, meaning] = formatChange(change);
            return (
              <tr key={i}>
                <td class="name">{change.run}</td>
                <td class="name">{change.quantity}</td>
                <td class="number">{old}</td>
                <td class="number">{value}</td>
                <td>{change.regression ? <Status status="fail">{meaning}</Status> : meaning}</td>
              </tr>
            );
          })}
        </Table>
      )}
    </>
  );
}

function History({ sets, charts, links }: { sets: ResultSet[]; charts: Chart[]; links: Links }): VNode | null {
  const rows = historyOf(sets);
  if (rows.length === 0) return null;
  return (
    <section>
      <h2>History</h2>
      <Table head={["Run", ...sets.map(({ results }, i) => `${i + 1}: ${results.environment.commit}`)]}>
        {rows.map(({ id, runs }) => (
          <tr key={id}>
            <td class="name">{id}</td>
            {runs.map((run, i) => (
              <td key={i}>
                {run && (
                  <>
                    <RunStatus run={run} /> <Meter used={worstCheck([run])?.used} />
                  </>
                )}
              </td>
            ))}
          </tr>
        ))}
      </Table>
      <Charts charts={charts} links={links} />
    </section>
  );
}

function Provenance({ results }: ResultSet): VNode {
  const { environment: { wavegauge, commit, cpu, os, deno, date }, command, profile } = results;
  return (
    <>
      {command && <pre><code>{shellCommand(["wavegauge", ...command])}</code></pre>}
      <p class="quiet">
        wavegauge {wavegauge}, commit <code>{commit}</code>, profile {profile}. {cpu}; {os}; Deno {deno}.{" "}
        {date.slice(0, 16).replace("T", " ")} UTC.
      </p>
    </>
  );
}

export function FrontPage(props: { collection: Collection; cases: CaseData[]; history: Chart[]; links: Links }): VNode {
  const { collection: { results, sets }, cases, history, links } = props;
  const { status, label, counts, faults, regressions } = verdictOf(results);
  const models = [...new Set(results.runs.filter(({ outside }) => outside).map(({ model }) => model))];
  const controls = results.runs.filter(({ role, status }) => role === "control" && status === "fail").length;
  const unrecorded = results.runs.some(({ checks }) => checks.some(({ reason }) => reason === NEEDS_RECORDS));
  const themes = Map.groupBy(cases, ({ definition }) => THEMES.find((theme) => theme === definition?.theme) ?? "Other");
  const contests = cases.flatMap(({ id, runs }) =>
    [...Map.groupBy(runs, (run) => run.condition)].filter(([, group]) => group.length > 1)
      .map((
        [condition, group],
      ): [VNode, typeof group] => [<a key={runId(group[0])} href={links.page(id)}>{id}/{condition}</a>, group])
  );
  const tiles = [["pass", "passed"], ["fail", "failed"], ["known", "known limits"], ["skip", "skipped"]] as const;
  return (
    <article>
      <header>
        <p class="brand">wavegauge</p>
        <h1>
          Accuracy report <Status status={status}>{label}</Status>
        </h1>
        <p class="lead">
          {plural(results.runs.length, "run")} of {plural(cases.length, "benchmark")} of nonlinear wave computation
          {models.length > 0 && `, with ${models.join(", ")}`}.
          {controls > 0 && ` ${plural(controls, "run")} of inadequate models failed, as controls must.`}
          {regressions > 0 && ` ${plural(regressions, "regression")} since the baseline.`}
          {results.runs.some(isExploratory) && " Some parameters were changed, so these results are exploratory."}
          {results.shard && ` This is shard ${results.shard.index} of ${results.shard.count} only.`}
        </p>
        <ul class="tiles" aria-label="Checks of the main models">
          {tiles.map(([key, word]) => (
            <li key={key} class={counts[key] > 0 ? key : "none"}>
              <strong>{counts[key]}</strong> checks {key === "known" ? "are " : ""}
              {word}
            </li>
          ))}
        </ul>
        {faults.length > 0 && (
          <ul class="notice fail">{faults.slice(0, 30).map((fault) => <li key={fault}>{fault}</li>)}</ul>
        )}
        {unrecorded && (
          <p class="quiet">
            Checks that need the raw records were skipped; <code>wavegauge fetch</code> gets them.
          </p>
        )}
      </header>
      {sets.length > 1 && contests.length > 0 && (
        <section>
          <h2>Leaderboard</h2>
          <p class="quiet">
            Models that pass come first. Then they are ranked by mean NRMSD, or without it by the mean error over the
            checks that all models share.
          </p>
          <Leaderboard groups={contests} />
        </section>
      )}
      <History sets={sets} charts={history} links={links} />
      {THEMES.filter((theme) => themes.has(theme)).map((theme) => (
        <section key={theme}>
          <h2 class="columns">
            {theme} <small>Verdict</small> <small>Worst error / tolerance</small>
          </h2>
          <ul class="cases">{themes.get(theme)!.map((data) => <CaseRow key={data.id} data={data} links={links} />)}</ul>
        </section>
      ))}
      <section>
        <h2>Since the baseline</h2>
        <Changes comparison={results.comparison} />
      </section>
      <section>
        <h2>How to read and reproduce this</h2>
        <p>
          A check passes when its error is at most its tolerance. A known limit misses for a stated cause, and is never
          counted as a pass. The evidence for a reference is {EVIDENCE.map((grade, i) => (
            <span key={grade}>
              {i === EVIDENCE.length - 1 ? " or " : i > 0 && ", "}
              <em>{grade}</em> ({EVIDENCE_MEANING[grade]})
            </span>
          ))}.
        </p>
        {sets.map((set, i) => <Provenance key={i} {...set} />)}
        <RecordCredits records={cases.flatMap(({ records }) => records)} />
      </section>
    </article>
  );
}
