/** `wavegauge score` */
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { CASES } from "../../cases/mod.ts";
import { checkOutsideName, DEFAULT_CONFIG, readKnownMisses } from "../harness/external/config.ts";
import { scoreFiles, stageOutput } from "../harness/external/score.ts";
import { checkReading } from "../harness/external/units.ts";
import { runId } from "../harness/result_types.ts";
import { planExternal } from "../harness/run/plan_external.ts";
import { checkInputs, toRun } from "../harness/run/pool.ts";
import { formatNumber } from "../report/format.ts";
import type { Call } from "./arguments.ts";
import { finish, newResults } from "./finish.ts";
import { openStore } from "./open_store.ts";
import { baselineOf, numberFlag, recordsOf, settingsOf } from "./options.ts";
import { columns, paint } from "./terminal.ts";

export async function run(call: Call): Promise<number> {
  const { positionals: [target, ...paths], flags } = call;
  const planned = await planExternal(CASES, target, settingsOf(flags)[0], flags.name);
  checkOutsideName(planned.model, planned);
  const { datum, units, format, variable } = flags;
  const gauges = flags.gauges?.split(",").map((name) => name.trim());
  const reading = checkReading({
    gauges,
    datum,
    units,
    timeUnit: flags["time-unit"],
    format,
    variable,
    scale: numberFlag(flags, "scale", { min: 1e-6, max: 1e6 }),
  });
  const config = flags.config ?? (existsSync(DEFAULT_CONFIG) ? DEFAULT_CONFIG : undefined);
  const known = config ? await readKnownMisses(CASES, config, planned.model) : {};
  const records = recordsOf(flags);
  checkInputs([planned], records);
  const { outcome, output } = await scoreFiles(planned, paths, reading, records);
  const baseline = baselineOf(flags);

  using store = await openStore(flags, [planned.case], paths);
  const staged = randomUUID();
  const tables = stageOutput(output, store.staged.stage(staged));
  const run = toRun(planned, outcome, staged, true, known);
  store.keep(run);
  const quantities = Object.entries(run.quantities).map(([id, value]) => {
    const statuses = run.checks.filter(({ quantity }) => quantity === id).map(({ status }) => status);
    return [id, formatNumber(value, 6), statuses.map((status) => paint(status, status)).join(", ")];
  });
  const preface = `${run.notes!.join("\n")}\n\n${columns(quantities)}\n`;
  return await finish(call, newResults(call, [planned], [run]), {
    store,
    records,
    baseline,
    cases: [planned],
    preface,
    tables: new Map([[runId(run), tables]]),
  });
}
