/** `validate` and `score` with no worker and no results folder. */
import "./group_by.ts";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { CASES } from "../../cases/mod.ts";
import { InputError } from "../errors.ts";
import { fileName } from "../files.ts";
import { attempt } from "../harness/case/solve_and_measure.ts";
import { checkOutsideName } from "../harness/external/config.ts";
import { checkKnownMiss } from "../harness/external/known_misses.ts";
import { joinOutput, scoreFiles } from "../harness/external/score.ts";
import { checkReading } from "../harness/external/units.ts";
import { conclude, runVerdict } from "../harness/judge/verdict.ts";
import type { Run } from "../harness/result_types.ts";
import { type PlannedRun, planRuns, PROFILES } from "../harness/run/plan.ts";
import { planExternal } from "../harness/run/plan_external.ts";
import { checkInputs, toRun } from "../harness/run/pool.ts";
import type { Tables } from "../measure/series.ts";
import { writeCsv } from "../records/csv.ts";
import { openRecords } from "../records/folder.ts";
import { unknownName } from "../suggest.ts";
import type { JudgedRun, Judgement, JudgeOptions, ScoreOptions, ValidateOptions } from "./judgement.ts";

function settingsOf({ set = {} }: JudgeOptions): Record<string, string> {
  return Object.fromEntries(Object.entries(set).map(([key, value]) => [key, String(value)]));
}

function withTables({ fingerprint: _, ...run }: Run, tables: Tables): JudgedRun {
  return { ...run, verdict: runVerdict(run), tables };
}

export async function validateHere(targets: string[], options: ValidateOptions): Promise<Judgement> {
  const { model, profile } = options;
  if (profile && !PROFILES.includes(profile)) throw unknownName("profile", profile, PROFILES);
  const plan = await planRuns(CASES, { targets, model, profile, settings: [settingsOf(options)] });
  const records = openRecords(options.records);
  checkInputs(plan, records);
  const runs: Run[] = [];
  const judged: JudgedRun[] = [];
  for (const planned of plan) {
    const { outcome, tables } = await attempt(planned.definition, planned, records);
    const run = toRun(planned, outcome, "", false);
    runs.push(run);
    judged.push(withTables(run, tables));
  }
  return { verdict: conclude({ runs }).verdict, runs: judged };
}

/** Tables in memory go through the reader of files, so that they meet the same guards. */
function writeTables(tables: Tables, { definition, parameters, condition }: PlannedRun, folder: string): string[] {
  const names = Object.keys(definition.tables(parameters, condition));
  if (Object.keys(tables).length === 0) throw new InputError(`No table was given. The case has ${names.join(", ")}.`);
  return Object.entries(tables).map(([name, table]) => {
    if (!names.includes(name)) throw unknownName("table", name, names);
    if (new Set(Object.values(table).map(({ length }) => length)).size !== 1) {
      throw new InputError(`The columns of table ${name} must be arrays of one length.`);
    }
    const file = join(folder, `${fileName(name)}.csv`);
    writeCsv(file, table);
    return file;
  });
}

export async function scoreHere(
  target: string,
  given: string | string[] | Tables,
  options: ScoreOptions,
): Promise<JudgedRun> {
  const { name, gauges, mirror, units, timeUnit, scale, format, variable, known = {} } = options;
  const planned = await planExternal(CASES, target, settingsOf(options), name);
  checkOutsideName(planned.model, planned);
  for (const [quantity, miss] of Object.entries(known)) checkKnownMiss(planned, quantity, miss);
  const [datum, origin, depth, wetDepth] = [options.datum, options.origin, options.depth, options.wetDepth].map((
    value,
  ) => value?.toString());
  const reading = checkReading({
    gauges,
    datum,
    units,
    timeUnit,
    scale,
    format,
    variable,
    origin,
    mirror,
    depth,
    wetDepth,
  });
  const records = openRecords(options.records);
  checkInputs([planned], records);
  const judge = async (paths: string[]): Promise<JudgedRun> => {
    const { outcome, output } = await scoreFiles(planned, paths, reading, records);
    const run = toRun(planned, outcome, "", true, { [`${planned.case}/${planned.condition}`]: known });
    return withTables(run, joinOutput(output));
  };
  if (typeof given === "string" || Array.isArray(given)) return judge([given].flat());
  const folder = mkdtempSync(join(tmpdir(), "wavegauge-"));
  try {
    const run = await judge(writeTables(given, planned, folder));
    return { ...run, notes: run.notes?.map((note) => note.replaceAll(folder + sep, "")) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
