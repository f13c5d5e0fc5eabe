/** `wavegauge list` */
import { CASES } from "../../cases/mod.ts";
import type { Parameter } from "../experiment/parameters.ts";
import { THEMES } from "../harness/case/define.ts";
import { loadCase, type LoadedCase, recordsOfCase, requireCondition, splitTarget } from "../harness/case/load.ts";
import { loadReferences } from "../harness/case/references.ts";
import { problemOf } from "../harness/case/resolve_parameters.ts";
import { judge } from "../harness/judge/checks.ts";
import { profileOf } from "../harness/run/plan.ts";
import { formatExpected } from "../report/format.ts";
import type { Call } from "./arguments.ts";
import { columns, paint, print, printJson } from "./terminal.ts";

function listCases(cases: LoadedCase[], json?: boolean): void {
  const entries = cases.map(({ definition: { id, title, theme, summary, conditions, models } }) => (
    { id, title, theme, summary, conditions: Object.keys(conditions), models: Object.keys(models) }
  ));
  if (json) return printJson(entries);
  const width = Math.max(...entries.map(({ id }) => id.length));
  for (const theme of THEMES) {
    const rows = entries.filter((entry) => entry.theme === theme)
      .map((
        { id, title, conditions },
      ) => [id.padEnd(width), `${title} ${paint("quiet", `(${conditions.join(", ")})`)}`]);
    if (rows.length > 0) print(`${paint("strong", theme)}\n${columns(rows)}\n`);
  }
  print('"wavegauge list <case>" shows one in full.');
}

function parameterRows(specs: Record<string, Parameter>, owner: string): string[][] {
  return Object.entries(specs).map(([key, spec]) => {
    const range = spec.choices?.join("|") ?? spec.pattern ??
      (spec.min === undefined ? "" : `${spec.min} to ${spec.max ?? "any"}`);
    const about = `${owner}${spec.description}${spec.calibrated ? " (calibrated)" : ""}`;
    return [key, `${spec.default} ${spec.unit ?? ""}`.trim(), paint("quiet", range), about];
  });
}

function listCase(loaded: LoadedCase, only: string | undefined, json?: boolean): void {
  const { definition } = loaded;
  const { id, title, theme, summary, parameters } = definition;
  const { groups, targets, sources } = loadReferences(definition);
  const names = only ? [requireCondition(definition, only)] : Object.keys(definition.conditions);
  const conditions = names.map((name) => {
    const problem = problemOf(definition, name);
    const { title } = definition.conditions[name];
    return {
      id: name,
      title,
      profile: profileOf(loaded, name),
      parameters: problem,
      tables: definition.tables(problem, name),
    };
  });
  const models = Object.entries(definition.models).map((
    [id, { role, description, conditions = names, parameters }],
  ) => (
    { id, role, description, conditions, parameters }
  ));
  const checks = names.flatMap((condition) =>
    groups.flatMap((group) =>
      judge({ condition, model: "", quantities: {} }, [{ ...group, models: undefined }])
        .map(({ status: _status, reason: _reason, ...check }) => ({ condition, ...check, models: group.models }))
    )
  );
  if (json) {
    const records = recordsOfCase(definition);
    return printJson({ id, title, theme, summary, conditions, models, parameters, checks, targets, sources, records });
  }
  const sections: Record<string, string[][]> = {
    Conditions: conditions.map(({ id, profile, title }) => [id, paint("quiet", profile), title]),
    Models: models.map(({ id, role, description }) => [id, paint("quiet", role), description]),
    Parameters: [
      ...parameterRows(parameters, ""),
      ...models.flatMap((model) => parameterRows(model.parameters, `${model.id}: `)),
    ],
    Checks: checks.map((
      c,
    ) => [c.condition, c.quantity, formatExpected(c), paint("quiet", `${c.evidence}, ${c.source}`)]),
  };
  print(`${paint("strong", `${id}: ${title}`)}\n${summary ?? ""}`);
  for (const [heading, rows] of Object.entries(sections)) print(`\n${paint("strong", heading)}\n${columns(rows)}`);
}

export async function run({ positionals: [target], flags }: Call): Promise<number> {
  if (target === undefined) {
    listCases(await Promise.all(Object.keys(CASES).map((id) => loadCase(CASES, id))), flags.json);
  } else listCase(await loadCase(CASES, splitTarget(target).name), splitTarget(target).condition, flags.json);
  return 0;
}
