/** Builds a report: a front page, a page for each case, and their charts. */
import type { VNode } from "preact";
import { render } from "preact-render-to-string";
import { fileName } from "../files.ts";
import type { Figure } from "../harness/case/figure.ts";
import { aboutCase, aboutSource, type LoadedCase } from "../harness/case/load.ts";
import { concludeCases } from "../harness/judge/verdict.ts";
import { runId } from "../harness/result_types.ts";
import { readLeaderboard } from "../harness/results/leaderboard.ts";
import type { Tables } from "../measure/series.ts";
import { Records } from "../records/store.ts";
import { reportAssets } from "./assets.ts";
import { buildChart, type Chart } from "./chart_files.ts";
import { hasData } from "./charts/render.ts";
import { collect, type Collection, mainFirst, type ResultSet, viewOf } from "./collect.ts";
import { markdownHtml } from "./markdown.ts";
import { type CaseData, CasePage } from "./page/case_page.tsx";
import { FrontPage } from "./page/front_page.tsx";
import type { Standings } from "./page/other_programs.tsx";
import { Document, type Links } from "./page/parts.tsx";
import { pageName } from "./page_name.ts";
import {
  costFigures,
  genericFigures,
  historyFigure,
  refinementFigure,
  setupFigures,
  standingFigures,
} from "./stock_figures.ts";

export interface ReportOptions {
  /** The definitions at hand, in the order to show them. Other cases get plain plots of their tables. */
  cases: readonly LoadedCase[];
  records?: string;
  singleFile?: boolean;
  /** Is told of a description that cannot be typeset. */
  warn?(message: string): void;
  /** Tables, by run id, that need not be read from their folder. */
  tables?: ReadonlyMap<string, Tables>;
}

async function charts(page: string, figures: readonly Figure[], labels: readonly string[]): Promise<Chart[]> {
  const built: Chart[] = [];
  for (const figure of figures.filter(hasData)) {
    const repeated = built.some((chart) => chart.figure.id === figure.id);
    built.push(await buildChart(page, repeated ? { ...figure, id: `${figure.id}-${built.length}` } : figure, labels));
  }
  return built;
}

/** The opening paragraphs of a case's description, and the sections that follow them. */
function aboutHtml(loaded: LoadedCase | undefined, { warn }: ReportOptions): CaseData["about"] {
  const [problem, ...sections] = (loaded ? aboutCase(loaded) : "").split(/^(?=## )/m);
  const html = (text: string): string => markdownHtml(text, (problem) => warn?.(`${aboutSource(loaded!)}: ${problem}`));
  return { problem: html(problem), method: html(sections.join("")) };
}

async function caseData(
  { id, runs: unsorted, conclusion }: ReturnType<typeof concludeCases>[number],
  { results, folders }: Collection,
  options: ReportOptions,
): Promise<CaseData> {
  const loaded = options.cases.find(({ definition }) => definition.id === id);
  const definition = loaded?.definition;
  const runs = mainFirst(unsorted);
  const drawn = runs.filter((run) =>
    Object.keys(run.tables).length > 0 && (!definition || definition.conditions[run.condition])
  );
  const views = drawn.map((run) => viewOf(run, folders.get(run)!, options.tables?.get(runId(run))));
  const labels = [...new Set(views.map(({ label }) => label))];
  const records = new Records(options.records);
  const own = views.length === 0 ? [] : definition?.figures?.({ runs: views, records }) ?? genericFigures(drawn, views);
  const studies = runs.flatMap((run) =>
    (results.convergence ?? []).filter((s) => runId(s) === runId(run)).map((study) => ({ study, run }))
  );
  const board = loaded?.file ? {} : readLeaderboard();
  const entries = [...new Set(runs.map(({ condition }) => condition))]
    .flatMap((condition): Standings["entries"] =>
      board[`${id}/${condition}`] ? [[condition, board[`${id}/${condition}`]]] : []
    );
  return {
    id,
    definition,
    about: aboutHtml(loaded, options),
    runs,
    conclusion,
    studies,
    setup: await charts(id, definition ? setupFigures(definition, views[0], records) : [], []),
    plots: await charts(id, [...own, ...costFigures(runs)], labels),
    refinement: await charts(id, studies.map(({ study, run }) => refinementFigure(study, run)), []),
    standings: { entries, charts: await charts(id, standingFigures(entries), []) },
    records: [...records.used],
    sources: results.sources ?? {},
  };
}

const html = (page: VNode): string => `<!doctype html>\n${render(page)}\n`;

/**
 * The report's files by relative path: `index.html` and what it links to, or `report.html` alone.
 *
 * @throws {Error} If any chart cannot be drawn.
 */
export async function buildReport(sets: readonly ResultSet[], options: ReportOptions): Promise<Map<string, string>> {
  const collection = collect(sets);
  const rank = (id: string): number => options.cases.findIndex(({ definition }) => definition.id === id) >>> 0;
  const cases: CaseData[] = [];
  for (const entry of concludeCases(collection.results).sort((a, b) => rank(a.id) - rank(b.id))) {
    cases.push(await caseData(entry, collection, options));
  }
  const history = await charts("index", [historyFigure(collection.sets)], []);
  const assets = reportAssets();
  const title = "wavegauge accuracy report";

  if (options.singleFile) {
    const links: Links = { front: "#top", page: (id) => `#case-${fileName(id)}` };
    const page = (
      <Document title={title} inline={assets}>
        <FrontPage {...{ collection, cases, history, links }} />
        {cases.map((data) => <CasePage key={data.id} {...{ data, links }} />)}
      </Document>
    );
    return new Map([["report.html", html(page)]]);
  }

  const files = new Map([["assets/wavegauge.js", assets.script], ["assets/wavegauge.css", assets.style]]);
  for (
    const { stem, svg, spec, csv } of [
      ...history,
      ...cases.flatMap((c) => [...c.setup, ...c.plots, ...c.refinement, ...c.standings.charts]),
    ]
  ) {
    files.set(`charts/${stem}.svg`, svg).set(`charts/${stem}.vl.json`, spec).set(`charts/${stem}.csv`, csv);
  }
  const links: Links = { front: "index.html", page: pageName, charts: "charts" };
  for (const data of cases) {
    const heading = `${data.definition?.title ?? data.id} · wavegauge`;
    files.set(
      pageName(data.id),
      html(
        <Document title={heading} scripted>
          <CasePage {...{ data, links }} />
        </Document>,
      ),
    );
  }
  const front = <FrontPage {...{ collection, cases, history, links }} />;
  return files.set("index.html", html(<Document title={title} scripted={history.length > 0}>{front}</Document>));
}
