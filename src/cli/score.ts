/** `wavegauge score` */
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { CASES } from "../../cases/mod.ts";
import { InputError } from "../errors.ts";
import { isScript, splitTarget } from "../harness/case/load.ts";
import { checkOutsideName, DEFAULT_CONFIG, readKnownMisses } from "../harness/external/config.ts";
import { programOf, scoreFiles, stageOutput } from "../harness/external/score.ts";
import { checkReading, type Reading } from "../harness/external/units.ts";
import { type Run, runId } from "../harness/result_types.ts";
import type { PlannedRun } from "../harness/run/plan.ts";
import { planDecks } from "../harness/run/plan_decks.ts";
import { planExternal } from "../harness/run/plan_external.ts";
import { checkInputs, toRun } from "../harness/run/pool.ts";
import type { Tables } from "../measure/series.ts";
import { isFolder } from "../programs/files.ts";
import { formatNumber } from "../report/format.ts";
import type { Call, Flags } from "./arguments.ts";
import { finish, newResults } from "./finish.ts";
import { openStore } from "./open_store.ts";
import { baselineOf, numberFlag, recordsOf, settingsOf } from "./options.ts";
import { columns, paint } from "./terminal.ts";

function readingOf(flags: Flags): Reading {
  const { datum, units, format, variable, origin, depth } = flags;
  return checkReading({
    gauges: flags.gauges?.split(",").map((name) => name.trim()),
    datum,
    units,
    timeUnit: flags["time-unit"],
    format,
    variable,
    scale: numberFlag(flags, "scale", { min: 1e-6, max: 1e6 }),
    origin,
    mirror: flags["mirror-x"],
    depth,
    wetDepth: flags["wet-depth"],
  });
}

/** A call names a case before its files, or else folders of exported decks alone. */
async function planOf(
  { positionals, flags }: Call,
  reading: Reading,
): Promise<{ planned: PlannedRun; paths: string[] }[]> {
  const [target, ...paths] = positionals;
  const { name } = splitTarget(target);
  const isCase = Object.hasOwn(CASES, name) || isScript(name);
  if (paths.length === 0 && isCase && !isFolder(target)) {
    throw new InputError("Too few arguments. Name your model's files or folder after the case.");
  }
  if (paths.length > 0 && (isCase || !isFolder(target))) {
    const model = flags.name ?? programOf(paths, reading)?.id;
    return [{ planned: await planExternal(CASES, target, settingsOf(flags)[0], model), paths }];
  }
  if (flags.set) throw new InputError("A deck holds its own parameters. Give --set to export.");
  return await planDecks(CASES, positionals, flags.name);
}

function describeRun(run: Run, alone: boolean): string {
  const notes = run.notes ?? [];
  if (!alone) return `${runId(run)}\n${columns(notes.map((text) => [text]))}\n`;
  const quantities = Object.entries(run.quantities).map(([id, value]) => {
    const statuses = run.checks.filter(({ quantity }) => quantity === id).map(({ status }) => status);
    return [id, formatNumber(value, 6), statuses.map((status) => paint(status, status)).join(", ")];
  });
  return `${notes.join("\n")}\n\n${columns(quantities)}\n`;
}

export async function run(call: Call): Promise<number> {
  const { flags } = call;
  const reading = readingOf(flags);
  const plan = await planOf(call, reading);
  const cases = plan.map(({ planned }) => planned);
  for (const planned of cases) checkOutsideName(planned.model, planned);
  const config = flags.config ?? (existsSync(DEFAULT_CONFIG) ? DEFAULT_CONFIG : undefined);
  const records = recordsOf(flags);
  checkInputs(cases, records);
  const scored = [];
  for (const { planned, paths } of plan) {
    const known = config ? await readKnownMisses(CASES, config, planned.model) : {};
    scored.push({ planned, known, ...await scoreFiles(planned, paths, reading, records) });
  }
  const baseline = baselineOf(flags);

  using store = await openStore(flags, cases.map((planned) => planned.case), plan.flatMap(({ paths }) => paths));
  const tables = new Map<string, Tables>();
  const runs = scored.map(({ planned, known, outcome, output }) => {
    const staged = randomUUID();
    const run = toRun(planned, outcome, staged, true, known);
    tables.set(runId(run), stageOutput(output, store.staged.stage(staged)));
    store.keep(run);
    return run;
  });
  const preface = runs.map((run) => describeRun(run, runs.length === 1)).join("\n");
  return await finish(call, newResults(call, cases, runs), { store, records, baseline, cases, preface, tables });
}
