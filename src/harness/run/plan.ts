/** From what the user asked for to a list of runs, and from that list to shards. */
import { InputError } from "../../errors.ts";
import type { Values } from "../../experiment/parameters.ts";
import type { Model, Profile, Role } from "../../models/model.ts";
import { unknownName } from "../../suggest.ts";
import { isScript, loadCase, type LoadedCase, type Registry, requireCondition, splitTarget } from "../case/load.ts";
import { loadSolver, type OwnSolver, withOwnSolver } from "../case/own_solver.ts";
import { resolveParameters } from "../case/resolve_parameters.ts";
import type { OutsideModel } from "../external/config.ts";
import { runId } from "../result_types.ts";

export const PROFILES: readonly Profile[] = ["quick", "standard", "full"];

export interface PlannedRun extends LoadedCase {
  case: string;
  condition: string;
  model: string;
  role: Role;
  parameters: Values;
  overrides: Values;
  /** Expected seconds. */
  cost: number;
  outside?: OutsideModel;
  /** The absolute path of a user's own solver, if that is the model. */
  solverFile?: string;
}

export interface Selection {
  targets: readonly string[];
  /** Without one: `standard`, or whatever a condition named outright needs. */
  profile?: Profile;
  /** A name, "all", or the path of a solver of the user's own. Default: the main models. */
  model?: string;
  /** Each entry is one setting of `--set` and `--sweep`. */
  settings?: readonly Record<string, string>[];
  outside?: readonly OutsideModel[];
}

type Candidate = Omit<PlannedRun, "parameters" | "overrides"> & { needs: Profile; named: boolean };

const larger = (a: Profile, b: Profile): Profile => PROFILES.indexOf(a) > PROFILES.indexOf(b) ? a : b;

function ownProfile({ profile }: Partial<Model> = {}, condition: string): Profile {
  return (typeof profile === "object" ? profile[condition] : profile) ?? "quick";
}

/** The smallest profile that holds a model's run on a condition. */
export function profileOf({ definition }: LoadedCase, condition: string, model?: Model): Profile {
  return larger(definition.conditions[condition].profile ?? "standard", ownProfile(model, condition));
}

function candidatesOf(loaded: LoadedCase, only: string | undefined, selection: Selection): Candidate[] {
  const { definition } = loaded;
  const conditions = only ? [requireCondition(definition, only)] : Object.keys(definition.conditions);
  return conditions.flatMap((condition): Candidate[] => {
    const base = { ...loaded, case: definition.id, condition };
    const builtIn = Object.entries(definition.models)
      .filter(([, model]) => model.conditions?.includes(condition) !== false)
      .map(([name, model]) => ({
        ...base,
        model: name,
        role: model.role,
        cost: (typeof model.cost === "number" ? model.cost : model.cost?.[condition]) ?? 1,
        needs: profileOf(loaded, condition, model),
        named: only !== undefined &&
          (ownProfile(model, condition) !== "full" || model.role === "main" || selection.model === name),
      }));
    const outside = (selection.outside ?? [])
      .filter(({ covers }) => covers.some((c) => c.definition.id === definition.id && c.condition === condition))
      // A condition listed in wavegauge.json is as good as named.
      .map((model) => ({ ...base, model: model.name, role: "main" as const, cost: model.cost, outside: model }))
      .map((run) => ({ ...run, needs: profileOf(loaded, condition), named: true }));
    return [...builtIn, ...outside];
  });
}

/** The runs of a user's own solver on the flumes and basins that suit it. @throws {InputError} If none does. */
async function ownCandidates(registry: Registry, selection: Selection, own: OwnSolver): Promise<Candidate[]> {
  const { id } = own.solver;
  const found: Candidate[] = [];
  const reasons: string[] = [];
  for (const target of selection.targets.length > 0 ? selection.targets : Object.keys(registry)) {
    const { name, condition } = splitTarget(target);
    const loaded = await loadCase(registry, name);
    const definition = withOwnSolver(loaded.definition, own);
    const runs = candidatesOf({ ...loaded, definition }, condition, { targets: [] }).filter(({ model }) =>
      model === id
    );
    found.push(...runs.map((run) => ({ ...run, solverFile: own.file })));
    const unsuited = definition.unsuited?.[id] ?? {};
    const reason = unsuited[condition ?? Object.keys(unsuited)[0]] ?? "This case is not a flume or a basin.";
    if (runs.length === 0) reasons.push(`${target}: ${reason}`);
  }
  if (found.length > 0) return found;
  throw new InputError(`${id} can run nothing in this selection. ${reasons.slice(0, 3).join(" ")}`);
}

async function candidates(registry: Registry, selection: Selection): Promise<Candidate[]> {
  const found: Candidate[] = [];
  for (const target of selection.targets.length > 0 ? selection.targets : Object.keys(registry)) {
    const { name, condition } = splitTarget(target);
    found.push(...candidatesOf(await loadCase(registry, name), condition, selection));
  }
  if (selection.targets.length > 0) return found;
  const own = (selection.outside ?? []).flatMap(({ covers }) => covers).filter(({ file }) => file);
  return [
    ...found,
    ...own.flatMap(({ definition, file, condition }) => candidatesOf({ definition, file }, condition, selection)),
  ];
}

function specsOf(run: Candidate): Record<string, unknown> {
  return { ...run.definition.parameters, ...run.outside ? {} : run.definition.models[run.model].parameters };
}

/** @throws {InputError} If a name or value is wrong, or nothing matches. */
export async function planRuns(registry: Registry, selection: Selection): Promise<PlannedRun[]> {
  const { profile, settings = [{}], outside = [] } = selection;
  const isFile = selection.model && isScript(selection.model) && !outside.some(({ name }) => name === selection.model);
  const own = isFile ? await loadSolver(selection.model!) : undefined;
  const model = own?.solver.id ?? selection.model;
  const all = own ? await ownCandidates(registry, selection, own) : await candidates(registry, selection);
  const ofModel = all.filter((run) =>
    model === "all" || (model ? run.model === model : run.role === "main" && !run.outside)
  );
  if (ofModel.length === 0) {
    throw unknownName("model for this selection", model ?? "main", [...new Set(all.map((run) => run.model)), "all"]);
  }
  const limit = profile ?? "standard";
  const chosen = ofModel.filter(({ needs, named }) => larger(needs, limit) === limit || (named && !profile));
  if (chosen.length === 0) {
    const least = PROFILES.find((name) => ofModel.some(({ needs }) => needs === name));
    throw new InputError(`Nothing in this selection belongs to the ${limit} profile. Did you mean --profile ${least}?`);
  }
  const keys = [...new Set(chosen.flatMap((run) => Object.keys(specsOf(run))))];
  const stray = Object.keys(settings[0]).find((key) => !keys.includes(key));
  if (stray !== undefined) throw unknownName("parameter", stray, keys);

  const planned = new Map<string, PlannedRun>();
  for (const { needs: _needs, named: _named, ...run } of chosen) {
    const solver = run.outside ? undefined : run.definition.models[run.model];
    for (const setting of settings) {
      const resolved = { ...run, ...resolveParameters(run.definition, run.condition, solver, setting) };
      planned.set(runId(resolved), resolved);
    }
  }
  return [...planned.values()];
}

/** The runs of shard `index` (from 1) of `count`: each run, dearest first, joins the shard with least to do. */
export function shardOf(runs: readonly PlannedRun[], index: number, count: number): PlannedRun[] {
  const loads = new Array<number>(Math.min(count, runs.length)).fill(0);
  const mine = new Set<PlannedRun>();
  for (const run of runs.toSorted((a, b) => b.cost - a.cost || (runId(a) < runId(b) ? -1 : 1))) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += run.cost + 0.2; // Starting a worker is not free.
    if (lightest === index - 1) mine.add(run);
  }
  return runs.filter((run) => mine.has(run));
}
